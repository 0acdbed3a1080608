/**
 * The kinds of fault that published modules have, and that are read all the same. Each is a warning
 * with the key as its code. `reading` is what is made of it, and `reason` is why it is here.
 */
export const ALLOWANCES = {
  "wrapped-comment": {
    reading: "the rest is read as part of the comment",
    reason: "RFC 1157, 3161, 8017 and 9162 were typeset with comments wrapped onto a new line",
  },
  "brace-in-comment": {
    reading: "the brace is read as if it came after the comment",
    reason: "RFC 3161 and T.127 close a list on a comment's line",
  },
  "stray-character": {
    reading: "what is extra is ignored",
    reason: "RFC 1901 has a brace too many, RFC 3565 an underscore in an OID, X.501 doubled quotes",
  },
  "stray-comma": { reading: "it is ignored", reason: "RFC 3211 ends a list of imports with one" },
  "missing-comma": {
    reading: "the line end is read as one",
    reason: "RFC 3161 lacks one between named bits, and RFC 5753 between imports",
  },
  "comma-for-union": { reading: 'it is read as "|"', reason: "RFC 8018 lists its algorithms so" },
  "bare-tags": { reading: "tags are explicit, as by default", reason: "RFC 6268's sample module" },
  "untyped-oid": {
    reading: "it is read as an OBJECT IDENTIFIER",
    reason: "RFC 6268's sample module",
  },
  "named-any": {
    reading: "the name is ignored",
    reason: "RFC 2743 writes `Token ::= innerToken ANY`",
  },
  "unnamed-member": {
    reading: "a member is named after its type, and a value goes by its position",
    reason: "the 1988 syntax allowed it: RFC 3416's VarBind, values in RFC 3560 and 5275",
  },
  "identifier-case": {
    reading: "it is read as written",
    reason: "where only an identifier can stand, its capital misleads nobody",
  },
  excerpt: {
    reading: "the excerpt is skipped",
    reason: "RFC 1157, 4120 and 4178 show the start of their module ahead of the whole",
  },
  "placeholder-arc": {
    reading: "the value, and those under it, are left out",
    reason: "the sample MIBs of RFC 1212 and 2578 have `{ experimental xx }`",
  },
  "untyped-open-value": {
    reading: "the value is left out",
    reason: "RFC 3560 gives an ANY a value in braces, and does not say of which type",
  },
  "braced-value": { reading: "the braces are ignored", reason: "RFC 3560 writes `{ ''H }`" },
  "builtin-redefined": {
    reading: "the built-in type is used",
    reason: "RFC 2634, 4210 and 5280 define or import the string types that 1988 lacked",
  },
  "import-identifier": {
    reading: "it is used all the same",
    reason: "RFC 3161 and 4210 import an earlier edition of RFC 5280's modules",
  },
  "other-edition": {
    reading: "that edition is used",
    reason: "RFC 5652 imports PKIXAttributeCertificate, which RFC 5755 renamed with a year",
  },
  "undefined-import": {
    reading: "that is an error only where the name is used",
    reason: "RFC 5755 imports CRLDistributionPoint, which RFC 5280 does not have",
  },
  "missing-import": {
    reading: "it is taken from there",
    reason: "RFC 6960 uses CRLReason and leaves it out of its imports",
  },
  "extra-arguments": {
    reading: "the arguments are ignored",
    reason: "RFC 5915 gives one to ECParameters, which has no parameter in RFC 5912",
  },
  "other-class": {
    reading: "its objects are read by their own fields",
    reason: "RFC 5958 passes a set of ALGORITHM where one of PUBLIC-KEY is needed",
  },
  "implicit-choice": {
    reading: "the tag is explicit",
    reason:
      "no other reading can be decoded, and a type may have become a CHOICE after it was tagged",
  },
  "relation-level": {
    reading: "the nearest member of that name is used",
    reason: "an `@` or DEFINED BY that misses the level has one thing that it can mean",
  },
} as const;

export type Allowance = keyof typeof ALLOWANCES;
