// Putting PDUs into messages, and taking them out.
import { type Bytes, createFramer, type Options } from "@rfcwire/schema";
import { toBytes } from "./arguments.js";
import { bindingsToV1 } from "./coexistence.js";
import { invalidArgument, SnmpError } from "./errors.js";
import type { SnmpMessage } from "./message.js";
import { errorStatuses, type PDUs } from "./pdu.js";
import type * as v1 from "./v1/index.js";
import type { Message } from "./v2c.js";

type V1Input =
  | Extract<PDUs, { kind: "getRequest" | "getNextRequest" | "setRequest" | "response" }>
  | Extract<v1.PDUs, { kind: "trap" }>;

function pduToV1(pdu: V1Input): v1.PDUs {
  if (pdu.kind === "trap") return pdu;
  const { kind, value } = pdu;
  if (!["getRequest", "getNextRequest", "setRequest", "response"].includes(kind)) {
    throw new SnmpError("not-in-v1", `SNMPv1 has no ${kind} PDU`);
  }
  if (value.errorStatus > errorStatuses.genErr) {
    throw new SnmpError("not-in-v1", `SNMPv1 has no error status ${value.errorStatus}`);
  }
  return {
    kind: kind === "response" ? "getResponse" : kind,
    value: { ...value, variableBindings: bindingsToV1(value.variableBindings) },
  };
}

/**
 * An SNMPv1 message, for `SnmpMessage.encode`.
 * @throws SnmpError `not-in-v1` for a later PDU or error status, a Counter64 or an exception
 */
export function v1Message(
  community: string | Uint8Array,
  pdu: V1Input,
): Extract<SnmpMessage, { kind: "v1" }> {
  return {
    kind: "v1",
    value: { version: 0, community: toBytes(community, "A community"), data: pduToV1(pdu) },
  };
}

/** An SNMPv2c message, for `SnmpMessage.encode`. */
export function v2cMessage(
  community: string | Uint8Array,
  pdu: PDUs,
): Extract<SnmpMessage, { kind: "v2c" }> {
  if ((pdu.kind as string) === "trap") throw invalidArgument("An SNMPv1 trap needs trapToV2 first");
  return {
    kind: "v2c",
    value: { version: 1, community: toBytes(community, "A community"), data: pdu },
  };
}

/** The PDU of a message of any version, or `undefined` if it is encrypted. It is not authenticated. */
export function pduOf(message: SnmpMessage): v1.Message["data"] | Message["data"] | undefined {
  if (message.kind !== "v3") return message.value.data;
  const { msgData } = message.value;
  return msgData.kind === "plaintext" ? msgData.value.data : undefined;
}

/**
 * The messages of a TCP stream, as bytes, since SNMPv3 authenticates those. RFC 3430 §2.1
 * @throws Asn1Error if framing is lost, or the stream ends inside a message
 */
export async function* splitMessages(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { limits }: Pick<Options, "limits"> = {},
): AsyncGenerator<Bytes, void> {
  const framer = createFramer({ limits });
  for await (const chunk of stream) {
    yield* framer.push(chunk);
    // A fault after those messages is thrown now, as more bytes may never come.
    framer.push(new Uint8Array(0));
  }
  framer.end();
}
