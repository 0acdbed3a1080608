// The table of TCP connections: which one a segment is of, and when to let one go.
import { type Address, LazyEndpoint } from "./address.js";
import type { CaptureLimits, EndEvent, Listener } from "./events.js";
import { type Segment, type Shared, TcpStream } from "./stream.js";

const FIN = 0x01;
const SYN = 0x02;
const RST = 0x04;
const ACK = 0x10;

/** Closed connections that are remembered, so that their stragglers are not taken for new data. */
const REMEMBERED = 1024;
/** Packets for which a hole may still be filled after the other end has acknowledged it. */
const PATIENCE = 64;
/** Segments that may come before the first one seen, on a stream without a handshake. */
const HELD = 16;

interface Connection {
  readonly key: string;
  /** From the lower endpoint to the higher. */
  readonly up: TcpStream;
  list: List | undefined;
  older: Connection | undefined;
  newer: Connection | undefined;
  reset: boolean;
  overdue: number;
  /** Of its latest packet. */
  frame: number;
  time: number;
}

/** Connections in the order of their latest packets. */
class List {
  oldest: Connection | undefined;
  newest: Connection | undefined;
  size = 0;

  append(connection: Connection): void {
    if (this.newest === connection) return;
    connection.list?.remove(connection);
    connection.list = this;
    connection.older = this.newest;
    if (this.newest) this.newest.newer = connection;
    else this.oldest = connection;
    this.newest = connection;
    this.size++;
  }

  remove(connection: Connection): void {
    const { older, newer } = connection;
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    connection.list = connection.older = connection.newer = undefined;
    this.size--;
  }
}

export class Connections {
  readonly #table = new Map<string, Connection>();
  readonly #open = new List();
  readonly #closed = new List();
  /** The streams with a hole, the oldest hole first. */
  readonly #blocked = new Set<TcpStream>();
  readonly #shared: Shared;
  readonly #limits: CaptureLimits;
  /** A stream that was just picked up midway, and waits to see if earlier segments follow. */
  #held: TcpStream | undefined;
  #heldCount = 0;

  constructor(listener: Listener, limits: CaptureLimits) {
    this.#shared = { listener, waiting: 0 };
    this.#limits = limits;
  }

  add(from: Address, fromPort: number, to: Address, toPort: number, segment: Segment): void {
    const isUp = fromPort === toPort ? from <= to : fromPort < toPort;
    const key = isUp
      ? from + to + String.fromCharCode(fromPort, toPort)
      : to + from + String.fromCharCode(toPort, fromPort);
    const { flags } = segment;
    let connection = this.#table.get(key);
    let stream = connection && (isUp ? connection.up : connection.up.reverse);
    if (stream !== this.#held || this.#heldCount++ === HELD) this.release();
    if (connection && !(flags & RST) && this.#isAnother(connection, stream!, segment)) {
      this.#remove(connection, "unfinished");
      connection = undefined;
    }
    if (!connection || !stream) {
      if (flags & RST) return;
      const source = new LazyEndpoint(from, fromPort);
      const destination = new LazyEndpoint(to, toPort);
      stream = new TcpStream(this.#shared, source, destination);
      stream.reverse = new TcpStream(this.#shared, destination, source);
      stream.reverse.reverse = stream;
      connection = {
        key,
        up: isUp ? stream : stream.reverse,
        list: undefined,
        older: undefined,
        newer: undefined,
        reset: false,
        overdue: 0,
        frame: 0,
        time: segment.time,
      };
      this.#table.set(key, connection);
    }
    connection.frame = segment.frame;
    connection.time = segment.time;
    // Data that was under way can still follow a reset, so the streams stay as they are.
    if (flags & RST) connection.reset = true;
    else this.#take(stream, segment);
    if (this.#shared.waiting > 0 || this.#blocked.size > 0) this.#unblock(connection, stream);

    const closed = connection.reset || (stream.finished && stream.reverse.finished);
    (closed ? this.#closed : this.#open).append(connection);
    if (this.#closed.size > REMEMBERED) this.#remove(this.#closed.oldest!, "unfinished");
    if (this.#open.size > this.#limits.connections) this.#remove(this.#open.oldest!, "evicted");
  }

  /** Lets the held stream go, so that events keep the order of the packets. */
  release(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held?.waiting) held.skipHole();
    if (held && held.waiting === 0) this.#blocked.delete(held);
  }

  end(): void {
    this.release();
    while (this.#closed.oldest) this.#remove(this.#closed.oldest, "unfinished");
    while (this.#open.oldest) this.#remove(this.#open.oldest, "unfinished");
  }

  /** Whether a segment is of a new connection between the same ports. */
  #isAnother(connection: Connection, stream: TcpStream, segment: Segment): boolean {
    const { flags, sequence, length } = segment;
    if (!(flags & SYN)) return length > 0 && !stream.fits(sequence);
    if (!(flags & ACK) && connection.list === this.#closed) return true;
    return !stream.fitsStart((sequence + 1) | 0);
  }

  #take(stream: TcpStream, segment: Segment): void {
    const { flags, acknowledged, length } = segment;
    const { reverse } = stream;
    if (flags & SYN) {
      segment = { ...segment, sequence: (segment.sequence + 1) | 0 };
      stream.start(segment.sequence);
      stream.sender = flags & ACK ? "server" : "client";
      reverse.sender = flags & ACK ? "client" : "server";
      if (flags & ACK && !reverse.fromStart && reverse.fitsStart(acknowledged)) {
        reverse.start(acknowledged);
      }
    }
    if (flags & ACK) reverse.reached(acknowledged, true);
    if (length > 0) {
      if (!stream.anchored) {
        this.#held = stream;
        this.#heldCount = 0;
      }
      stream.add(segment, this.#held === stream);
    } else if (stream.anchored) stream.reached(segment.sequence, false);
    if (flags & FIN) stream.finish((segment.sequence + length) | 0, segment);
  }

  /** Gives up on holes that will not be filled, or that too much waits behind. */
  #unblock(connection: Connection, stream: TcpStream): void {
    const stuck = stream.overtaken ? stream : stream.reverse.overtaken && stream.reverse;
    if (!stuck) connection.overdue = 0;
    else if (++connection.overdue > PATIENCE) {
      connection.overdue = 0;
      stuck.skipHole();
      if (stuck.waiting === 0) this.#blocked.delete(stuck);
    }
    while (stream.waiting > this.#limits.streamBytes) stream.skipHole();
    if (stream.waiting > 0) this.#blocked.add(stream);
    else this.#blocked.delete(stream);
    while (this.#shared.waiting > this.#limits.waitingBytes) {
      const [oldest] = this.#blocked;
      if (oldest.waiting > 0) oldest.skipHole();
      if (oldest.waiting === 0) this.#blocked.delete(oldest);
    }
  }

  #remove(connection: Connection, cause: EndEvent["cause"]): void {
    this.#table.delete(connection.key);
    connection.list?.remove(connection);
    const { up } = connection;
    // The client is usually on the higher port, and spoke first.
    for (const stream of up.sender === "client" ? [up, up.reverse] : [up.reverse, up]) {
      stream.flush(connection.reset ? "reset" : cause, connection);
      this.#blocked.delete(stream);
    }
  }
}
