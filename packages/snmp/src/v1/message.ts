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
import { fixedWidth } from "../integers.js";
import { GetBulkRequestPdu, InformRequestPdu, ReportPdu, Snmpv2TrapPdu } from "../pdu.js";
import { pduNotInV1, wrongVersion } from "../rules.js";
import { rfc1157 } from "../specifications.js";
import { alternatives, type PDUs } from "./pdu.js";

/** An SNMPv1 message. RFC 1157 §4 */
export interface Message {
  /** Always 0. */
  readonly version: number;
  readonly community: Bytes;
  /** The RFC's ANY, which is always a PDU. Those of later versions are errors. */
  readonly data:
    | PDUs
    | Choice<{
        getBulkRequest: GetBulkRequestPdu;
        informRequest: InformRequestPdu;
        snmpV2Trap: Snmpv2TrapPdu;
        report: ReportPdu;
      }>;
}
/** An SNMPv1 message. RFC 1157 §4 */
export const Message = rfc1157(
  "Message",
  "4",
  sequence<Message>({
    version: nonstandard(
      fixedWidth(integer({ version1: 0 })),
      wrongVersion,
      (number) => number !== 0,
    ),
    community: secret(octetString()),
    data: choice<Message["data"]>({
      ...alternatives,
      getBulkRequest: nonstandard(GetBulkRequestPdu, pduNotInV1),
      informRequest: nonstandard(InformRequestPdu, pduNotInV1),
      snmpV2Trap: nonstandard(Snmpv2TrapPdu, pduNotInV1),
      report: nonstandard(ReportPdu, pduNotInV1),
    }),
  }),
);
