// JSON values, as `rfcwire encode` reads them.
import { bytesToText, parseJer, toJer } from "@rfcwire/schema";
import { attempt, ensure } from "../oracles.js";
import { golden, tables } from "../seeds.js";
import { targets as types } from "./types.js";

const LOOSE = { mode: "lenient", tables, expand: true };

export const targets = [
  ...Object.entries(golden).map(([name, each]) => ({ name, ...each })),
  ...types.filter(({ name }) => name.startsWith("schema ")),
].map(({ name, type, seeds }) => ({
  name,
  format: "json",
  seeds: seeds.map((bytes) => JSON.stringify(toJer(type, type.decode(bytes, LOOSE), LOOSE))),
  check(bytes, given) {
    const options = { ...given, tables };
    const value = attempt(() => parseJer(type, bytesToText(bytes), options));
    ensure(Object.keys(Object.prototype).length === 0, "no prototype is written to");
    const encoded = value !== undefined && attempt(() => type.encode(value, options));
    // Lenient mode writes a wrong version too, after which a message reads as another.
    if (options.mode === "lenient") return Boolean(encoded);
    // What was received may be written as it came, which only lenient mode is sure to read.
    if (encoded) type.decode(encoded, { ...options, mode: "lenient" });
    return Boolean(encoded);
  },
}));
