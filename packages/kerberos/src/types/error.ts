import {
  application,
  type Bytes,
  checked,
  type Choice,
  containing,
  definedBy,
  explicit,
  integer,
  isAsn1Error,
  labelled,
  lazy,
  MAX,
  octetString,
  openTypes,
  optional,
  type Options,
  type Report,
  type Schema,
  sequence,
  sequenceOf,
  size,
} from "@rfcwire/schema";
import { errorCodes } from "../error-codes.js";
import { paDataTypes } from "../numbers.js";
import * as rules from "../rules.js";
import { rfc4120 } from "../specifications.js";
import {
  Int32,
  KerberosString,
  KerberosTime,
  Microseconds,
  msgType,
  PrincipalName,
  Realm,
  version,
} from "./basic.js";
import { KerbErrorData } from "./microsoft.js";
import { MethodData } from "./pa-data.js";

// Errors hold PA-DATA and PA-DATA holds errors, so this file and pa-data.ts use each other lazily.

/** The types of `dataValue` in TYPED-DATA. RFC 4120 §7.5.2 */
export const typedData = openTypes("typedData", {
  padata: { id: 22, type: lazy((): Schema<MethodData> => MethodData), presence: "optional" },
  krbPrincipal: { id: 102, type: PrincipalName, presence: "optional" },
  krbRealm: { id: 103, type: Realm, presence: "optional" },
  reqNonce: { id: 107, type: integer(), presence: "optional" },
  reqSeq: { id: 108, type: integer(), presence: "optional" },
});

/** Details of an error. Read each through `typedData`. RFC 4120 §5.9.1 */
export type TypedData = readonly { readonly dataType: Int32; readonly dataValue?: Bytes }[];
/** Details of an error. RFC 4120 §5.9.1 */
export const TypedData: Schema<TypedData> = rfc4120(
  "TYPED-DATA",
  "5.9.1",
  sequenceOf(
    sequence({
      dataType: explicit(0, labelled(Int32, paDataTypes)),
      dataValue: optional(explicit(1, definedBy(octetString(), "dataType", typedData))),
    }),
    size(1, MAX),
  ),
);

/** The e-data of an error. `"..."` is any form that is the sender's own. RFC 4120 §5.9.1 */
export type ErrorData = Choice<{
  methodData: MethodData;
  typedData: TypedData;
  kerbErrorData: KerbErrorData;
  "...": Bytes;
}>;

const errorDataTypes = () => ({
  methodData: MethodData,
  typedData: TypedData,
  kerbErrorData: KerbErrorData,
});

/** The bytes after the first header. */
const inside = (bytes: Uint8Array) => bytes.subarray(bytes[1] < 0x80 ? 2 : 2 + (bytes[1] & 0x7f));

// The error code does not settle the form: MIT sends METHOD-DATA with many codes, and Windows
// KERB-ERROR-DATA. The first tags do. Bytes that only start like a form are the sender's own.
function formOf(eData: Uint8Array): Exclude<ErrorData["kind"], "..."> | undefined {
  if (eData[0] !== 0x30) return undefined;
  const first = inside(eData);
  const form =
    first[0] === 0xa1 ? "kerbErrorData" : inside(first)[0] === 0xa0 ? "typedData" : "methodData";
  try {
    errorDataTypes()[form].decode(eData, { mode: "lenient" });
    return form;
  } catch (error) {
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}

function typeOfErrorData(eData: Uint8Array): Schema | undefined {
  const form = formOf(eData);
  return form && errorDataTypes()[form];
}

/**
 * Reads an error's e-data in whichever form it has; `undefined` if there is none.
 * @throws Asn1Error
 */
export function readErrorData(
  { eData }: Pick<KrbError, "eData">,
  options?: Options,
): ErrorData | undefined {
  if (eData === undefined) return undefined;
  const kind = formOf(eData);
  if (kind === undefined) return { kind: "...", value: eData };
  return { kind, value: errorDataTypes()[kind].decode(eData, options) } as ErrorData;
}

function checkError({ errorCode, eData }: KrbError, report: Report): void {
  if (
    errorCode === errorCodes.KDC_ERR_PREAUTH_REQUIRED &&
    eData &&
    formOf(eData) !== "methodData"
  ) {
    report(rules.preauthErrorData, ["eData"]);
  }
}

/** Why a request failed. Nothing authenticates it. RFC 4120 §5.9.1 */
export interface KrbError {
  readonly pvno: number;
  readonly msgType: number;
  readonly ctime?: KerberosTime;
  readonly cusec?: Microseconds;
  readonly stime: KerberosTime;
  readonly susec: Microseconds;
  /** One of `errorCodes`. */
  readonly errorCode: Int32;
  readonly crealm?: Realm;
  readonly cname?: PrincipalName;
  readonly realm: Realm;
  readonly sname: PrincipalName;
  readonly eText?: KerberosString;
  /** `readErrorData` reads it. */
  readonly eData?: Bytes;
}
/** Why a request failed. RFC 4120 §5.9.1 */
export const KrbError: Schema<KrbError> = rfc4120(
  "KRB-ERROR",
  "5.9.1",
  explicit(
    application(30),
    checked(
      sequence<KrbError>({
        pvno: explicit(0, version),
        msgType: explicit(1, msgType(30)),
        ctime: optional(explicit(2, KerberosTime)),
        cusec: optional(explicit(3, Microseconds)),
        stime: explicit(4, KerberosTime),
        susec: explicit(5, Microseconds),
        errorCode: explicit(6, labelled(Int32, errorCodes)),
        crealm: optional(explicit(7, Realm)),
        cname: optional(explicit(8, PrincipalName)),
        realm: explicit(9, Realm),
        sname: explicit(10, PrincipalName),
        eText: optional(explicit(11, KerberosString)),
        eData: optional(explicit(12, containing(octetString(), typeOfErrorData))),
      }),
      checkError,
    ),
  ),
);
