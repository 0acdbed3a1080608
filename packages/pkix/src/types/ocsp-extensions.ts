import {
  type Bytes,
  explicit,
  generalizedTime,
  ia5String,
  integer,
  objectIdentifier,
  octetString,
  optional,
  type PreciseDate,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { rfc6960 } from "../specifications.js";
import { AlgorithmIdentifier } from "./algorithm.js";
import { AuthorityInfoAccessSyntax } from "./key-extensions.js";
import { Name } from "./name.js";

/** Ties a response to its request. RFC 6960 §4.4.1 */
export type Nonce = Bytes;
/** Ties a response to its request. RFC 6960 §4.4.1 */
export const Nonce = rfc6960<Nonce>("Nonce", "4.4.1", octetString());

/** The CRL on which a status rests. RFC 6960 §4.4.2 */
export interface CrlID {
  readonly crlUrl?: string;
  readonly crlNum?: bigint;
  readonly crlTime?: PreciseDate;
}
/** The CRL on which a status rests. RFC 6960 §4.4.2 */
export const CrlID = rfc6960(
  "CrlID",
  "4.4.2",
  sequence<CrlID>({
    crlUrl: optional(explicit(0, ia5String())),
    crlNum: optional(explicit(1, integer())),
    crlTime: optional(explicit(2, generalizedTime())),
  }),
);

/** The types of response that a client understands. RFC 6960 §4.4.3 */
export type AcceptableResponses = readonly string[];
/** The types of response that a client understands. RFC 6960 §4.4.3 */
export const AcceptableResponses = rfc6960<AcceptableResponses>(
  "AcceptableResponses",
  "4.4.3",
  sequenceOf(objectIdentifier()),
);

/** How far back a responder keeps the status of expired certificates. RFC 6960 §4.4.4 */
export type ArchiveCutoff = PreciseDate;
/** How far back a responder keeps the status of expired certificates. RFC 6960 §4.4.4 */
export const ArchiveCutoff = rfc6960<ArchiveCutoff>("ArchiveCutoff", "4.4.4", generalizedTime());

/** Where a responder should pass a request on to. RFC 6960 §4.4.6 */
export interface ServiceLocator {
  readonly issuer: Name;
  /** Optional in the RFC's text, though not in its module. */
  readonly locator?: AuthorityInfoAccessSyntax;
}
/** Where a responder should pass a request on to. RFC 6960 §4.4.6 */
export const ServiceLocator = rfc6960(
  "ServiceLocator",
  "4.4.6",
  sequence<ServiceLocator>({
    issuer: Name,
    locator: optional(AuthorityInfoAccessSyntax),
  }),
);

/** A signature algorithm that a client prefers, and the kind of key for it. RFC 6960 §4.4.7.1 */
export interface PreferredSignatureAlgorithm {
  readonly sigIdentifier: AlgorithmIdentifier;
  readonly certIdentifier?: AlgorithmIdentifier;
}
/** A signature algorithm that a client prefers, and the kind of key for it. RFC 6960 §4.4.7.1 */
export const PreferredSignatureAlgorithm = rfc6960(
  "PreferredSignatureAlgorithm",
  "4.4.7.1",
  sequence<PreferredSignatureAlgorithm>({
    sigIdentifier: AlgorithmIdentifier,
    certIdentifier: optional(AlgorithmIdentifier),
  }),
);

/** The signature algorithms that a client prefers, in order. RFC 6960 §4.4.7.1 */
export type PreferredSignatureAlgorithms = readonly PreferredSignatureAlgorithm[];
/** The signature algorithms that a client prefers, in order. RFC 6960 §4.4.7.1 */
export const PreferredSignatureAlgorithms = rfc6960<PreferredSignatureAlgorithms>(
  "PreferredSignatureAlgorithms",
  "4.4.7.1",
  sequenceOf(PreferredSignatureAlgorithm),
);
