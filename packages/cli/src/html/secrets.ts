// Which bytes must stay out of the page. They are given as views, so that a secret found in one part
// is also left out of the part that holds it.
import { type Bytes, bytesToText, type Field, isAsn1Error, readHeader } from "@rfcwire/schema";
import type { Line, Message, Reader } from "../protocols/protocol.js";
import { isHidden } from "../view/hidden.js";
import type { Range } from "./data.js";

/** Types that are there to hold keys. Unless their fields say where, any byte may be of one. */
const KEY_HOLDERS =
  /^(?!Encrypted).*PrivateKey|^(OneAsymmetricKey|AsymmetricKeyPackage|PFX|SafeContents|Keytab|CredentialCache|KrbCred|Enc\w+Part|Authenticator|ChangePasswdData)$/;

const BIND_REQUEST = 0x60;
const EXTENDED_OPERATIONS = [0x77, 0x78];

const hasSecret = ({ secret, children }: Line): boolean =>
  secret === true || (children?.some(hasSecret) ?? false);

/** The ranges of the fields that the terminal hides. */
function inFields(tree: Field, reader: Reader): Range[] {
  const ranges: Range[] = [];
  const visit = (field: Field) => {
    const { offset, length, headerLength, children, resolved } = field;
    let start = offset + headerLength;
    if (!field.secret) {
      if (!isHidden(reader.show?.(field))) return children.forEach(visit);
      // An attribute or a binding that is secret by its name, which comes first.
      const [name] = children;
      if (resolved.shape.kind === "sequence" && name) start = name.offset + name.length;
    }
    ranges.push([start, offset + length - start]);
  };
  visit(tree);
  return ranges;
}

/** The header at an offset, if one can be read there. */
export function headerAt(bytes: Bytes, offset: number): ReturnType<typeof readHeader> {
  try {
    return readHeader(bytes, offset);
  } catch (error) {
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}

/** The elements of damaged BER at every depth, in order, for as long as their headers can be read. */
function* elementsOf(bytes: Bytes) {
  for (let at = 0, header; (header = headerAt(bytes, at));) {
    const start = at + header.headerLength;
    const contents = bytes.subarray(start, header.constructed ? start : start + header.length!);
    yield { first: bytes[at], start, contents };
    at = start + contents.length;
  }
}

/** Of damaged SNMP: the community, which follows a version of 0 or 1. */
function inDamagedSnmp(bytes: Bytes): Bytes[] {
  const [, version, community] = elementsOf(bytes);
  return community && version.contents.at(-1) !== 3 ? [community.contents] : [];
}

/** Of damaged LDAP: all that follows the first sign of a password. */
function inDamagedLdap(bytes: Bytes, reader: Reader): Bytes[] {
  for (const { first, start, contents } of elementsOf(bytes)) {
    const value = { attributeDesc: bytesToText(contents) };
    if (
      first === BIND_REQUEST ||
      EXTENDED_OPERATIONS.includes(first) ||
      isHidden(reader.show?.({ name: "", type: "AttributeValueAssertion", value }))
    ) {
      return [bytes.subarray(start + contents.length)];
    }
  }
  return [];
}

export function secretsOf(
  { type, bytes }: Message,
  tree: Field | undefined,
  line: Line,
  reader: Reader,
): Bytes[] {
  if (tree) {
    const secrets = inFields(tree, reader).map(([at, length]) => bytes.subarray(at, at + length));
    return KEY_HOLDERS.test(type) ? [...secrets, bytes.subarray(tree.length)] : secrets;
  }
  if (KEY_HOLDERS.test(type) || hasSecret(line)) return [bytes];
  if (type === "SnmpMessage") return inDamagedSnmp(bytes);
  return /^(LDAPMessage|BindRequest)$/.test(type) ? inDamagedLdap(bytes, reader) : [];
}

/** Where the secrets lie in `bytes`. */
export function rangesIn(bytes: Bytes, secrets: readonly Bytes[]): Range[] {
  return secrets.flatMap((secret): Range[] => {
    const offset = secret.byteOffset - bytes.byteOffset;
    const start = Math.max(offset, 0);
    const end = Math.min(offset + secret.length, bytes.length);
    return secret.buffer === bytes.buffer && start < end ? [[start, end - start]] : [];
  });
}
