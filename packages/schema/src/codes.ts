/** What the codecs report. Each code's comment is its entry in the manual. */
export type CodecCode =
  /** The input, or the enclosing element, ends inside an element. */
  | "truncated"
  /** Bytes follow the value. */
  | "trailing-bytes"
  /** An element has a tag that the type does not allow there. */
  | "unexpected-tag"
  /** A SEQUENCE, SET or explicit tag holds an element that the type has no place for. */
  | "unexpected-member"
  /** A member that is neither OPTIONAL nor DEFAULT is absent. */
  | "missing-member"
  /** A SET holds one member twice. */
  | "duplicate-member"
  /** A tag number is padded, or is in the long form although it is below 31. */
  | "padded-tag"
  /** A tag number is too large to hold, or end-of-contents stands where an element must. */
  | "invalid-tag"
  /** A length is not in its shortest form. */
  | "padded-length"
  /** A length is indefinite where the rules want a definite one. */
  | "indefinite-length"
  /** CER: a constructed element has a definite length. */
  | "definite-length"
  /** A length uses the reserved octet FF, or is indefinite on a primitive element. */
  | "invalid-length"
  /** An element is primitive where it must be constructed, or the reverse. */
  | "wrong-form"
  /** A string is cut into segments where the rules want it whole. */
  | "constructed-string"
  /** CER: a string is not cut into segments of 1000 octets. */
  | "string-segments"
  /** A BOOLEAN is not one octet long. */
  | "invalid-boolean"
  /** TRUE is not written as FF. */
  | "noncanonical-boolean"
  /** A NULL has contents. */
  | "invalid-null"
  /** An INTEGER or ENUMERATED has no contents. */
  | "invalid-integer"
  /** An INTEGER has a needless leading 00 or FF. */
  | "padded-integer"
  /** An unsigned INTEGER lacks its leading 00. Only a deviation reads it as unsigned. */
  | "missing-sign-octet"
  /** An INTEGER that is held as a `number` is beyond what one holds exactly. */
  | "unsafe-integer"
  /** An ENUMERATED without an extension marker has a value that it does not list. */
  | "unknown-enumeration"
  /** A REAL is malformed, or a `number` cannot hold it. */
  | "invalid-real"
  /** A REAL is not in the form that DER and CER set. */
  | "noncanonical-real"
  /** A BIT STRING's count of unused bits is missing or impossible. */
  | "invalid-bit-string"
  /** A BIT STRING's unused bits are not zero. */
  | "unused-bits"
  /** A BIT STRING with named bits ends in a zero bit. */
  | "trailing-zero-bits"
  /** An OBJECT IDENTIFIER ends inside an arc, or its text is not a legal one. */
  | "invalid-oid"
  /** An OBJECT IDENTIFIER has no contents. Where that is accepted, its value is `""`. */
  | "empty-oid"
  /** An arc has a needless leading 80. */
  | "padded-oid"
  /** A string's bytes are not well-formed in its character encoding. */
  | "invalid-string"
  /** A string has a character that its type or its alphabet constraint lacks. */
  | "alphabet"
  /** A time is malformed, names no real moment, or does not fit its type. */
  | "invalid-time"
  /** A time is not in the form that DER and CER set. */
  | "noncanonical-time"
  /** A member is written out although it equals its DEFAULT. */
  | "encoded-default"
  /** The elements of a SET or SET OF are not in canonical order. */
  | "set-order"
  /** A value is outside its range. */
  | "value-range"
  /** A string or list is too short or too long. */
  | "size"
  /** A value breaks a constraint that is not a plain range, size or alphabet. */
  | "constraint"
  /** An open type is absent where its table entry requires it, or the reverse. */
  | "open-type-presence"
  /** A closed table has no entry for an identifier. */
  | "unknown-open-type"
  /** A type from another library, such as a Peculiar class, refuses an element or a value. */
  | "foreign-type"
  /** A value given to an encoder does not have the shape of its type. */
  | "invalid-value"
  /** The buffer given to `encodeInto` is too small. */
  | "buffer-too-small"
  /** PEM text is malformed. */
  | "invalid-pem"
  /** JSON text is malformed. */
  | "invalid-json"
  /** One of the `limits` is exceeded. */
  | "limit-exceeded";
