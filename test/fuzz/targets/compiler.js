// Every stage of the compiler, and the schemas that come out. Faults are diagnostics: none throws.
import { readFileSync } from "node:fs";
import { bytesToText } from "@rfcwire/schema";
import { exercise } from "../../../packages/compiler/test/support/stages.js";
import { fixtures } from "../seeds.js";

const check = (bytes) => exercise(bytesToText(bytes)).every(({ severity }) => severity !== "error");

const seeds = [
  ...fixtures("compiler", /\.asn1$/),
  ...fixtures("docs", /\.asn1$/),
  readFileSync(new URL("../every-kind.asn1", import.meta.url)),
].map((file) => String(file).replaceAll("ENVIRONMENT", "AUTOMATIC"));

export const targets = [{ name: "modules", format: "text", seeds, check }];
