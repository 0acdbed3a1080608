import { type Bytes, decodePem, type PemBlock } from "@rfcwire/schema";
import { type Cli, CliError } from "../cli.js";
import { filesAt, nameOf, readBytes } from "./files.js";

/** Binary data from a file, out of its text form if it had one. */
export interface Block {
  readonly bytes: Bytes;
  /** The PEM label, if it was PEM. */
  readonly label?: string;
  readonly headers?: PemBlock["headers"];
}

export function blocksOf(bytes: Bytes): Block[] {
  const blocks = bytes[0] === 0x30 ? [] : decodePem(bytes);
  return blocks.length > 0 ? blocks : [{ bytes }];
}

/** The blocks of a file, of stdin, or of all the files in a folder. There is at least one. */
export async function readBlocks(cli: Cli, path: string): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const file of filesAt(path)) blocks.push(...blocksOf(await readBytes(cli, file)));
  if (blocks.length === 0) throw new CliError(`${nameOf(path)} is empty`);
  return blocks;
}
