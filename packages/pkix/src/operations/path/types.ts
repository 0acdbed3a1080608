import type { BytesLike } from "@rfcwire/schema";
import type { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import type { Certificate } from "../../types/certificate.js";
import type { CertificateList } from "../../types/crl.js";
import type { Name } from "../../types/name.js";
import type { OCSPResponse } from "../../types/ocsp.js";
import type { NameConstraintsSource } from "../build/names.js";
import type { CryptoOptions } from "../crypto/algorithms.js";
import type { KeyUsageName, Purpose } from "../purposes.js";
import type { CertificateSource, Many } from "../sources.js";

/**
 * What is trusted. A certificate's own validity, usages and constraints are enforced; a bare name
 * and key is trusted without limit.
 */
export type TrustAnchor =
  Certificate | { readonly name: Name; readonly publicKey: SubjectPublicKeyInfo };

export interface PathOptions extends CryptoOptions {
  /** Certificates, bundles, or names with keys. There is no default store. */
  readonly trustAnchors: Many<CertificateSource | TrustAnchor>;
  /** Certificates that may help, in any order, and those of separate CRL signers. Not trusted. */
  readonly intermediates?: Many<CertificateSource>;
  /** Default: now. */
  readonly at?: Date;
  /** Complete, delta and indirect CRLs. */
  readonly crls?: Many<CertificateList | string | BytesLike>;
  readonly ocspResponses?: Many<OCSPResponse | BytesLike>;
  /**
   * Which certificates below the anchor must be known not to be revoked: all (`"require"`), the
   * leaf (`"leaf"`), or those that a given CRL or response speaks of (`"if-available"`). The default
   * is `"require"` once `crls` or `ocspResponses` is given, even empty.
   */
  readonly revocation?: "require" | "leaf" | "if-available";
  /** A DNS name or IP address that the leaf's alternative names must cover. */
  readonly host?: string;
  /** A mail address that the leaf must have. */
  readonly email?: string;
  /** An extended key usage that the leaf, and each CA that has that extension, must allow. */
  readonly purpose?: Purpose;
  /** Bits that the leaf's key usage must have, if it has that extension. */
  readonly keyUsage?: readonly KeyUsageName[];
  /** OIDs of acceptable policies. The path must be valid for one of them. Default: any. */
  readonly policies?: readonly string[];
  /** The path must be valid for some policy. Default: whether `policies` is given. */
  readonly requireExplicitPolicy?: boolean;
  readonly inhibitPolicyMapping?: boolean;
  readonly inhibitAnyPolicy?: boolean;
  /** Constraints on all names below the anchor. */
  readonly nameConstraints?: NameConstraintsSource;
  /** OIDs of critical extensions that you check yourself. */
  readonly handledExtensions?: readonly string[];
  /** The most certificates below the anchor. Default 16. */
  readonly maxDepth?: number;
  /** Bounds the search. A signature counts 4,000, a comparison 1. Default 1,000,000. */
  readonly maxWork?: number;
}

/** Why a path is refused. */
export type PathFailureCode =
  | "bad-signature"
  | "email-mismatch"
  | "expired"
  | "host-mismatch"
  | "issuer-not-found"
  | "key-usage"
  | "limit-exceeded"
  | "malformed-certificate"
  | "name-constraints"
  | "not-a-ca"
  | "not-yet-valid"
  | "path-length"
  | "policy"
  | "purpose"
  | "revocation-unknown"
  | "revoked"
  | "unknown-critical-extension"
  | "unsupported-algorithm"
  | "untrusted-root"
  | "weak-algorithm";

/** Which certificate failed, and why. */
export interface PathFailure {
  readonly code: PathFailureCode;
  /** Names the certificate and the cause. */
  readonly message: string;
  /** The clause, such as `RFC 5280 §6.1.3`. */
  readonly spec: string;
  readonly certificate: Certificate;
  /** Its place in the path: 0 is the leaf. */
  readonly depth: number;
}

/** A path that has passed validation. */
export interface ValidPath {
  readonly valid: true;
  /** From the leaf up to the anchor's certificate, if the anchor is one. */
  readonly path: readonly Certificate[];
  readonly anchor: TrustAnchor;
  /** The leaf's key, with any DSA parameters that it inherits. */
  readonly publicKey: SubjectPublicKeyInfo;
  /** The acceptable policies for which the path is valid, in the anchor's terms. */
  readonly policies: readonly string[];
  /** For each certificate below the anchor, from the leaf: whether its status was established. */
  readonly revocation: readonly ("good" | "unchecked")[];
}

export type PathResult = ValidPath | { readonly valid: false; readonly failure: PathFailure };
