// One direction of a TCP connection: puts segments in order, and finds what is missing.
import type { Bytes } from "./bytes.js";
import type { EndEvent, Endpoint, Listener, Position, Stream } from "./events.js";

export interface Segment extends Position {
  /** Sequence numbers are signed 32-bit integers, so that `(a - b) | 0` wraps as TCP does. */
  readonly sequence: number;
  readonly acknowledged: number;
  readonly flags: number;
  readonly bytes: Bytes;
  /** The payload's length on the wire, which `bytes` falls short of under a snap length. */
  readonly length: number;
}

/** What the streams of one capture share. */
export interface Shared {
  readonly listener: Listener;
  /** What all waiting segments cost. */
  waiting: number;
}

/** A segment this far from where a stream stands is of another connection on the same ports. */
const FAR = 2 ** 27;
/** The same, for one before the point at which a stream was picked up. */
const EARLY = 2 ** 20;
/** What holding a segment costs besides its bytes. It also bounds the length of the queue. */
const OVERHEAD = 512;

export class TcpStream implements Stream {
  readonly source: Endpoint;
  readonly destination: Endpoint;
  reverse!: TcpStream;
  sender: Stream["sender"];
  fromStart = false;
  /** What this stream's waiting segments cost. */
  waiting = 0;
  readonly #shared: Shared;
  /** Whether `#next` means anything yet. */
  #anchored = false;
  /** The sequence number of the next byte to hand on. */
  #next = 0;
  /** How many bytes and gaps have been handed on. */
  #passed = 0;
  /** The sequence number up to which bytes are known to have been sent. */
  #sent = 0;
  /** The same, for those that the other end has acknowledged. */
  #acknowledged = 0;
  #fin: number | undefined;
  #ended = false;
  /** Segments that wait, in the order of the stream. */
  #queue: Segment[] | undefined;

  constructor(shared: Shared, source: Endpoint, destination: Endpoint) {
    this.#shared = shared;
    this.source = source;
    this.destination = destination;
  }

  get anchored(): boolean {
    return this.#anchored;
  }

  get finished(): boolean {
    return this.#fin !== undefined;
  }

  /** Whether the other end has received bytes that we still wait for. */
  get overtaken(): boolean {
    return this.waiting > 0 && this.#distance(this.#acknowledged) > 0;
  }

  #distance(sequence: number): number {
    return (sequence - this.#next) | 0;
  }

  #anchor(sequence: number): void {
    if (!this.#anchored) this.#sent = this.#acknowledged = sequence;
    this.#anchored = true;
    this.#next = sequence;
  }

  /** Whether a SYN that makes `first` the first byte can be of this stream. */
  fitsStart(first: number): boolean {
    if (!this.#anchored) return true;
    const early = (this.#next - this.#passed - first) | 0;
    return early === 0 || (!this.fromStart && early > 0 && early < EARLY);
  }

  /** Whether data at this sequence number can be of this stream. */
  fits(sequence: number): boolean {
    if (!this.#anchored) return true;
    const distance = this.#distance(sequence);
    if (this.#fin !== undefined && ((sequence - this.#fin) | 0) > 0) return false;
    return Math.abs(distance) < FAR && distance + this.#passed >= (this.fromStart ? -1 : -EARLY);
  }

  start(first: number): void {
    if (this.#passed > 0) return;
    this.#anchor(first);
    this.fromStart = true;
  }

  /** Takes note that all before `sequence` was sent and, if the other end says it, received. */
  reached(sequence: number, received: boolean): void {
    if (!this.#anchored) this.#anchor(sequence);
    if (Math.abs(this.#distance(sequence)) >= FAR) return;
    if (((sequence - this.#sent) | 0) > 0) this.#sent = sequence;
    if (received && ((sequence - this.#acknowledged) | 0) > 0) this.#acknowledged = sequence;
  }

  /** With `hold`, the segment waits for `drain` even if it is next. */
  add(segment: Segment, hold: boolean): void {
    const { frame, time, sequence, length } = segment;
    // A keep-alive probe repeats one byte, or invents it.
    const probe = length === 1 && !segment.bytes[0];
    if (probe && !this.#anchored) return this.#anchor((sequence + 1) | 0);
    if (!this.#anchored) this.#anchor(sequence);
    if (!this.fromStart && !probe && this.#distance(sequence) + this.#passed < 0) {
      if (this.#passed === 0) this.#anchor(sequence);
      else this.#shared.listener({ kind: "skipped", frame, time, cause: "late", stream: this });
    }
    const distance = this.#distance(sequence);
    if (distance + length <= 0 || this.#ended) return;
    if (distance > 0 || hold) return this.#enqueue(segment, distance);
    this.#deliver(segment);
    this.drain(segment);
  }

  finish(sequence: number, position: Position): void {
    this.reached(sequence, false);
    if (this.#distance(sequence) < 0 || this.#distance(sequence) >= FAR) return;
    this.#fin ??= sequence;
    this.drain(position);
  }

  /** Hands on the waiting segments that are next. */
  drain(position: Position): void {
    const queue = this.#queue;
    while (queue?.length && this.#distance(queue[0].sequence) <= 0) {
      const segment = queue.shift()!;
      this.#charge(-segment.bytes.length - OVERHEAD);
      this.#deliver(segment);
    }
    if (this.#fin !== undefined && this.#distance(this.#fin) <= 0) this.#end("closed", position);
  }

  /** Gives up on the first hole. */
  skipHole(): void {
    const segment = this.#queue![0];
    const length = this.#distance(segment.sequence);
    // Before the first byte of a stream without a handshake, nothing counts as missing.
    if (this.#passed === 0 && !this.fromStart) this.#next = segment.sequence;
    else if (length > 0) this.#gap(length, "lost", segment);
    this.drain(segment);
  }

  /** Hands on all that waits, and ends the stream. */
  flush(cause: EndEvent["cause"], position: Position): void {
    while (this.waiting > 0) this.skipHole();
    if (this.#ended || !this.#anchored) return;
    const length = this.#distance(this.#fin ?? this.#sent);
    // A FIN that the capture lacks takes up one number too.
    if (length > (this.finished ? 0 : 1) && (this.fromStart || this.#passed > 0)) {
      this.#gap(length, "lost", position);
    }
    this.#end(this.finished ? "closed" : cause, position);
  }

  #charge(cost: number): void {
    this.waiting += cost;
    this.#shared.waiting += cost;
  }

  #enqueue(segment: Segment, distance: number): void {
    const queue = (this.#queue ??= []);
    let low = 0;
    for (let high = queue.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#distance(queue[middle].sequence) <= distance) low = middle + 1;
      else high = middle;
    }
    const twin = low > 0 ? queue[low - 1] : undefined;
    if (twin?.sequence === segment.sequence && twin.bytes.length >= segment.length) return;
    // A copy, or it would keep the whole chunk alive.
    queue.splice(low, 0, { ...segment, bytes: segment.bytes.slice() });
    this.#charge(segment.bytes.length + OVERHEAD);
  }

  #deliver(segment: Segment): void {
    const { frame, time, sequence, length } = segment;
    const seen = -this.#distance(sequence);
    if (this.#ended || seen >= length) return;
    const bytes = seen > 0 ? segment.bytes.subarray(seen) : segment.bytes;
    if (bytes.length > 0) {
      this.#advance(bytes.length);
      this.#shared.listener({ kind: "data", frame, time, stream: this, bytes });
    }
    if (seen + bytes.length < length) this.#gap(length - seen - bytes.length, "cut", segment);
  }

  #advance(length: number): void {
    this.#next = (this.#next + length) | 0;
    this.#passed += length;
    if (this.#distance(this.#sent) < 0) this.#sent = this.#next;
    if (this.#distance(this.#acknowledged) < 0) this.#acknowledged = this.#next;
  }

  #gap(length: number, cause: "lost" | "cut", { frame, time }: Position): void {
    this.#advance(length);
    if (this.#ended) return;
    this.#shared.listener({ kind: "gap", frame, time, stream: this, length, cause });
  }

  #end(cause: EndEvent["cause"], { frame, time }: Position): void {
    if (this.#ended) return;
    this.#ended = true;
    if (this.#passed > 0) this.#shared.listener({ kind: "end", frame, time, stream: this, cause });
  }
}
