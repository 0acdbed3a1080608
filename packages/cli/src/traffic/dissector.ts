// From the events of a capture to the messages of our protocols, not yet decoded.
import type { CaptureEvent, DatagramEvent, Stream } from "@rfcwire/capture";
import { type Bytes, concatBytes } from "@rfcwire/schema";
import type { Service } from "../protocols/protocol.js";
import { count } from "../terminal.js";
import type { CutterLimits } from "./cutter.js";
import { type Cut, Flow, type Host, type Loss, type Tally } from "./flow.js";
import { isTlsPort, Ports, type PortUse } from "./ports.js";
import { startsSignedLdap } from "./sasl.js";
import { isRequest, isTlsRecord, Probe, sniffDatagram, sniffStream } from "./signatures.js";

/** A stream that has not shown what it carries. */
interface Unknown {
  start?: Bytes;
  /** How many of its bytes have gone by. */
  passed: number;
}

const SKIPPED = {
  headers: "whose headers are cut or malformed",
  fragment: "of IP fragments whose first fragment is missing",
};
/** What the unfinished messages of all streams may hold beyond one message of the largest size. */
const SPARE_BYTES = 0x1000000;
/** Every signature is decided within this many bytes. */
const SNIFF_BYTES = 320;

export class Dissector implements Host {
  readonly tally: Tally = {
    encrypted: { tls: { stretches: 0, bytes: 0 }, sasl: { stretches: 0, bytes: 0 } },
    unread: 0,
    skipped: new Map(),
  };
  readonly limits: CutterLimits;
  readonly #udp: Ports;
  readonly #tcp: Ports;
  readonly #streams = new Map<Stream, Flow | Unknown | "ignored">();

  constructor(
    readonly emit: (found: Cut | Loss) => void,
    ports: ReadonlyMap<number, PortUse>,
    messageBytes: number,
  ) {
    this.limits = { messageBytes, held: 0 };
    this.#udp = new Ports(ports);
    this.#tcp = new Ports(ports);
  }

  take(event: CaptureEvent): void {
    if (event.kind === "datagram") return this.#datagram(event);
    if (event.kind === "skipped" && !event.stream) {
      const { cause, linkType } = event;
      const reason =
        cause === "headers" || cause === "fragment"
          ? SKIPPED[cause]
          : `of link type ${linkType}, which is not supported`;
      this.tally.skipped.set(reason, (this.tally.skipped.get(reason) ?? 0) + 1);
      return;
    }
    const stream = event.stream!;
    let state = this.#streams.get(stream);
    let bytes = event.kind === "data" ? event.bytes : undefined;
    if (event.kind === "end") this.#streams.delete(stream);
    else if (event.kind !== "skipped" && state !== "ignored" && !(state instanceof Flow)) {
      if (bytes && state?.start) bytes = concatBytes([state.start, bytes]);
      this.#streams.set(stream, (state = this.#identify(stream, state, bytes)));
    }
    if (!(state instanceof Flow)) return;

    const { cutter } = state;
    state.frame = event.frame;
    state.time = event.time;
    if (bytes) this.#data(state, bytes);
    else if (event.kind === "end") this.#end(state, event.cause);
    else if (cutter.encryption === "tls") cutter.gap(event.kind === "gap" ? event.length : 0);
    else if (event.kind === "gap") {
      cutter.gap(event.length);
      const why = event.cause === "cut" ? "cut off by the snap length" : "missing from the capture";
      state.lose(`gap: ${count(event.length, "byte")} of the ${state.service} stream ${why}`);
    } else state.lose("gap: a segment from before the first one that was read came too late");
  }

  #data(flow: Flow, bytes: Bytes): void {
    const { cutter } = flow;
    cutter.push(bytes);
    if (this.limits.held > this.limits.messageBytes + SPARE_BYTES && cutter.held > 0) {
      cutter.gap(0);
      flow.lose("a message is passed over, as too many large ones are under way at once");
    }
  }

  #end(flow: Flow, cause: string): void {
    const before = flow.unreadBytes;
    const searched = before > 0 && !flow.explained;
    flow.cutter.end(cause === "closed");
    if (searched) {
      flow.lose(`gap: the capture starts inside a message; ${count(before, "byte")} not read`);
    } else if (flow.unreadBytes > before) {
      const why = cause === "evicted" ? "is dropped (too many connections)" : "ends";
      flow.lose(`gap: the ${flow.service} stream ${why} inside a message`);
    }
  }

  /** `bytes` is absent for a gap. */
  #identify(stream: Stream, state?: Unknown, bytes?: Bytes): Flow | Unknown | "ignored" {
    const { source, destination, sender } = stream;
    const ports = this.#tcp;
    const given = ports.given(source, destination);
    if (given === "none") return "ignored";
    const midway = !stream.fromStart || (state !== undefined && !state.start);
    const passed = state?.passed ?? 0;
    const flow = (service: Service) => new Flow(stream, service, this, midway, passed);
    if (given) return flow(given);

    const server = sender && (sender === "server" ? source : destination);
    const expected = server ? ports.expected(server) : ports.expectedOfEither(source, destination);
    const found = bytes && (midway && startsSignedLdap(bytes) ? "ldap" : sniffStream(bytes));
    if (found && found !== expected && server) ports.learn(server, found);
    const other = this.#streams.get(stream.reverse);
    const service = found || expected || (other instanceof Flow && other.service);
    if (service) return flow(service);
    if (bytes && (isTlsPort(source.port) || isTlsPort(destination.port)) && isTlsRecord(bytes, 0)) {
      return flow("ldap");
    }
    if (bytes && found === undefined && bytes.length < SNIFF_BYTES && !midway) {
      return { start: bytes.slice(), passed };
    }
    // A stream that starts as another protocol stays one, whatever it carries later.
    return midway || !bytes ? { passed: passed + (bytes?.length ?? 1) } : "ignored";
  }

  #emitDatagram(
    { frame, time, source, destination }: DatagramEvent,
    service: Service,
    bytes: Bytes,
  ) {
    const transport = "udp";
    this.emit({
      frame,
      time,
      transport,
      source,
      destination,
      service,
      bytes,
      signed: false,
      fault: undefined,
    });
  }

  #datagram(event: DatagramEvent): void {
    const { frame, time, source, destination, missing } = event;
    let { bytes } = event;
    const ports = this.#udp;
    let service = ports.given(source, destination);
    if (!service) {
      const expected = ports.expectedOfEither(source, destination);
      service = sniffDatagram(bytes, bytes.length + missing) ?? expected;
      if (service && service !== expected && isRequest(service, bytes)) {
        ports.learn(destination, service);
      }
    }
    if (!service || service === "none") return;
    // Active Directory answers a CLDAP search with two messages in one datagram.
    while (service === "ldap") {
      const probe = new Probe(bytes, 0);
      if (!probe.enter(0x30) || bytes[probe.end] !== 0x30) break;
      this.#emitDatagram(event, service, bytes.subarray(0, probe.end));
      bytes = bytes.subarray(probe.end);
    }
    if (missing === 0) return this.#emitDatagram(event, service, bytes);
    this.tally.unread += bytes.length;
    const loss = `gap: the end of this ${service} datagram is cut off by the snap length, or in a lost fragment`;
    this.emit({ frame, time, transport: "udp", source, destination, loss });
  }
}
