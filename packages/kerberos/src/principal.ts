import { Asn1Error } from "@rfcwire/schema";
import { nameTypes } from "./numbers.js";
import type { PrincipalName, Realm } from "./types/basic.js";

/** A name together with its realm. */
export interface Principal {
  readonly name: PrincipalName;
  readonly realm: Realm;
}

export interface ParsePrincipalOptions {
  /** The realm, where the text names none. */
  readonly realm?: Realm;
  /**
   * Default: `KRB_NT_SRV_INST` for `krbtgt/…`, `KRB_NT_WELLKNOWN` for `WELLKNOWN/…`, and otherwise
   * `KRB_NT_PRINCIPAL`. With `KRB_NT_ENTERPRISE`, the first `@` and any `/` are part of the name.
   */
  readonly nameType?: number;
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "n", "\t": "t", "\b": "b", "\0": "0" };
const ESCAPED: Readonly<Record<string, string>> = { n: "\n", t: "\t", b: "\b", 0: "\0" };

function escape(text: string): string {
  return text.replace(/[/@\\\n\t\b\0]/g, (character) => `\\${ESCAPES[character] ?? character}`);
}

/** `HTTP/www.example.com@EXAMPLE.COM`, with the escapes of RFC 1964 §2.1.1. The realm may be left out. */
export function formatPrincipal({
  name,
  realm,
}: {
  readonly name: PrincipalName;
  readonly realm?: Realm;
}): string {
  return name.nameString.map(escape).join("/") + (realm === undefined ? "" : `@${escape(realm)}`);
}

/**
 * Reads the text form of RFC 1964 §2.1.1.
 * @throws Asn1Error
 */
export function parsePrincipal(text: string, options: ParsePrincipalOptions = {}): Principal {
  const fault = (message: string, offset: number) =>
    new Asn1Error({
      code: "kerberos-invalid-principal",
      path: "Principal",
      offset,
      message,
      spec: "RFC 1964 §2.1.1",
    });
  if (text === "" || text[0] === "@") throw fault("the name is empty", 0);

  const enterprise = options.nameType === nameTypes.KRB_NT_ENTERPRISE;
  const nameString: string[] = [];
  let literalAt = enterprise;
  let inRealm = false;
  let part = "";
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") {
      if (++at === text.length) throw fault("the text ends in a backslash", at - 1);
      part += ESCAPED[text[at]] ?? text[at];
      if (text[at] === "@") literalAt = false;
    } else if (inRealm && (character === "@" || character === "/")) {
      throw fault(`the realm has an unescaped ${character}`, at);
    } else if (character === "@" ? !literalAt : character === "/" && !enterprise) {
      nameString.push(part);
      part = "";
      inRealm = character === "@";
    } else {
      part += character;
      if (character === "@") literalAt = false;
    }
  }
  if (!inRealm) nameString.push(part);
  const realm = inRealm ? part : options.realm;
  if (realm === undefined)
    throw fault("no realm: add @REALM, or give the realm option", text.length);
  return { name: { nameType: options.nameType ?? usualType(nameString), nameString }, realm };
}

function usualType([first, ...rest]: readonly string[]): number {
  if (first === "krbtgt" && rest.length === 1) return nameTypes.KRB_NT_SRV_INST;
  if (first === "WELLKNOWN" && rest.length > 0) return nameTypes.KRB_NT_WELLKNOWN;
  return nameTypes.KRB_NT_PRINCIPAL;
}

/** Whether two principals are the same one. Case counts and the name type does not. RFC 4120 §6.2 */
export function equalPrincipals(a: Principal, b: Principal): boolean {
  const [first, second] = [a.name.nameString, b.name.nameString];
  return (
    a.realm === b.realm &&
    first.length === second.length &&
    first.every((part, index) => part === second[index])
  );
}
