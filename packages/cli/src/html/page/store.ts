// The blocks of data in the page, unpacked when they are needed.
import type { Detail, Index } from "../data.js";
import { countWhile } from "./search.js";

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

function unpack<T>(block: Element): Promise<T> {
  const packed = new Response(fromBase64(block.textContent)).body!;
  return new Response(packed.pipeThrough(new DecompressionStream("deflate"))).json();
}

function wordsOf({ parts, marks, notes }: Detail): string {
  const fields = parts.flatMap(({ rows }) => rows.map(([, name, text]) => `${name} ${text}`));
  const findings = marks.map(({ code, message, where }) => `${code} ${message} ${where}`);
  return [...fields, ...findings, ...notes].join("\n");
}

export class Store {
  readonly #blocks: readonly Element[];
  /** The first entry of each block. */
  readonly #starts: number[] = [];
  #last?: { readonly block: number; readonly details: Promise<Detail[]> };
  #texts?: Promise<string[]>;

  static async open(): Promise<Store> {
    const blocks = [...document.querySelectorAll('script[type="text/plain"]')];
    return new Store(await unpack<Index>(blocks.pop()!), blocks);
  }

  private constructor(
    readonly index: Index,
    blocks: readonly Element[],
  ) {
    this.#blocks = blocks;
    let start = 0;
    for (const size of index.blocks) {
      this.#starts.push(start);
      start += size;
    }
  }

  async detail(entry: number): Promise<Detail> {
    const block = countWhile(this.#starts.length, (each) => this.#starts[each] <= entry) - 1;
    if (this.#last?.block !== block) this.#last = { block, details: unpack(this.#blocks[block]) };
    return (await this.#last.details)[entry - this.#starts[block]];
  }

  /** All the text of each entry, in lower case. */
  texts(): Promise<string[]> {
    return (this.#texts ??= this.#readTexts());
  }

  async #readTexts(): Promise<string[]> {
    const texts: string[] = [];
    for (const block of this.#blocks) {
      for (const detail of await unpack<Detail[]>(block)) {
        const { name, place } = this.index.entries[texts.length];
        texts.push(`${name} ${place} ${wordsOf(detail)}`.toLowerCase());
      }
    }
    return texts;
  }
}
