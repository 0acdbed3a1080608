import { anyExtendedKeyUsage } from "@rfcwire/oid-registry";
import {
  any,
  type Bytes,
  implicit,
  named,
  objectIdentifier,
  octetString,
  optional,
  sequence,
  sequenceOf,
  utf8String,
} from "@rfcwire/schema";
import { readTrusted } from "../../reading/files.js";
import { nameKey } from "../../reading/name-match.js";
import type { Certificate } from "../../types/certificate.js";
import { invalidArgument } from "../errors.js";
import { purposeId } from "../purposes.js";
import { decoding, hasMember, isEncoded, listOf, toCertificates } from "../sources.js";
import type { Anchor } from "./check.js";
import { toEntry } from "./entry.js";
import { Pool } from "./pool.js";
import type { PathOptions, TrustAnchor } from "./types.js";

/** The purposes that a certificate is, and is not, trusted for in OpenSSL's bundles. */
interface TrustSettings {
  readonly trust?: readonly string[];
  readonly reject?: readonly string[];
  readonly alias?: string;
  readonly keyid?: Bytes;
  readonly other?: readonly Bytes[];
}
const TrustSettings = named(
  "TrustSettings",
  sequence<TrustSettings>({
    trust: optional(sequenceOf(objectIdentifier())),
    reject: optional(implicit(0, sequenceOf(objectIdentifier()))),
    alias: optional(utf8String()),
    keyid: optional(octetString()),
    other: optional(implicit(1, sequenceOf(any()))),
  }),
  { rules: "ber" },
);

/** Without a purpose, a certificate that is rejected for any is not trusted. */
function isTrusted(settings: Uint8Array, options: PathOptions): boolean {
  const { trust, reject = [] } = TrustSettings.decode(settings, decoding(options));
  const purpose = options.purpose && purposeId(options.purpose);
  const applies = (id: string) => !purpose || id === purpose || id === anyExtendedKeyUsage;
  return !reject.some(applies) && (!trust || trust.some(applies));
}

function checkBareAnchor(anchor: Exclude<TrustAnchor, Certificate>): TrustAnchor {
  if (anchor.name?.kind === "rdnSequence" && hasMember(anchor.publicKey, "subjectPublicKey")) {
    return anchor;
  }
  throw invalidArgument("An anchor's name is a Name, and its publicKey a SubjectPublicKeyInfo");
}

function toAnchor(source: TrustAnchor, options: PathOptions): Anchor {
  if ("name" in source) {
    return { source, subject: nameKey(source.name), publicKey: source.publicKey, entry: undefined };
  }
  const entry = toEntry(source, options);
  return { source, subject: entry.subject, publicKey: entry.tbs.subjectPublicKeyInfo, entry };
}

/** The caller's anchors, without those that their bundle distrusts. */
export function anchorsOf(options: PathOptions): Pool<TrustAnchor, Anchor> {
  return new Pool(
    listOf(options.trustAnchors).flatMap((each): TrustAnchor[] => {
      if (isEncoded(each)) {
        return readTrusted(each, (settings) => isTrusted(settings, options), decoding(options));
      }
      return hasMember(each, "publicKey") ? [checkBareAnchor(each)] : toCertificates(each, options);
    }),
    (source) => ("name" in source ? source.name : source.tbsCertificate.subject),
    (sources) => sources.map((source) => toAnchor(source, options)),
  );
}
