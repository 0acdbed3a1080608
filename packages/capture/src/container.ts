// The two file formats: draft-ietf-opsawg-pcap and draft-ietf-opsawg-pcapng.
import { type Bytes, u16, u16le, u32, u32le } from "./bytes.js";
import { CaptureError } from "./errors.js";

/** The packet being read. One object serves for all of them. */
export interface Packet {
  frame: number;
  time: number;
  linkType: number;
  /** How many bytes the snap length took from its end. */
  cut: number;
}

type PacketHandler = (packet: Packet, bytes: Bytes, start: number, end: number) => void;

interface Interface {
  readonly linkType: number;
  readonly snapLength: number;
  readonly ticksPerSecond: number;
  readonly offsetSeconds: number;
}

const PCAP_MICROSECONDS = 0xa1b2c3d4;
const PCAP_NANOSECONDS = 0xa1b23c4d;
/** Alexey Kuznetzov's variant, which routers still write: 8 more bytes in each record's header. */
const PCAP_MODIFIED = 0xa1b2cd34;
const BYTE_ORDER = 0x1a2b3c4d;

const SECTION = 0x0a0d0d0a;
const INTERFACE = 1;
const OBSOLETE_PACKET = 2;
const SIMPLE_PACKET = 3;
const ENHANCED_PACKET = 6;
/** Journal entries and custom blocks hold no packet, but Wireshark numbers them as frames. */
const NUMBERED = [9, 0xbad, 0x40000bad];
const MAX_INTERFACES = 0x10000;

const isPcapMagic = (magic: number) =>
  magic === PCAP_MICROSECONDS || magic === PCAP_NANOSECONDS || magic === PCAP_MODIFIED;

const isPcap = (bytes: Uint8Array, at: number) =>
  isPcapMagic(u32le(bytes, at)) || isPcapMagic(u32(bytes, at));

/** Whether a file that starts with these bytes (4 are enough) is pcap or pcapng. */
export function isCapture(start: Uint8Array): boolean {
  if (start.length < 4) return false;
  if (u32(start, 0) !== SECTION) return isPcap(start, 0);
  // The block type is also four line ends, as a text file could have.
  return start.length < 12 || u32(start, 8) === BYTE_ORDER || u32le(start, 8) === BYTE_ORDER;
}

/** Cuts chunks into packets. Only a record that spans two chunks is copied. */
export class Container {
  readonly packet: Packet = { frame: 0, time: 0, linkType: 0, cut: 0 };
  readonly #onPacket: PacketHandler;
  readonly #limit: number;
  #format: "pcap" | "pcapng" | undefined;
  #u16 = u16le;
  #u32 = u32le;
  #recordHeader = 16;
  #ticksPerMillisecond = 1e3;
  #interfaces: Interface[] = [];
  /** Where the next record starts. */
  #offset = 0;
  #carry: Bytes = new Uint8Array(0);
  #carried = 0;
  /** How many bytes the unfinished record is known to need. */
  #needed = 0;

  constructor(onPacket: PacketHandler, limit: number) {
    this.#onPacket = onPacket;
    this.#limit = limit;
  }

  push(chunk: Bytes): void {
    let at = 0;
    while (this.#carried > 0) {
      const taken = Math.min(this.#needed - this.#carried, chunk.length - at);
      this.#keep(chunk.subarray(at, (at += taken)));
      if (this.#carried < this.#needed) return;
      if (this.#record(this.#carry, 0, this.#carried) > 0) {
        // Events hold views of it, so it is not used again.
        this.#carry = new Uint8Array(0);
        this.#carried = 0;
      }
    }
    while (at < chunk.length) {
      const length = this.#record(chunk, at, chunk.length - at);
      if (length === 0) return this.#keep(chunk.subarray(at));
      at += length;
    }
  }

  end(): void {
    if (this.#format === undefined && !isCapture(this.#carry.subarray(0, this.#carried))) {
      throw this.#notACapture();
    }
    if (this.#carried === 0) return;
    const where = this.#offset === 0 ? "in its header" : `after frame ${this.packet.frame}`;
    throw new CaptureError("truncated", `the capture is cut short ${where}`, this.#offset);
  }

  #keep(part: Bytes): void {
    const length = this.#carried + part.length;
    if (length > this.#carry.length) {
      const larger = new Uint8Array(Math.min(this.#needed, 2 * length));
      larger.set(this.#carry);
      this.#carry = larger;
    }
    this.#carry.set(part, this.#carried);
    this.#carried = length;
  }

  #notACapture(): CaptureError {
    return new CaptureError("not-a-capture", "the data is neither pcap nor pcapng", 0);
  }

  #damaged(reason: string, code: CaptureError["code"] = "damaged"): CaptureError {
    const message = `the capture is damaged after frame ${this.packet.frame}: ${reason}`;
    return new CaptureError(code, message, this.#offset);
  }

  #need(length: number): 0 {
    this.#needed = length;
    return 0;
  }

  #checkLimit(length: number): void {
    if (length <= this.#limit) return;
    const reason = `a record claims ${length} bytes, over the limit of ${this.#limit}`;
    throw this.#damaged(reason, "limit-exceeded");
  }

  #setOrder(littleEndian: boolean): void {
    this.#u16 = littleEndian ? u16le : u16;
    this.#u32 = littleEndian ? u32le : u32;
  }

  /** Reads the record at `at` and gives its length, or gives 0 and sets how much it needs. */
  #record(bytes: Bytes, at: number, available: number): number {
    if (available < 12) return this.#need(12);
    if (this.#format === undefined) {
      if (!isCapture(bytes.subarray(at, at + 12))) throw this.#notACapture();
      this.#format = isPcap(bytes, at) ? "pcap" : "pcapng";
    }
    let length;
    if (this.#format === "pcapng") length = this.#block(bytes, at, available);
    else if (this.#startsFile(bytes, at)) length = this.#fileHeader(bytes, at, available);
    else length = this.#pcapRecord(bytes, at, available);
    this.#offset += length;
    return length;
  }

  /** A later header, with its version 2.4, is that of a file joined on with `cat`. */
  #startsFile(bytes: Bytes, at: number): boolean {
    if (this.#offset === 0) return true;
    const version = u32(bytes, at + 4);
    return (version === 0x02000400 || version === 0x00020004) && isPcap(bytes, at);
  }

  #fileHeader(bytes: Bytes, at: number, available: number): number {
    if (available < 24) return this.#need(24);
    this.#setOrder(isPcapMagic(u32le(bytes, at)));
    const magic = this.#u32(bytes, at);
    this.#recordHeader = magic === PCAP_MODIFIED ? 24 : 16;
    this.#ticksPerMillisecond = magic === PCAP_NANOSECONDS ? 1e6 : 1e3;
    // The upper bits tell of a frame check sequence, which IP's own length leaves out anyway.
    this.packet.linkType = this.#u32(bytes, at + 20) & 0xffff;
    return 24;
  }

  #pcapRecord(bytes: Bytes, at: number, available: number): number {
    const captured = this.#u32(bytes, at + 8);
    const length = this.#recordHeader + captured;
    this.#checkLimit(length);
    if (available < length) return this.#need(length);
    const { packet } = this;
    packet.frame++;
    packet.time = this.#u32(bytes, at) * 1e3 + this.#u32(bytes, at + 4) / this.#ticksPerMillisecond;
    packet.cut = Math.max(0, this.#u32(bytes, at + 12) - captured);
    this.#onPacket(packet, bytes, at + this.#recordHeader, at + length);
    return length;
  }

  #block(bytes: Bytes, at: number, available: number): number {
    const type = this.#u32(bytes, at);
    if (type === SECTION) {
      this.#setOrder(u32le(bytes, at + 8) === BYTE_ORDER);
      if (this.#u32(bytes, at + 8) !== BYTE_ORDER) throw this.#damaged("no byte-order mark");
    }
    const length = this.#u32(bytes, at + 4);
    if (length < 12 || length % 4 !== 0) throw this.#damaged(`a block of ${length} bytes`);
    this.#checkLimit(length);
    if (available < length) return this.#need(length);
    const end = at + length - 4;
    if (this.#u32(bytes, end) !== length) throw this.#damaged("a block's two lengths differ");

    if (type === ENHANCED_PACKET || type === OBSOLETE_PACKET) {
      if (length < 32) throw this.#damaged("a packet block is too short");
      const id = type === ENHANCED_PACKET ? this.#u32(bytes, at + 8) : this.#u16(bytes, at + 8);
      const { linkType, ticksPerSecond, offsetSeconds } = this.#interface(id);
      const ticks = this.#u32(bytes, at + 12) * 2 ** 32 + this.#u32(bytes, at + 16);
      const captured = this.#u32(bytes, at + 20);
      if (at + 28 + captured > end) throw this.#damaged("a packet is longer than its block");
      this.packet.time = ticks / (ticksPerSecond / 1e3) + offsetSeconds * 1e3;
      this.#emit(linkType, bytes, at + 28, captured, this.#u32(bytes, at + 24));
    } else if (type === SIMPLE_PACKET) {
      if (length < 16) throw this.#damaged("a packet block is too short");
      const { linkType, snapLength } = this.#interface(0);
      const original = this.#u32(bytes, at + 8);
      const captured = Math.min(original, snapLength || original, length - 16);
      this.packet.time = 0;
      this.#emit(linkType, bytes, at + 12, captured, original);
    } else if (type === INTERFACE) this.#addInterface(bytes, at + 8, end);
    else if (type === SECTION) this.#interfaces = [];
    else if (NUMBERED.includes(type)) this.packet.frame++;
    return length;
  }

  #emit(linkType: number, bytes: Bytes, start: number, captured: number, original: number): void {
    const { packet } = this;
    packet.frame++;
    packet.linkType = linkType;
    packet.cut = Math.max(0, original - captured);
    this.#onPacket(packet, bytes, start, start + captured);
  }

  #interface(id: number): Interface {
    if (id < this.#interfaces.length) return this.#interfaces[id];
    throw this.#damaged(`a packet is from interface ${id}, which is not described`);
  }

  #addInterface(bytes: Bytes, start: number, end: number): void {
    if (end - start < 8) throw this.#damaged("an interface block is too short");
    if (this.#interfaces.length === MAX_INTERFACES) throw this.#damaged("too many interfaces");
    let ticksPerSecond = 1e6;
    let offsetSeconds = 0;
    for (let at = start + 8; at + 4 <= end;) {
      const code = this.#u16(bytes, at);
      const length = this.#u16(bytes, at + 2);
      at += 4;
      if (code === 0 || at + length > end) break;
      if (code === 9 && length === 1) {
        ticksPerSecond = (bytes[at] & 0x80 ? 2 : 10) ** (bytes[at] & 0x7f);
      } else if (code === 14 && length === 8) {
        const view = new DataView(bytes.buffer, bytes.byteOffset + at, 8);
        offsetSeconds = Number(view.getBigInt64(0, this.#u32 === u32le));
      }
      at += (length + 3) & ~3;
    }
    this.#interfaces.push({
      linkType: this.#u16(bytes, start),
      snapLength: this.#u32(bytes, start + 4),
      ticksPerSecond,
      offsetSeconds,
    });
  }
}
