import { EncryptedData } from "@rfcwire/cms";
import { SafeContents } from "@rfcwire/cms/pkcs12";
import type { EncryptedPrivateKeyInfo } from "@rfcwire/pkix";
import type { Field, Options } from "@rfcwire/schema";
import { treeOf } from "../reading/details.js";
import { openKey, openWithPassword } from "./pkix-explain.js";
import type { Explanation, Message, Part } from "./protocol.js";

const SEALED = [EncryptedData.definition.name, "PKCS8ShroudedKeyBag"];

const sealedIn = (field: Field): Field[] =>
  SEALED.includes(field.type) ? [field] : field.children.flatMap(sealedIn);

/** The encrypted bags of a PKCS #12 file, opened with `--password`. Its MAC is not checked. */
export async function explainPfx(
  pfx: Message,
  options: Options,
  passwords: readonly string[],
): Promise<Explanation> {
  const parts: Part[] = [];
  const notes: string[] = [];
  const tree = treeOf(pfx);
  for (const { type, path, value } of tree ? sealedIn(tree) : []) {
    const name = path.replace(/^PFX\./, "");
    let message: Message | string = "its content is absent";
    if (type !== SEALED[0]) {
      message = await openKey(value as EncryptedPrivateKeyInfo, passwords, options);
    } else {
      const { contentEncryptionAlgorithm: algorithm, encryptedContent: content } = (
        value as EncryptedData
      ).encryptedContentInfo;
      const holds = ["SafeContents", SafeContents] as const;
      if (content) message = await openWithPassword(holds, algorithm, content, passwords, options);
    }
    if (typeof message === "string") notes.push(`${name} is not opened: ${message}`);
    else parts.push({ name, message });
  }
  return { parts, notes };
}
