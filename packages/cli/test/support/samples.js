import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readCapture } from "@rfcwire/capture";
import { hex, tlv as element } from "../../../../test/support/bytes.js";
import { be32, join } from "../../../capture/test/support/packets.js";

export const golden = (name) =>
  fileURLToPath(new URL(`../../../../test/fixtures/captures/${name}`, import.meta.url));

export const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

/** An element, as a Buffer. Its parts are bytes or text. */
export const tlv = (tag, ...parts) => Buffer.from(element(tag, join(...parts)));

export const prefixed = (...parts) => join(be32(join(...parts).length), ...parts);

export const pem = (label, bytes) =>
  `-----BEGIN ${label}-----\n${join(bytes)
    .toString("base64")
    .replace(/.{1,64}/g, "$&\n")}-----END ${label}-----\n`;

const message = (id, operation) => tlv(0x30, tlv(2, [id]), operation);
const success = hex("0a0100 0400 0400");

/** LDAP messages, written by RFC 4511. */
export const ldap = {
  bind: (id, password) => message(id, tlv(0x60, tlv(2, [3]), tlv(4, "cn=a"), tlv(0x80, password))),
  saslBind: (id) => message(id, tlv(0x60, tlv(2, [3]), tlv(4), tlv(0xa3, tlv(4, "X-TEST")))),
  bound: (id) => message(id, tlv(0x61, success)),
  entry: (id, value = "x".repeat(60)) =>
    message(
      id,
      tlv(0x64, tlv(4, "cn=a"), tlv(0x30, tlv(0x30, tlv(4, "sn"), tlv(0x31, tlv(4, value))))),
    ),
  done: (id) => message(id, tlv(0x65, success)),
  unbind: (id) => message(id, tlv(0x42)),
};

/** A v2c GetRequest for sysDescr.0, written by RFC 3416. */
export const snmpGet = join(
  hex("3026 020101 04067075626c6963 a019 020107 020100 020100 300e 300c 06082b06010201010100 0500"),
);

/** The payloads of the datagrams in a golden capture. */
export async function datagramsOf(name) {
  const payloads = [];
  for await (const { kind, bytes } of readCapture(readFileSync(golden(name)))) {
    if (kind === "datagram") payloads.push(join(bytes));
  }
  return payloads;
}
