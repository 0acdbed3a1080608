import type { Cli } from "../cli.js";
import { type NamedType, PROTOCOLS } from "../protocols/index.js";
import type { ProtocolName, Reader, Settings } from "../protocols/protocol.js";
import type { PortUse } from "../traffic/ports.js";

/** What one run of `validate` or `inspect` reads with. */
export class Session {
  readonly #readers = new Map<ProtocolName, Reader>();

  constructor(
    readonly cli: Cli,
    readonly settings: Settings,
    readonly ports: ReadonlyMap<number, PortUse>,
    readonly type: NamedType | undefined,
  ) {}

  async reader(protocol: ProtocolName): Promise<Reader> {
    let reader = this.#readers.get(protocol);
    if (!reader) {
      reader = await (await PROTOCOLS[protocol]()).open(this.settings, this.cli);
      this.#readers.set(protocol, reader);
    }
    return reader;
  }
}
