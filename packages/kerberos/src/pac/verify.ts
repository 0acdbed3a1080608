import { type Bytes, type Options } from "@rfcwire/schema";
import { equalSecrets } from "../crypto/algorithm.js";
import { keysFrom, type KeySource } from "../crypto/key-source.js";
import { keyUsages } from "../crypto/key-usages.js";
import { algorithmFor, checksum, type CryptoOptions, describe } from "../crypto/operations.js";
import { KerberosError } from "../errors.js";
import { authorizationDataTypes } from "../numbers.js";
import { formatPrincipal } from "../principal.js";
import { AdIfRelevant, type AuthorizationDataElement } from "../types/authorization-data.js";
import { EncTicketPart } from "../types/ticket.js";
import type { PacClientInfo, PacSignature } from "./buffers.js";
import { type BufferKind, BUFFERS, type Pac, type PacBufferValues, readPac } from "./read.js";

const IF_RELEVANT = authorizationDataTypes["AD-IF-RELEVANT"];
const WIN2K_PAC = authorizationDataTypes["AD-WIN2K-PAC"];

export type PacSignatureKind =
  "serverSignature" | "kdcSignature" | "ticketSignature" | "fullSignature";

/** The keys that a PAC is signed with. A password needs its `salt` here. */
export interface PacKeys {
  /** The service's, which also opened the ticket. */
  readonly server: KeySource;
  /** That of krbtgt. A service does not have it. */
  readonly kdc?: KeySource;
}

/** A PAC that belongs to its ticket. */
export interface VerifiedPac extends Pac {
  /** The signatures that were checked. All of them hold. */
  readonly verified: readonly PacSignatureKind[];
}

const invalid = (message: string) => new KerberosError("invalid-pac", message);

/** The PAC's element, and the container that it is in. */
function locate({ authorizationData = [] }: EncTicketPart, options?: Options) {
  const places = authorizationData.flatMap((container) => {
    const elements =
      container.adType === IF_RELEVANT ? AdIfRelevant.decode(container.adData, options) : [];
    return elements
      .filter(({ adType }) => adType === WIN2K_PAC)
      .map((element) => ({ container, elements, element }));
  });
  // A client can have the KDC copy elements of its own into a ticket, so none of several is trusted.
  if (places.length > 1) throw invalid(`The ticket has ${places.length} PACs`);
  return places.at(0);
}

/**
 * The bytes of an opened ticket's PAC, if it has one.
 * @throws KerberosError if it has several; Asn1Error
 */
export function findPac(ticket: EncTicketPart, options?: Options): Bytes | undefined {
  return locate(ticket, options)?.element.adData;
}

/** What the ticket signature is over: the ticket, with one zero byte for its PAC. MS-PAC §2.8.2 */
function withoutPac(
  ticket: EncTicketPart,
  place: NonNullable<ReturnType<typeof locate>>,
  options?: Options,
): Bytes {
  const replace = (
    list: readonly AuthorizationDataElement[],
    target: AuthorizationDataElement,
    adData: Bytes,
  ) => list.map((element) => (element === target ? { adType: element.adType, adData } : element));
  const container = AdIfRelevant.encode(
    replace(place.elements, place.element, new Uint8Array(1)),
    options,
  );
  return EncTicketPart.encode(
    {
      ...ticket,
      authorizationData: replace(ticket.authorizationData!, place.container, container),
    },
    options,
  );
}

/**
 * The PAC as it was signed: with zeros after the type of each of these signatures. That takes in
 * the identifier of a read-only domain controller, which is filled in with the signature.
 */
function zeroed(bytes: Bytes, { buffers }: Pac, ...kinds: PacSignatureKind[]): Bytes {
  const copy = new Uint8Array(bytes);
  for (const {
    kind,
    offset,
    bytes: { length },
  } of buffers) {
    if (kinds.includes(kind as PacSignatureKind)) copy.fill(0, offset + 4, offset + length);
  }
  return copy;
}

function optionalBuffer<Kind extends BufferKind>(
  pac: Pac,
  kind: Kind,
): PacBufferValues[Kind] | undefined {
  const found = pac.buffers.filter(({ type }) => type === BUFFERS[kind].type);
  if (found.length > 1) throw invalid(`The PAC has ${found.length} ${kind} buffers`);
  if (found[0]?.kind === "invalid") throw found[0].error;
  return found[0]?.value as PacBufferValues[Kind] | undefined;
}

function requiredBuffer<Kind extends BufferKind>(pac: Pac, kind: Kind): PacBufferValues[Kind] {
  const value = optionalBuffer(pac, kind);
  if (value === undefined) throw invalid(`The PAC has no ${kind} buffer`);
  return value;
}

function checkClient({ name, authtime }: PacClientInfo, ticket: EncTicketPart): void {
  // KDCs differ on escaping, and add the realm for S4U2self across realms.
  const names = [ticket.cname.nameString.join("/"), formatPrincipal({ name: ticket.cname })];
  const sameName = names.some((own) => name === own || name === `${own}@${ticket.crealm}`);
  if (!sameName || Math.floor(Number(authtime) / 1000) * 1000 !== ticket.authtime.getTime()) {
    throw invalid("The PAC's client name or time of authentication is not the ticket's");
  }
}

/**
 * Reads an opened ticket's PAC, checks its server signature, and checks that it names the ticket's
 * client. Given the KDC's key, it checks the other signatures that the PAC has too. MS-PAC §2.8
 * @throws KerberosError, Asn1Error
 */
export async function verifyPac(
  ticket: EncTicketPart,
  keys: PacKeys,
  options?: CryptoOptions,
): Promise<VerifiedPac> {
  const place = locate(ticket, options);
  if (!place) throw invalid("The ticket has no PAC");
  const bytes = place.element.adData;
  const pac = readPac(bytes);
  const verified: PacSignatureKind[] = [];

  const verify = async (
    kind: PacSignatureKind,
    signature: PacSignature,
    source: KeySource,
    data: Bytes,
  ) => {
    // Only a key of the checksum's own type will do, so that nobody can choose a weaker one.
    const { etype } = algorithmFor("cksumtype", signature.cksumtype, options);
    const candidates = await keysFrom(source, { etype }, options);
    if (candidates.length === 0) {
      throw new KerberosError(
        "key-not-found",
        `The PAC's ${kind} needs a key of ${describe("etype", etype)}`,
      );
    }
    for (const key of candidates) {
      const expected = await checksum(key, keyUsages.nonKerberosChecksum, data, options);
      if (equalSecrets(expected.checksum, signature.checksum)) return void verified.push(kind);
    }
    throw new KerberosError("integrity-failed", `The PAC's ${kind} does not hold`);
  };

  const server = requiredBuffer(pac, "serverSignature");
  const kdc = requiredBuffer(pac, "kdcSignature");
  await verify(
    "serverSignature",
    server,
    keys.server,
    zeroed(bytes, pac, "serverSignature", "kdcSignature"),
  );
  if (keys.kdc) {
    await verify("kdcSignature", kdc, keys.kdc, server.checksum);
    const overTicket = optionalBuffer(pac, "ticketSignature");
    if (overTicket)
      await verify("ticketSignature", overTicket, keys.kdc, withoutPac(ticket, place, options));
    const full = optionalBuffer(pac, "fullSignature");
    if (full) {
      const data = zeroed(bytes, pac, "serverSignature", "kdcSignature", "fullSignature");
      await verify("fullSignature", full, keys.kdc, data);
    }
  }
  checkClient(requiredBuffer(pac, "clientInfo"), ticket);
  return { ...pac, verified };
}
