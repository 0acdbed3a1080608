// Messages from what a socket delivers.
import { type BytesLike, createFramer, type Options } from "@rfcwire/schema";
import { LDAPMessage } from "./message.js";

/**
 * The messages of a TCP stream, however it is cut into chunks. RFC 4511 §5.2
 * @throws Asn1Error after the messages before a malformed one, or if the stream ends inside one
 */
export async function* readMessages(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options?: Options,
): AsyncGenerator<LDAPMessage, void> {
  const framer = createFramer({ limits: options?.limits });
  for await (const chunk of stream) {
    for (const bytes of framer.push(chunk)) yield LDAPMessage.decode(bytes, options);
    // A fault after those messages is thrown now, as more bytes may never come.
    framer.push(new Uint8Array(0));
  }
  framer.end();
}

/**
 * The messages of one CLDAP datagram. Active Directory answers with an entry and the result in one.
 * @throws Asn1Error
 */
export function readDatagram(datagram: BytesLike, options?: Options): LDAPMessage[] {
  const messages: LDAPMessage[] = [];
  do {
    const { value, rest } = LDAPMessage.decodePrefix(datagram, options);
    messages.push(value);
    datagram = rest;
  } while (datagram.byteLength > 0);
  return messages;
}
