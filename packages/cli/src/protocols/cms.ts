import * as cms from "@rfcwire/cms";
import { firmwareTables } from "@rfcwire/cms/firmware";
import { pkixTables } from "@rfcwire/pkix";
import type { Schema } from "@rfcwire/schema";
import { check, type Reader, type Settings } from "./protocol.js";
import { guess } from "./shapes.js";

const pkcs12 = () => import("@rfcwire/cms/pkcs12");

export const types = async () => [
  cms,
  await pkcs12(),
  await import("@rfcwire/cms/firmware"),
  await import("@rfcwire/cms/symmetric-keys"),
];

const contentKind = ({ contentType }: cms.ContentInfo) =>
  cms.contentTypes.kindOf(contentType) ?? "ContentInfo";

export function open(settings: Settings): Reader {
  const options = { ...settings.options, tables: [...pkixTables, ...firmwareTables] };
  return {
    options,
    async fromFile(block) {
      const type = guess(block)!.type!;
      const { bytes } = block;
      if (type === "ContentInfo")
        return [check(type, cms.ContentInfo, bytes, options, contentKind)];
      const module: Record<string, unknown> = type in cms ? cms : await pkcs12();
      return [check(type, module[type] as Schema, bytes, options)];
    },
    async explain(message) {
      if (message.type !== "PFX") return undefined;
      const { explainPfx } = await import("./cms-explain.js");
      return explainPfx(message, options, settings.passwords);
    },
  };
}
