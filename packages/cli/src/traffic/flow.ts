import type { Endpoint, Position, Stream } from "@rfcwire/capture";
import { type Bytes, type Finding, toHex } from "@rfcwire/schema";
import type { Service } from "../protocols/protocol.js";
import { Cutter, type CutterLimits, type CutterOutput, type Layer } from "./cutter.js";

/** Where in a capture something is. */
export interface Origin extends Position {
  readonly transport: "tcp" | "udp";
  readonly source: Endpoint;
  readonly destination: Endpoint;
}

/** The bytes of one message. */
export interface Cut extends Origin {
  readonly service: Service;
  readonly bytes: Bytes;
  /** It came out of a signed SASL buffer. */
  readonly signed: boolean;
  /** Set if the bytes are not even framed as a message. */
  readonly fault?: Omit<Finding, "path">;
}

/** Traffic of our protocols that could not be checked. */
export interface Loss extends Origin {
  readonly loss: string;
}

export interface Tally {
  readonly encrypted: Record<Layer, { stretches: number; bytes: number }>;
  /** Bytes of messages that the capture has only in part. */
  unread: number;
  /** Packets that may have held anything, by the reason why they were not read. */
  readonly skipped: Map<string, number>;
}

/** What the flows of one capture share. */
export interface Host {
  readonly tally: Tally;
  readonly limits: CutterLimits;
  emit(found: Cut | Loss): void;
}

const FRAMING: Readonly<Record<Service, string>> = {
  kerberos: "RFC 4120 §7.2.2",
  kpasswd: "RFC 3244 §2",
  ldap: "RFC 4511 §5.2",
  snmp: "RFC 3430 §2.1",
};

/** One direction of a connection that carries one of our protocols. */
export class Flow implements CutterOutput {
  readonly cutter: Cutter;
  frame = 0;
  time = 0;
  /** Whether the user knows why bytes of this stream go unread. */
  explained = false;
  unreadBytes = 0;
  #stretch: Layer | undefined;
  /** Whether anything in it has been recognised. */
  #started = false;

  constructor(
    readonly stream: Stream,
    readonly service: Service,
    readonly host: Host,
    midway: boolean,
    passed: number,
  ) {
    this.unread(passed);
    this.cutter = new Cutter(service, this, host.limits, midway ? "midway" : "start");
  }

  message(bytes: Bytes, signed: boolean, fault?: Cut["fault"]): void {
    const { frame, time, service } = this;
    const { source, destination } = this.stream;
    this.#stretch = undefined;
    this.#started = true;
    const transport = "tcp";
    this.host.emit({
      frame,
      time,
      transport,
      source,
      destination,
      service,
      bytes,
      signed,
      fault,
    });
  }

  junk(bytes: Bytes): void {
    const start = toHex(bytes.subarray(0, 8));
    const message = `no message starts with the bytes ${start}; --port sets what a port carries`;
    this.#fault(bytes, "capture-not-a-message", message);
  }

  oversized(start: Bytes, length: number): void {
    const limit = this.host.limits.messageBytes;
    const message = `a message of ${length} bytes is over the limit messageBytes of ${limit}`;
    this.#fault(start, "limit-exceeded", message);
  }

  encrypted(layer: Layer, length: number): void {
    const tally = this.host.tally.encrypted[layer];
    if (this.#stretch !== layer) tally.stretches++;
    if (!this.#started) {
      // The capture began inside this stretch.
      tally.bytes += this.unreadBytes;
      this.unread(-this.unreadBytes);
      this.#started = true;
    }
    this.#stretch = layer;
    tally.bytes += length;
  }

  unread(length: number): void {
    this.host.tally.unread += length;
    this.unreadBytes += length;
  }

  lose(loss: string): void {
    const { frame, time } = this;
    const { source, destination } = this.stream;
    this.host.emit({ frame, time, transport: "tcp", source, destination, loss });
    this.explained = true;
  }

  #fault(bytes: Bytes, code: string, message: string): void {
    this.explained = true;
    const spec = FRAMING[this.service];
    this.message(bytes, false, { severity: "error", code, offset: 0, message, spec });
  }
}
