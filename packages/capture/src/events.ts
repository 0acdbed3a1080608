/** One end of a datagram or stream. */
export interface Endpoint {
  /** Dotted IPv4, or IPv6 in the form of RFC 5952. */
  readonly address: string;
  readonly port: number;
}

/** One direction of a TCP connection. It is the same object in all its events. */
export interface Stream {
  readonly source: Endpoint;
  readonly destination: Endpoint;
  /** The other direction. */
  readonly reverse: Stream;
  /** Who sends it. Known only if the capture has part of the handshake. */
  readonly sender: "client" | "server" | undefined;
  /** Whether the first event is the stream's first byte. If not, the capture starts mid-stream. */
  readonly fromStart: boolean;
}

/** The packet that an event comes from. */
export interface Position {
  /** The packet's number, from 1, as Wireshark counts. */
  readonly frame: number;
  /** Milliseconds since 1970, with a fraction. 0 where the capture has no time. */
  readonly time: number;
}

/** A UDP datagram, with its IP fragments joined. */
export interface DatagramEvent extends Position {
  readonly kind: "datagram";
  readonly source: Endpoint;
  readonly destination: Endpoint;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** How many bytes after `bytes` the capture lacks, through its snap length or a lost fragment. */
  readonly missing: number;
}

/** The next bytes of a stream. Each byte comes once, in order. */
export interface DataEvent extends Position {
  readonly kind: "data";
  readonly stream: Stream;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Bytes of a stream that the capture lacks. They stand between the events before and after. */
export interface GapEvent extends Position {
  readonly kind: "gap";
  readonly stream: Stream;
  readonly length: number;
  /** `"cut"`: the packet is there but not all of it, as with a small snap length. */
  readonly cause: "lost" | "cut";
}

/** The last event of a stream that had any. */
export interface EndEvent extends Position {
  readonly kind: "end";
  readonly stream: Stream;
  /**
   * `"closed"` is the sender's FIN. `"unfinished"`: the capture ended, or the ports were used
   * again. `"evicted"`: there were more connections than the limit.
   */
  readonly cause: "closed" | "reset" | "unfinished" | "evicted";
}

/** A packet that may hold TCP or UDP data and cannot be read. Other protocols give no event. */
export interface SkippedEvent extends Position {
  readonly kind: "skipped";
  /**
   * `"link-type"`: not one that we read. `"headers"`: cut or malformed before the payload.
   * `"fragment"`: its first fragment is absent. `"late"`: TCP data from before the point at which
   * a stream without a handshake was picked up.
   */
  readonly cause: "link-type" | "headers" | "fragment" | "late";
  /** The LINKTYPE number, for `"link-type"`. */
  readonly linkType?: number;
  /** The stream, for `"late"`. */
  readonly stream?: Stream;
}

/** What a capture holds. `bytes` are views of the input wherever no joining was needed. */
export type CaptureEvent = DatagramEvent | DataEvent | GapEvent | EndEvent | SkippedEvent;

export type Listener = (event: CaptureEvent) => void;

/** Bounds on the memory that a capture can take. Each can be raised. */
export interface CaptureLimits {
  /** One packet record, in bytes. Default 16 MiB. */
  readonly recordBytes: number;
  /** Open TCP connections. Beyond it, the one idle for longest is evicted. Default 10,000. */
  readonly connections: number;
  /** Bytes of one stream that wait behind a hole before it counts as a gap. Default 4 MiB. */
  readonly streamBytes: number;
  /** The same for all streams together; and, apart from that, for IP fragments. Default 16 MiB. */
  readonly waitingBytes: number;
}

export interface CaptureOptions {
  readonly limits?: Partial<CaptureLimits>;
}
