import type { Endpoint } from "@rfcwire/capture";
import type { Service } from "../protocols/protocol.js";

/** What `--port` can say of a port. */
export type PortUse = Service | "none";

const WELL_KNOWN: ReadonlyMap<number, Service> = new Map([
  [88, "kerberos"],
  [161, "snmp"],
  [162, "snmp"],
  [389, "ldap"],
  [464, "kpasswd"],
  [3268, "ldap"],
]);
/** LDAP and SNMP (RFC 6353) inside TLS from the first byte. */
const TLS_PORTS = [636, 3269, 10161, 10162];
const MAX_LEARNED = 4096;

export const isTlsPort = (port: number): boolean => TLS_PORTS.includes(port);

/** What the ports of one transport carry. */
export class Ports {
  readonly #given: ReadonlyMap<number, PortUse>;
  /** Servers on other ports that were known by their bytes: port, address, service. */
  readonly #learned = new Map<number, Map<string, Service>>();
  #learnedCount = 0;

  constructor(given: ReadonlyMap<number, PortUse>) {
    this.#given = given;
  }

  /** What `--port` says. It settles the matter. */
  given(a: Endpoint, b: Endpoint): PortUse | undefined {
    return this.#given.get(b.port) ?? this.#given.get(a.port);
  }

  /** What a server at this endpoint is taken to speak, unless its bytes show something else. */
  expected(server: Endpoint): Service | undefined {
    return WELL_KNOWN.get(server.port) ?? this.#learned.get(server.port)?.get(server.address);
  }

  /** The same where either could be the server. A system port outranks a higher one. */
  expectedOfEither(a: Endpoint, b: Endpoint): Service | undefined {
    const [low, high] = a.port < b.port ? [a, b] : [b, a];
    // A client picks any port that is free, 3268 too.
    if (high.port === 3268) return this.expected(low);
    return this.expected(low) ?? (low.port < 1024 ? undefined : this.expected(high));
  }

  /** From now on, a broken message to or from this server is a fault and not other traffic. */
  learn(server: Endpoint, service: Service): void {
    if (this.#learnedCount >= MAX_LEARNED) return;
    const servers = this.#learned.get(server.port) ?? new Map<string, Service>();
    this.#learned.set(server.port, servers);
    if (!servers.has(server.address)) this.#learnedCount++;
    servers.set(server.address, service);
  }
}
