import { idEmailAddress, idOnSmtpUTF8Mailbox } from "@rfcwire/oid-registry";
import { type Bytes, bytesToText, readElement, receivedBytes, utf8String } from "@rfcwire/schema";
import { formatGeneralName } from "../../reading/certificate.js";
import { isNameWithin } from "../../reading/name-match.js";
import type { GeneralName } from "../../types/general-name.js";
import type { GeneralSubtree, NameConstraints } from "../../types/key-extensions.js";
import { Name } from "../../types/name.js";
import { toBigInt } from "../bytes.js";
import { isHostName, splitMailbox, uriHost, withoutWildcard } from "../hosts.js";
import { type Entry, type Fault, fault } from "./entry.js";
import type { Work } from "./work.js";

/**
 * How a name lies to a subtree. A wildcard `"overlaps"` one that has only some of its hosts.
 * `undefined` is for what cannot be told, which no check lets pass.
 */
type Relation = "inside" | "overlaps" | "outside" | undefined;

const inside = (yes: boolean): Relation => (yes ? "inside" : "outside");

const Utf8 = utf8String();

/** A domain in a constraint: empty, a host, or a period and a host. */
function domainBase(base: string): string | undefined {
  return base === "" || isHostName(base.replace(/^\./, "")) ? base.toLowerCase() : undefined;
}

function dnsRelation(text: string, constraint: string): Relation {
  const base = domainBase(constraint);
  if (base === undefined || !isHostName(withoutWildcard(text))) return undefined;
  const name = text.toLowerCase();
  if (base === "" || name === base || name.endsWith(base[0] === "." ? base : `.${base}`)) {
    return "inside";
  }
  const covers = name[0] === "*" && base[0] !== "." && base.replace(/^[^.]*/, "*") === name;
  return covers ? "overlaps" : "outside";
}

/** For mail and URIs a bare domain is that host alone, and a leading period all below it. */
function hostRelation(host: string | undefined, constraint: string): Relation {
  const base = domainBase(constraint);
  if (!base || host === undefined || !isHostName(host)) return undefined;
  return inside(base[0] === "." ? host.toLowerCase().endsWith(base) : host.toLowerCase() === base);
}

function mailRelation(address: string, constraint: string): Relation {
  const name = splitMailbox(address);
  if (!name || !constraint.includes("@")) return hostRelation(name?.domain, constraint);
  // RFC 9549 drops constraints to one mailbox, but CAs that were given one are still held to it.
  const base = splitMailbox(constraint);
  const relation = base && hostRelation(name.domain, base.domain);
  if (relation !== "inside" || name.local === base!.local) return relation;
  // Quoting can spell one mailbox in two ways.
  return `${name.local}${base!.local}`.includes('"') ? undefined : "outside";
}

function addressRelation(address: Bytes, range: Bytes): Relation {
  const size = range.length / 2;
  if (![4, 16].includes(address.length) || ![4, 16].includes(size)) return undefined;
  const mask = range.subarray(size);
  const hostBits = toBigInt(mask.map((byte) => ~byte));
  if ((hostBits & (hostBits + 1n)) !== 0n) return undefined;
  return inside(size === address.length && address.every((b, i) => !((b ^ range[i]) & mask[i])));
}

function relationOf(name: GeneralName, { base, minimum, maximum }: GeneralSubtree): Relation {
  if (minimum !== 0n || maximum !== undefined) return undefined;
  switch (name.kind) {
    case "dNSName":
      return dnsRelation(name.value, base.value as string);
    case "rfc822Name":
      return mailRelation(name.value, base.value as string);
    case "uniformResourceIdentifier":
      return hostRelation(uriHost(name.value), base.value as string);
    case "iPAddress":
      return addressRelation(name.value, base.value as Bytes);
    case "directoryName":
      return inside(isNameWithin(name.value, base.value as Name));
    default:
      return undefined;
  }
}

/** Each type of otherName is a form of its own. */
const formOf = (name: GeneralName) => (name.kind === "otherName" ? name.value.typeId : name.kind);

/** All mail addresses, wherever the certificate has them; an unreadable one is "". RFC 9598 §6 */
export function mailboxesOf({ tbs, extensions }: Entry): { subject: string[]; others: string[] } {
  const others = (extensions.subjectAltName ?? []).flatMap((name) => {
    if (name.kind === "rfc822Name") return [name.value];
    if (name.kind !== "otherName" || name.value.typeId !== idOnSmtpUTF8Mailbox) return [];
    const { valid, value } = Utf8.validate(name.value.value);
    return [valid ? value : ""];
  });
  const subject = tbs.subject.value
    .flat()
    .filter(({ type }) => type === idEmailAddress)
    .map(({ value }) => {
      // IA5String, or the UTF8String that some CAs write.
      const isText = value[0] === 0x16 || value[0] === 0x0c;
      return isText ? bytesToText(readElement(value).contents) : "";
    });
  return { subject, others };
}

function namesOf(entry: Entry): GeneralName[] {
  const { subject, others } = mailboxesOf(entry);
  const { subject: value } = entry.tbs;
  return [
    ...(value.value.length > 0 ? [{ kind: "directoryName", value } as const] : []),
    ...(entry.extensions.subjectAltName ?? []).filter(({ kind }) => kind !== "rfc822Name"),
    ...[...subject, ...others].map((value) => ({ kind: "rfc822Name", value }) as const),
  ];
}

/** What comparing with a name costs: long ones more, so that the budget bounds the time. */
function weightOf({ kind, value }: GeneralName): number {
  if (kind === "directoryName") return 1 + (receivedBytes(Name, value).length >> 3);
  return 1 + (typeof value === "string" ? value.length >> 5 : 0);
}

/** Checks a certificate's names against the constraints of each CA above it. RFC 5280 §6.1.3 */
export function nameConstraintsFault(
  entry: Entry,
  all: readonly NameConstraints[],
  work: Work,
): Fault | undefined {
  if (all.length === 0) return undefined;
  for (const name of namesOf(entry)) {
    const [form, weight] = [formOf(name), weightOf(name)];
    const relations = (subtrees: readonly GeneralSubtree[] = []) => {
      work.spend(weight + subtrees.length);
      return subtrees
        .filter(({ base }) => formOf(base) === form)
        .map((subtree) => {
          work.spend(weight + weightOf(subtree.base));
          return relationOf(name, subtree);
        });
    };
    const refuse = (why: string) => {
      const reason = `has the ${name.kind} ${formatGeneralName(name)}, which ${why}`;
      return fault("name-constraints", reason, "4.2.1.10");
    };
    for (const { permittedSubtrees, excludedSubtrees } of all) {
      const [permitted, excluded] = [relations(permittedSubtrees), relations(excludedSubtrees)];
      if (permitted.includes(undefined) || excluded.includes(undefined)) {
        return refuse("cannot be checked against the name constraints");
      }
      if (excluded.some((each) => each !== "outside")) return refuse("a name constraint excludes");
      if (permitted.length > 0 && !permitted.includes("inside")) {
        return refuse("the name constraints do not permit");
      }
    }
  }
  return undefined;
}
