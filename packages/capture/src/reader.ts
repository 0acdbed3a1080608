import type { Bytes } from "./bytes.js";
import { Container } from "./container.js";
import { CaptureError } from "./errors.js";
import type { CaptureEvent, CaptureLimits, CaptureOptions } from "./events.js";
import { Network } from "./network.js";

/** Takes a capture in chunks of any size. */
export interface CaptureReader {
  /**
   * Reads the next chunk, and calls the listener for what is in it. Events hold views of `chunk`.
   * @throws CaptureError if the records cannot be followed. The reader has then ended.
   */
  push(chunk: Uint8Array): void;
  /**
   * Gives the events for what still waits, and ends every stream.
   * @throws CaptureError after that, if the capture is cut short.
   */
  end(): void;
  /** How many packets have been read. */
  readonly frames: number;
}

const DEFAULT_LIMITS: CaptureLimits = {
  recordBytes: 0x1000000,
  connections: 10_000,
  streamBytes: 0x400000,
  waitingBytes: 0x1000000,
};

function resolveLimits(given: Partial<CaptureLimits> = {}): CaptureLimits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, limit] of Object.entries(given)) {
    if (limit === undefined) continue;
    if (!(name in limits && limit >= 1)) throw new TypeError(`Bad limit ${name}: ${limit}`);
    limits[name as keyof CaptureLimits] = limit;
  }
  return limits;
}

/** A reader of pcap and pcapng that calls `listener` at once with each event. */
export function createCaptureReader(
  listener: (event: CaptureEvent) => void,
  options?: CaptureOptions,
): CaptureReader {
  const limits = resolveLimits(options?.limits);
  const network = new Network(listener, limits);
  const container = new Container(network.packet.bind(network), limits.recordBytes);
  let ended = false;
  return {
    push(chunk) {
      if (ended) throw new TypeError("The capture reader has ended");
      try {
        // A plain view, because a Buffer's `slice` does not copy.
        container.push(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length) as Bytes);
      } catch (error) {
        ended = true;
        if (error instanceof CaptureError) network.end();
        throw error;
      }
    },
    end() {
      if (ended) return;
      ended = true;
      network.end();
      container.end();
    },
    get frames() {
      return container.packet.frame;
    },
  };
}

/**
 * The events of a capture that is in memory, or comes from a Node or web stream.
 * @throws CaptureError after the events of all that could be read.
 */
export async function* readCapture(
  source: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  options?: CaptureOptions,
): AsyncGenerator<CaptureEvent, void, undefined> {
  const events: CaptureEvent[] = [];
  const reader = createCaptureReader((event) => events.push(event), options);
  function* after(step: () => void) {
    try {
      step();
    } catch (error) {
      yield* events.splice(0);
      throw error;
    }
    yield* events.splice(0);
  }
  const STEP = 0x10000;
  for await (const chunk of ArrayBuffer.isView(source) ? [source] : source) {
    for (let at = 0; at < chunk.length; at += STEP) {
      yield* after(() => reader.push(chunk.subarray(at, at + STEP)));
    }
  }
  yield* after(() => reader.end());
}
