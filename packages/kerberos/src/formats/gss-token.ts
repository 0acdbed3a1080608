import {
  gssMechKrb5,
  gssMechKrb5Microsoft,
  gssMechKrb5Old,
  gssMechNtlm,
  gssMechSpnego,
} from "@rfcwire/oid-registry";
import {
  application,
  Asn1Error,
  type Bytes,
  concatBytes,
  encodeHeader,
  isAsn1Error,
  readElement,
  readHeader,
  type Schema,
  toFinding,
} from "@rfcwire/schema";
import * as rules from "../rules.js";
import { ApRep, ApReq } from "../types/ap.js";
import { KrbError } from "../types/error.js";
import {
  MechType,
  NegotiationToken,
  negotiationToken2,
  type NegTokenInit2,
} from "../types/spnego.js";
import { type Format, format } from "./format.js";
import {
  MIC,
  type MicToken,
  readMic,
  readWrap,
  WRAP,
  type WrapToken,
  writeMic,
  writeWrap,
} from "./gss-message.js";
import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

interface Token<Kind, Value> {
  readonly kind: Kind;
  /**
   * The mechanism in the framing of RFC 2743 §3.1, or `null` for a token without that framing.
   * Left out for `encode`, it is what the standards prescribe for the kind.
   */
  readonly mech?: string | null;
  readonly value: Value;
}

/** A GSS-API token. The value of `"..."` is the inner token of a kind that is not read. RFC 2743 §3.1 */
export type GssToken =
  | Token<"apReq", ApReq>
  | Token<"apRep", ApRep>
  | Token<"krbError", KrbError>
  | Token<"spnego", NegotiationToken>
  | Token<"negTokenInit2", NegTokenInit2>
  | Token<"mic", MicToken>
  | Token<"wrap", WrapToken>
  | Token<"ntlm", Bytes>
  | Token<"...", Bytes>;

const FRAMING = 0x60;
const NEG_TOKEN_INIT = 0xa0;
const NEG_TOKEN_RESP = 0xa1;
const KERBEROS_MECHS: readonly string[] = [gssMechKrb5, gssMechKrb5Microsoft, gssMechKrb5Old];

/** The messages of RFC 4121 §4.1, with the TOK_ID that goes before each and its own first byte. */
const MESSAGES: readonly { kind: string; id: number; tag: number; type: Schema }[] = [
  { kind: "apReq", id: 0x0100, tag: 0x6e, type: ApReq },
  { kind: "apRep", id: 0x0200, tag: 0x6f, type: ApRep },
  { kind: "krbError", id: 0x0300, tag: 0x7e, type: KrbError },
];

const isNtlm = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 8)) === "NTLMSSP\0";
const idOf = (bytes: Uint8Array) => (bytes[0] << 8) | bytes[1];

/** The length of the next element's header and contents. */
function peek(reader: Reader, name: string): { headerLength: number; length: number } {
  let header;
  try {
    header = readHeader(reader.bytes, reader.position);
  } catch (error) {
    if (!isAsn1Error(error)) throw error;
    throw new Asn1Error({
      ...toFinding(error),
      path: reader.path,
      offset: reader.base + reader.position,
    });
  }
  if (!header) throw reader.fault("truncated", name, "the input ends inside a header");
  if (header.length === undefined)
    throw reader.fault("indefinite-length", name, "the framing needs a definite length");
  return { headerLength: header.headerLength, length: header.length };
}

/** Whether the member `[3]` of a NegTokenInit is Microsoft's SEQUENCE of hints. */
function hasHints(bytes: Bytes): boolean {
  if (bytes[0] !== NEG_TOKEN_INIT) return false;
  try {
    for (const member of readElement(readElement(bytes).contents).children()) {
      if (member.bytes[0] === 0xa3) return member.contents[0] === 0x30;
    }
  } catch (error) {
    // The decoder says what is wrong, and where.
    if (!isAsn1Error(error)) throw error;
  }
  return false;
}

/** The mechanism's own token in a SPNEGO token. */
export function innerToken(token: GssToken): Bytes | undefined {
  if (token.kind === "negTokenInit2") return token.value.mechToken;
  if (token.kind !== "spnego") return undefined;
  const { kind, value } = token.value;
  return kind === "negTokenInit" ? value.mechToken : value.responseToken;
}

/** Whether the bytes start like a token that may be inside SPNEGO. Other mechanisms' need no framing. */
export function isKnownInnerToken(bytes: Uint8Array): boolean {
  return bytes[0] === FRAMING || isNtlm(bytes) || MESSAGES.some(({ tag }) => tag === bytes[0]);
}

function readSpnego(reader: Reader, mech: string | null): GssToken {
  const token: GssToken = hasHints(reader.bytes.subarray(reader.position))
    ? { kind: "negTokenInit2", mech, value: reader.asn1(negotiationToken2, "negTokenInit2") }
    : { kind: "spnego", mech, value: reader.asn1(NegotiationToken, "spnego") };
  const inner = innerToken(token);
  if (inner?.length) {
    const name =
      token.kind !== "spnego"
        ? "negTokenInit2.mechToken"
        : token.value.kind === "negTokenInit"
          ? "spnego.negTokenInit.mechToken"
          : "spnego.negTokenResp.responseToken";
    const nested = reader.over(inner, name);
    reader.descend(() =>
      isKnownInnerToken(inner) ? readToken(nested, true) : nested.report(rules.opaqueToken, ""),
    );
  }
  return token;
}

function readOpaque(reader: Reader, mech: string | null): GssToken {
  const ntlm = mech === gssMechNtlm || isNtlm(reader.bytes.subarray(reader.position));
  reader.report(ntlm ? rules.ntlmToken : rules.opaqueToken, "");
  return { kind: ntlm ? "ntlm" : "...", mech, value: reader.rest() };
}

function readFramed(outer: Reader, nested: boolean): GssToken {
  const { headerLength, length } = peek(outer, "");
  const reader = outer.over(outer.take(headerLength + length, ""), "");
  if (
    headerLength > encodeHeader(application(0), true, length).length &&
    outer.run.options.rules !== "ber"
  ) {
    outer.breach("padded-length", "", "the length is not in its shortest form", 0);
  }
  if (outer.remaining > 0)
    outer.breach("trailing-bytes", "", `${outer.remaining} bytes follow the token`);
  reader.position = headerLength;
  const oid = peek(reader, "mech");
  const mech = reader.asn1(MechType, "mech", oid.headerLength + oid.length);
  // RFC 4178 §3.1: SPNEGO does not negotiate itself, so this never recurses.
  if (mech === gssMechSpnego && !nested) return readSpnego(reader, mech);
  if (!KERBEROS_MECHS.includes(mech)) return readOpaque(reader, mech);

  const id = reader.u16("tokenId");
  const message = MESSAGES.find((candidate) => candidate.id === id);
  if (message)
    return { kind: message.kind, mech, value: reader.asn1(message.type, message.kind) } as GssToken;
  reader.position -= 2;
  return readOpaque(reader, mech);
}

function readToken(reader: Reader, nested = false): GssToken {
  const { bytes } = reader;
  const mech = null;
  if (bytes[0] === FRAMING) return readFramed(reader, nested);
  if (bytes[0] === NEG_TOKEN_INIT || bytes[0] === NEG_TOKEN_RESP) return readSpnego(reader, mech);
  if (isNtlm(bytes)) return readOpaque(reader, mech);
  if (idOf(bytes) === MIC) return { kind: "mic", mech, value: readMic(reader) };
  if (idOf(bytes) === WRAP) return { kind: "wrap", mech, value: readWrap(reader) };
  // DCE RPC sends Kerberos messages without the framing.
  const message = MESSAGES.find(({ tag }) => tag === bytes[0]);
  if (message)
    return { kind: message.kind, mech, value: reader.asn1(message.type, message.kind) } as GssToken;
  if (bytes.length === 0) throw reader.fault("truncated", "", "the token is empty");
  throw reader.fault(
    "kerberos-unknown-format",
    "",
    "not a GSS-API, SPNEGO, Kerberos or NTLM token",
  );
}

function usualMech({ kind, value }: GssToken): string | null {
  if (MESSAGES.some((message) => message.kind === kind)) return gssMechKrb5;
  const opens = kind === "negTokenInit2" || (kind === "spnego" && value.kind === "negTokenInit");
  return opens ? gssMechSpnego : null;
}

function writeInner(writer: Writer, token: GssToken, framed: boolean): void {
  const { options } = writer;
  const message = MESSAGES.find(({ kind }) => kind === token.kind);
  if (message) {
    if (framed) writer.u16(message.id, "tokenId");
    return writer.bytes(message.type.encode(token.value, options), "value");
  }
  switch (token.kind) {
    case "spnego":
      return writer.bytes(NegotiationToken.encode(token.value, options), "value");
    case "negTokenInit2":
      return writer.bytes(negotiationToken2.encode(token.value, options), "value");
    case "mic":
      return writeMic(writer, token.value);
    case "wrap":
      return writeWrap(writer, token.value);
    case "...":
      if (!framed)
        throw writer.fault("missing-member", "mech", "a token of another kind needs its mechanism");
      return writer.bytes(token.value, "value");
    case "ntlm":
      return writer.bytes(token.value, "value");
    default:
      throw writer.fault("invalid-value", "kind", `no kind of token is called ${token.kind}`);
  }
}

function writeToken(writer: Writer, token: GssToken): void {
  const { mech = usualMech(token) } = token;
  const inner = writer.build("", (body) => writeInner(body, token, mech !== null));
  if (mech === null) return writer.bytes(inner, "");
  const contents = concatBytes([MechType.encode(mech, writer.options), inner]);
  writer.bytes(encodeHeader(application(0), true, contents.length), "");
  writer.bytes(contents, "");
}

/** A GSS-API token: Kerberos (RFC 4121) or SPNEGO (RFC 4178), and NTLM by name. RFC 2743 §3.1 */
export const GssToken: Format<GssToken> = format(
  "GssToken",
  "RFC 2743 §3.1",
  readToken,
  writeToken,
);
