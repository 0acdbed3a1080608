// What reading the inputs gives. `validate` and `inspect` differ only in how they print it.
import type { Finding } from "@rfcwire/schema";
import type { Exit } from "../cli.js";
import type { Message, ProtocolName, Reader } from "../protocols/protocol.js";
import type { Cut, Origin, Tally } from "../traffic/flow.js";

/** A message, and where it is from. */
export interface Reported {
  readonly file: string;
  /** In a capture: the packet that completes the message. */
  readonly origin?: Cut;
  /** In a file with several messages: which one, from 1. */
  readonly index?: number;
  readonly protocol: ProtocolName;
  readonly message: Message;
}

export interface MessageItem extends Reported {
  readonly kind: "message";
  readonly reader: Reader;
}

/** Something that is not a message, and that the user must know of. */
export interface NoticeItem {
  readonly kind: "notice";
  readonly file: string;
  readonly origin?: Origin;
  readonly text: string;
  readonly exit: Exit;
}

/** Follows all the other items of a capture. */
export interface CaptureItem {
  readonly kind: "capture";
  readonly file: string;
  readonly frames: number;
  readonly tally: Tally;
}

export type Item = MessageItem | NoticeItem | CaptureItem;

/** Items come in batches, so that a capture costs one `await` for each chunk and not each message. */
export type Batches = AsyncGenerator<Iterable<Item>, void, undefined>;

export function isValid(findings: readonly Finding[]): boolean {
  return findings.length === 0 || findings.every(({ severity }) => severity !== "error");
}
