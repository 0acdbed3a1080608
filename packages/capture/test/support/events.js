import { createCaptureReader } from "@rfcwire/capture";

export const text = (bytes) => Buffer.from(bytes).toString("latin1");

/** All the events of a capture, read in chunks of `size`. */
export function eventsOf(file, { size = file.length, limits, events = [] } = {}) {
  const reader = createCaptureReader((event) => events.push(event), { limits });
  for (let at = 0; at < file.length; at += size) reader.push(file.subarray(at, at + size));
  reader.end();
  return events;
}

/** Each stream as one text, such as `ab<3 lost>cd<closed>`, in the order of their first events. */
export function transcripts(file, options) {
  const streams = new Map();
  for (const { kind, stream, bytes, length, cause } of eventsOf(file, options)) {
    const part = kind === "data" ? text(bytes) : `<${kind === "gap" ? `${length} ` : ""}${cause}>`;
    streams.set(stream, (streams.get(stream) ?? "") + part);
  }
  return [...streams.values()];
}
