import { setFlagsFromString } from "node:v8";
import { CaptureError, createCaptureReader } from "@rfcwire/capture";
import { type Bytes, resolveLimits } from "@rfcwire/schema";
import { Exit } from "../cli.js";
import { GzipError } from "../input/compression.js";
import type { Message, Reader, Service } from "../protocols/protocol.js";
import { count } from "../terminal.js";
import { Dissector } from "../traffic/dissector.js";
import type { Cut, Loss } from "../traffic/flow.js";
import type { Batches, Item, NoticeItem } from "./items.js";
import type { Session } from "./session.js";

/** Small batches are done with before the garbage collector has to move them. */
const STEP_BYTES = 0x8000;

const SCOPE =
  ". Looked for: messages directly over UDP or TCP, on any port (--port settles what one carries)." +
  " Not looked at: Kerberos tokens inside SMB, DCE-RPC, HTTP or DNS; save one to a file to check it";

const protocolOf = (service: Service) => (service === "kpasswd" ? "kerberos" : service);

function messageOf(reader: Reader, { bytes, service, fault }: Cut): Message {
  if (!fault) return reader.fromWire!(bytes, service);
  const { type } = reader.fromWire!(bytes.subarray(0, 1), service);
  const { severity, code, offset, message, spec } = fault;
  const findings = [{ severity, code, path: type, offset, message, spec }];
  return { type, bytes, findings, value: undefined };
}

/** The messages of a capture, in the order of the packets that complete them. */
export async function* readCapture(
  session: Session,
  file: string,
  chunks: AsyncIterable<Bytes>,
): Batches {
  // V8 lets garbage grow to three times what is live, which many open connections make a lot.
  if (session.cli.io.ownsProcess) setFlagsFromString("--heap-growing-percent=25");
  const { messageBytes } = resolveLimits(session.settings.options.limits);
  const readers: Partial<Record<Service, Reader>> = {};
  const unloaded = new Set<Service>();
  const found: (Cut | Loss)[] = [];
  let messages = 0;
  const dissector = new Dissector(
    (each) => {
      found.push(each);
      if ("service" in each && !readers[each.service]) unloaded.add(each.service);
    },
    session.ports,
    messageBytes,
  );
  const capture = createCaptureReader((event) => dissector.take(event));

  // Messages are decoded one by one as they are printed, so that their values die young.
  function* decode(batch: readonly (Cut | Loss)[]): Generator<Item> {
    for (const origin of batch) {
      if ("loss" in origin) {
        yield { kind: "notice", file, origin, text: origin.loss, exit: Exit.invalid };
        continue;
      }
      messages++;
      const reader = readers[origin.service]!;
      const message = messageOf(reader, origin);
      yield {
        kind: "message",
        file,
        origin,
        protocol: protocolOf(origin.service),
        reader,
        message,
      };
    }
  }
  async function nextBatch(): Promise<Iterable<Item>> {
    for (const service of unloaded) {
      readers[service] = await session.reader(protocolOf(service));
      await readers[service].prepare?.();
    }
    unloaded.clear();
    return decode(found.splice(0));
  }

  const notices: NoticeItem[] = [];
  const notice = (text: string, exit: Exit) => notices.push({ kind: "notice", file, text, exit });
  let fault: CaptureError | GzipError | undefined;
  const keep = (error: unknown) => {
    if (!(error instanceof CaptureError || error instanceof GzipError)) throw error;
    fault ??= error;
  };
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += STEP_BYTES) {
        capture.push(chunk.subarray(at, at + STEP_BYTES));
        if (found.length > 0) yield await nextBatch();
      }
    }
  } catch (error) {
    keep(error);
  }
  try {
    capture.end();
  } catch (error) {
    keep(error);
  }
  yield await nextBatch();

  const { frames } = capture;
  const { tally } = dissector;
  if (fault) notice(fault.message, frames === 0 ? Exit.unusable : Exit.invalid);
  for (const [reason, packets] of tally.skipped) {
    const exit = packets === frames ? Exit.unusable : Exit.ok;
    notice(`skipped ${count(packets, "packet")} ${reason}`, exit);
  }
  if (messages === 0) {
    const { tls, sasl } = tally.encrypted;
    const none = `no Kerberos, LDAP or SNMP message in ${count(frames, "packet")}`;
    const skipped = [...tally.skipped.values()].reduce((a, b) => a + b, 0);
    let scope = SCOPE;
    if (tls.bytes + sasl.bytes > 0) scope = " outside encrypted stretches";
    // Another notice has the cause.
    if (frames === skipped || tally.unread > 0) scope = "";
    notice(none + scope, Exit.invalid);
  }
  yield [...notices, { kind: "capture", file, frames, tally }];
}
