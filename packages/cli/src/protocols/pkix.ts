import * as pkix from "@rfcwire/pkix";
import type { Schema } from "@rfcwire/schema";
import { type Block, isEncrypted } from "../input/blocks.js";
import { check, type Reader, type Settings } from "./protocol.js";
import { guess } from "./shapes.js";

export const types = async () => [
  pkix,
  await import("@rfcwire/pkix/crmf"),
  await import("@rfcwire/pkix/cmp"),
];

const pemKeys = () => import("./pkix-pem-key.js");

export function open(settings: Settings): Reader {
  const options = { ...settings.options, tables: pkix.pkixTables };
  return {
    options,
    async fromFile(block) {
      if (isEncrypted(block)) return [(await pemKeys()).pemKeyMessage(block)];
      const type = guess(block)!.type!;
      const module = type === "PKIMessage" ? await import("@rfcwire/pkix/cmp") : pkix;
      const schema = (module as Record<string, unknown>)[type] as Schema;
      return [check(type, schema, block.bytes, options)];
    },
    async explain(message) {
      if (message.type === "EncryptedPemKey")
        return (await pemKeys()).openPemKey(message.value as Block, settings.passwords, options);
      const { explainPkix } = await import("./pkix-explain.js");
      return explainPkix(message, options, settings.passwords);
    },
  };
}
