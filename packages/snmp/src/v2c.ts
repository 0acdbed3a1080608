import {
  type Bytes,
  choice,
  type Choice,
  integer,
  nonstandard,
  octetString,
  secret,
  sequence,
} from "@rfcwire/schema";
import { fixedWidth } from "./integers.js";
import { alternatives, type PDUs } from "./pdu.js";
import { pduOnlyInV1, wrongVersion } from "./rules.js";
import { rfc1901 } from "./specifications.js";
import { TrapPdu } from "./v1/pdu.js";

/** An SNMPv2c message. RFC 1901 §3 */
export interface Message {
  /** Always 1. */
  readonly version: number;
  readonly community: Bytes;
  /** The RFC's ANY, which is always a PDU. SNMPv1's `trap` is an error. */
  readonly data: PDUs | Choice<{ trap: TrapPdu }>;
}

export const data = choice<Message["data"]>({
  ...alternatives,
  trap: nonstandard(TrapPdu, pduOnlyInV1),
});

/** An SNMPv2c message. RFC 1901 §3 */
export const Message = rfc1901(
  "Message",
  "3",
  sequence<Message>({
    version: nonstandard(
      fixedWidth(integer({ version: 1 })),
      wrongVersion,
      (number) => number !== 1,
    ),
    community: secret(octetString()),
    data,
  }),
);
