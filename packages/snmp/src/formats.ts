// The SMI's types as text.
import type { Bytes } from "@rfcwire/schema";
import { invalidArgument, malformed } from "./errors.js";

/** The four octets of `192.0.2.1`. Leading zeros are refused, as some read them as octal. */
export function parseIpAddress(text: string): Bytes {
  const parts = String(text).split(".");
  if (parts.length === 4 && parts.every((part) => /^(0|[1-9]\d{0,2})$/.test(part) && +part < 256)) {
    return Uint8Array.from(parts, Number);
  }
  throw invalidArgument(`${JSON.stringify(String(text))} is not an IPv4 address`);
}

/** Four octets as `192.0.2.1`. */
export function formatIpAddress(bytes: Uint8Array): string {
  if (bytes.length !== 4)
    throw malformed("size", "IpAddress", `it has ${bytes.length} octets, not 4`, "RFC 2578 §7.1.5");
  return bytes.join(".");
}

/** Hundredths of a second as `3 days, 4:05:06.07`. */
export function formatTimeTicks(ticks: number): string {
  if (!Number.isSafeInteger(ticks) || ticks < 0)
    throw invalidArgument(`${ticks} is not a TimeTicks`);
  const part = (unit: number, count: number) => Math.floor(ticks / unit) % count;
  const two = (number: number) => String(number).padStart(2, "0");
  const days = Math.floor(ticks / 8_640_000);
  const clock = `${part(360_000, 24)}:${two(part(6000, 60))}:${two(part(100, 60))}.${two(ticks % 100)}`;
  return days === 0 ? clock : `${days} ${days === 1 ? "day" : "days"}, ${clock}`;
}
