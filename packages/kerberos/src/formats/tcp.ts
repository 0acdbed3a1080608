import { type Bytes, createFramer, type Framer, type Options } from "@rfcwire/schema";
import { Writer } from "./writer.js";

/** An encoded message after its 4-byte length, as it is sent over TCP. RFC 4120 §7.2.2 */
export function frameForTcp(message: Uint8Array): Bytes {
  return new Writer("message", "RFC 4120 §7.2.2", {}).build("", (writer) => {
    // The top bit of the length is reserved.
    writer.i32(message.length, "length");
    writer.bytes(message, "");
  });
}

/** Cuts a TCP stream of Kerberos or kpasswd into messages, without their lengths. RFC 4120 §7.2.2 */
export function createTcpFramer(options?: Pick<Options, "limits">): Framer {
  return createFramer({ limits: options?.limits, lengthPrefixed: true });
}
