/** A file that is no capture, or whose records cannot be followed any further. */
export class CaptureError extends Error {
  override readonly name = "CaptureError";
  /** Stable. */
  readonly code: "not-a-capture" | "truncated" | "damaged" | "limit-exceeded";
  /** Where the record at fault starts, in bytes from the start of the (decompressed) capture. */
  readonly offset: number;

  constructor(code: CaptureError["code"], reason: string, offset: number, options?: ErrorOptions) {
    super(`${reason} (offset ${offset})`, options);
    this.code = code;
    this.offset = offset;
  }
}
