import { gssMechKrb5, gssMechNtlm } from "@rfcwire/oid-registry";
import { Asn1Error, type Bytes, type Input, type Options } from "@rfcwire/schema";
import type { ApRep, ApReq } from "../types/ap.js";
import type { KrbError } from "../types/error.js";
import { GssToken, innerToken, isKnownInnerToken } from "./gss-token.js";

/**
 * What an HTTP `Negotiate` header comes down to. `"ntlm"` has no value where SPNEGO only proposes
 * NTLM; `"other"` is any other mechanism, or SPNEGO without a token in it.
 */
export type Negotiation = {
  /** The outermost token, for what else SPNEGO has to say. */
  readonly token: GssToken;
} & (
  | { readonly kind: "apReq"; readonly value: ApReq }
  | { readonly kind: "apRep"; readonly value: ApRep }
  | { readonly kind: "krbError"; readonly value: KrbError }
  | { readonly kind: "ntlm" | "other"; readonly value: Bytes | undefined }
);

const PREFIX =
  /^\s*(?:(?:proxy-)?(?:authorization|authenticate):\s*|www-authenticate:\s*)?(?:(?:negotiate|kerberos|ntlm)(?:\s+|$))?/i;

function tokenOf(header: string): Bytes {
  const fault = (message: string, offset: number) =>
    new Asn1Error({
      code: "kerberos-invalid-header",
      path: "Negotiate",
      offset,
      message,
      spec: "RFC 4559 §4",
    });
  if (typeof header !== "string") throw fault("there is no header", 0);
  const start = PREFIX.exec(header)![0].length;
  const text = header.slice(start).trimEnd();
  if (text === "") throw fault("the header has no token", start);
  // The header may hold a password, so no part of it but the scheme goes into a message.
  const scheme = /^(basic|bearer|digest) /i.exec(text);
  if (scheme) throw fault(`the scheme is ${scheme[1]}, not Negotiate`, start);
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    throw fault("the token is not base64", start + Math.max(0, text.search(/[^\sA-Za-z0-9+/]/)));
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function proposesNtlm(token: GssToken): boolean {
  if (token.kind !== "spnego") return false;
  const { kind, value } = token.value;
  return (kind === "negTokenInit" ? value.mechTypes[0] : value.supportedMech) === gssMechNtlm;
}

/**
 * Finds the Kerberos message in an `Authorization` or `WWW-Authenticate` header, through SPNEGO or
 * not, or says that it is NTLM. The header's name and the scheme may be left out. RFC 4559 §4
 * @throws Asn1Error
 */
export function parseNegotiate(header: string, options?: Options): Negotiation {
  const token = GssToken.decode(tokenOf(header), options);
  const bytes = innerToken(token);
  const inner = bytes && isKnownInnerToken(bytes) ? GssToken.decode(bytes, options) : token;
  switch (inner.kind) {
    case "apReq":
    case "apRep":
    case "krbError":
    case "ntlm":
      return { kind: inner.kind, value: inner.value, token } as Negotiation;
    default:
      return { kind: proposesNtlm(token) ? "ntlm" : "other", value: bytes, token };
  }
}

/**
 * The value of a `Negotiate` header, in SPNEGO: the client's AP-REQ for `Authorization`, or the
 * server's AP-REP for `WWW-Authenticate`. RFC 4559 §4
 * @throws Asn1Error
 */
export function formatNegotiate(
  message:
    | { readonly kind: "apReq"; readonly value: ApReq | Input<ApReq> }
    | { readonly kind: "apRep"; readonly value: ApRep | Input<ApRep> },
  options?: Options,
): string {
  const inner = GssToken.encode(message, options);
  const bytes = GssToken.encode(
    {
      kind: "spnego",
      value:
        message.kind === "apReq"
          ? { kind: "negTokenInit", value: { mechTypes: [gssMechKrb5], mechToken: inner } }
          : {
              kind: "negTokenResp",
              value: {
                negState: "acceptCompleted",
                supportedMech: gssMechKrb5,
                responseToken: inner,
              },
            },
    },
    options,
  );
  return `Negotiate ${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}
