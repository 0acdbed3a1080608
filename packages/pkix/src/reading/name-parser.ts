// From the strings of RFC 4514 to distinguished names.
import {
  idAtCountryName,
  idAtDnQualifier,
  idAtSerialNumber,
  idDomainComponent,
  idEmailAddress,
  jurisdictionCountryName,
} from "@rfcwire/oid-registry";
import {
  Asn1Error,
  type Bytes,
  bytesToText,
  concatBytes,
  fromHex,
  isAsn1Error,
  type Options,
  type Schema,
  textToBytes,
  toFinding,
} from "@rfcwire/schema";
import { nameAttributes } from "../tables/names.js";
import { DirectoryString } from "../types/directory-string.js";
import {
  AttributeType,
  type AttributeTypeAndValue,
  AttributeValue,
  type Name,
} from "../types/name.js";
import { attributeTypeOf } from "./name-text.js";

const TYPE = / *(?:([a-z][a-z\d-]*)|([\d.]+))/iy;
const HEX_VALUE = /#([\da-f]*)/iy;
// A run of plain characters, an escaped special character, or an escaped byte.
const PIECE = /([^"+,;<>\\\0]+)|\\([ "#+,;<=>\\])|\\([\da-f]{2})/iy;

const PRINTABLE: readonly string[] = [
  idAtCountryName,
  idAtSerialNumber,
  idAtDnQualifier,
  jurisdictionCountryName,
];
const IA5: readonly string[] = [idEmailAddress, idDomainComponent];

/** Text in the string type that its attribute requires, or else in a UTF8String (RFC 5280 §4.1.2.4). */
function encodeText(type: string, value: string, options: Options): Bytes {
  const kind = PRINTABLE.includes(type)
    ? "printableString"
    : IA5.includes(type)
      ? "ia5String"
      : "utf8String";
  const entry = nameAttributes.kindOf(type);
  const schema: Schema = entry ? nameAttributes.entries[entry].type : DirectoryString;
  const text = { kind, value };
  return schema.encode(
    entry === "unstructuredName" ? { kind: "directoryString", value: text } : text,
    options,
  );
}

/**
 * Reads an RFC 4514 string such as `CN=example.com,O=Example,C=US`; spaces may follow a comma or
 * plus. Each value gets a legal string type. One that breaks its attribute's alphabet or bounds is
 * refused, unless `options.mode` says otherwise.
 * @throws Asn1Error with the code `pkix-invalid-name` or `limit-exceeded`, and an offset into `text`
 */
export function parseName(text: string, options?: Options): Name {
  const strict: Options = { ...options, mode: options?.mode ?? "strict" };
  let at = 0;

  function fail(message: string, offset = at, spec = "RFC 4514 §3"): never {
    throw new Asn1Error({ code: "pkix-invalid-name", path: "Name", offset, message, spec });
  }

  function match(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = at;
    const found = expression.exec(text);
    if (found) at = expression.lastIndex;
    return found;
  }

  /** Runs a codec, and blames its error on the text at `offset`. */
  function blame<T>(what: string, offset: number, run: () => T): T {
    try {
      return run();
    } catch (error) {
      if (!isAsn1Error(error)) throw error;
      if (error.code !== "limit-exceeded") fail(`${what}: ${error.reason}`, offset, error.spec);
      throw new Asn1Error({ ...toFinding(error), path: "Name", offset });
    }
  }

  function readString(): string {
    const start = at;
    const parts: Uint8Array[] = [];
    let last = "";
    if (text[at] === " ") fail("a space that starts a value must be escaped");
    for (let piece; (piece = match(PIECE));) {
      const [, plain, special, hex] = piece;
      if (/\p{Cs}/u.test(plain ?? "")) fail("the value has half a surrogate pair", start);
      parts.push(hex ? fromHex(hex) : textToBytes(plain ?? special));
      last = plain ?? "";
    }
    if (text[at] === "\\") fail("a backslash needs a special character or two hex digits");
    if (at < text.length && !",+".includes(text[at]))
      fail(`${JSON.stringify(text[at])} must be escaped`);
    if (last.endsWith(" ")) fail("a space that ends a value must be escaped", at - 1);
    const value = bytesToText(concatBytes(parts));
    if (/\p{Cs}/u.test(value)) fail("the escaped bytes are not UTF-8", start);
    return value;
  }

  function readAttribute(): AttributeTypeAndValue {
    const start = at;
    const [, descriptor, dotted] =
      match(TYPE) ??
      fail(
        text[at] === "/"
          ? "write CN=a,O=b, the most specific part first, rather than /O=b/CN=a"
          : "an attribute type must come here",
      );
    const label = descriptor ?? dotted;
    const type =
      dotted ??
      attributeTypeOf(descriptor) ??
      fail(`${descriptor} is not a known attribute; give its OID`, start);
    if (dotted) blame(dotted, start, () => AttributeType.encode(dotted, strict));
    if (text[at] !== "=") fail(`"=" must follow ${label}`);

    const valueStart = ++at;
    const hex = match(HEX_VALUE)?.[1];
    if (hex === undefined) {
      const value = readString();
      return { type, value: blame(label, valueStart, () => encodeText(type, value, strict)) };
    }
    if (!hex || hex.length % 2 || (at < text.length && !",+".includes(text[at]))) {
      fail('pairs of hex digits must follow "#", unless it is escaped', valueStart);
    }
    return {
      type,
      value: blame(label, valueStart, () => AttributeValue.decode(fromHex(hex), strict)),
    };
  }

  const rdns: AttributeTypeAndValue[][] = [];
  for (let separator: string | undefined = text && ","; separator; separator = text[at++]) {
    if (separator === ",") rdns.push([]);
    rdns[rdns.length - 1].push(readAttribute());
  }
  return { kind: "rdnSequence", value: rdns.reverse() };
}
