export { isCapture } from "./container.js";
export { CaptureError } from "./errors.js";
export type {
  CaptureEvent,
  CaptureLimits,
  CaptureOptions,
  DataEvent,
  DatagramEvent,
  EndEvent,
  Endpoint,
  GapEvent,
  Position,
  SkippedEvent,
  Stream,
} from "./events.js";
export { type CaptureReader, createCaptureReader, readCapture } from "./reader.js";
