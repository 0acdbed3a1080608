import type { CaptureItem, Reported } from "../reading/items.js";
import { count } from "../terminal.js";

export class Verdicts {
  messages = 0;
  invalid = 0;
  warned = 0;

  add(valid: boolean, hasFindings: boolean): void {
    this.messages++;
    if (!valid) this.invalid++;
    else if (hasFindings) this.warned++;
  }

  toString(): string {
    const { messages, invalid, warned } = this;
    const valid = `${digits(messages - invalid)} valid${warned ? ` (${digits(warned)} with warnings)` : ""}`;
    return `${count(messages, "message")}: ${valid}${invalid ? `, ${digits(invalid)} invalid` : ""}`;
  }
}

const digits = (number: number) => count(number, "", "").trim();

/** The lines on stderr that end a run. */
export class Summary {
  readonly verdicts = new Verdicts();
  /** Things that went unchecked, such as gaps. */
  problems = 0;
  readonly #operations = new Map<string, Map<string, number>>();
  readonly #encrypted = { tls: { stretches: 0, bytes: 0 }, sasl: { stretches: 0, bytes: 0 } };
  #signed = 0;
  #unread = 0;

  addMessage({ protocol, origin, message }: Reported): void {
    const row =
      origin?.transport === "udp" && protocol === "ldap" ? "cldap" : (origin?.service ?? protocol);
    let operations = this.#operations.get(row);
    if (!operations) this.#operations.set(row, (operations = new Map()));
    const operation = message.operation ?? message.type;
    operations.set(operation, (operations.get(operation) ?? 0) + 1);
    if (origin?.signed) this.#signed++;
  }

  addCapture({ tally }: CaptureItem): void {
    for (const layer of ["tls", "sasl"] as const) {
      this.#encrypted[layer].stretches += tally.encrypted[layer].stretches;
      this.#encrypted[layer].bytes += tally.encrypted[layer].bytes;
    }
    this.#unread += tally.unread;
  }

  lines(): string[] {
    const byName = <T>(map: Map<string, T>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
    const lines = byName(this.#operations).map(([row, operations]) => {
      const total = [...operations.values()].reduce((a, b) => a + b);
      const list = byName(operations).map(([name, number]) => `${name} ${number}`);
      return `${row}: ${count(total, "message")} (${list.join(", ")})`;
    });
    if (this.#signed) lines.push(`inside signed SASL buffers: ${count(this.#signed, "message")}`);
    const { tls, sasl } = this.#encrypted;
    for (const [name, { stretches, bytes }] of [
      ["TLS", tls] as const,
      ["sealed SASL", sasl] as const,
    ]) {
      if (stretches === 0) continue;
      lines.push(
        `encrypted (${name}): ${count(stretches, "stretch", "stretches")}, ${count(bytes, "byte")}`,
      );
    }
    if (this.#unread) lines.push(`not in any whole message: ${count(this.#unread, "byte")}`);
    if (this.verdicts.messages > 0) {
      const unchecked = this.problems
        ? `; ${count(this.problems, "part")} could not be checked`
        : "";
      lines.push(`${this.verdicts}${unchecked}`);
    }
    return lines;
  }
}
