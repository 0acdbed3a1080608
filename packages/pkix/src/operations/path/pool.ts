import { nameKey } from "../../reading/name-match.js";
import type { Name } from "../../types/name.js";
import { append } from "../sources.js";

/** Things by the key of a name. Each is prepared only when its name is first asked for. */
export class Pool<Source, Item> {
  readonly #sources = new Map<string, Source[]>();
  readonly #items = new Map<string, readonly Item[]>();
  readonly #prepare: (sources: Source[]) => Item[];

  constructor(
    sources: readonly Source[],
    nameOf: (source: Source) => Name,
    prepare: (sources: Source[]) => Item[],
  ) {
    for (const source of sources) append(this.#sources, nameKey(nameOf(source)), source);
    this.#prepare = prepare;
  }

  named(key: string): readonly Item[] {
    let items = this.#items.get(key);
    if (!items) this.#items.set(key, (items = this.#prepare(this.#sources.get(key) ?? [])));
    return items;
  }
}
