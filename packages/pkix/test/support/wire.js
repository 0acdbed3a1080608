// Hand-built DER, so that the tests of the types do not rest on our own encoder.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { hex, tlv as element, utf8 } from "../../../../test/support/bytes.js";

/** A file that scripts/fixtures/pkix-types.sh recorded. */
export const fixture = (name) =>
  new Uint8Array(readFileSync(new URL(`../fixtures/types/${name}`, import.meta.url)));

/** One element. Its parts are bytes or hex. */
export const tlv = (tag, ...parts) =>
  element(tag, ...parts.map((part) => (typeof part === "string" ? hex(part) : part)));

export const seq = (...parts) => tlv(0x30, ...parts);
export const text = (tag, value) => tlv(tag, utf8(value));

/** A name of one attribute, which is a common name unless `type` has the hex of another OID. */
export const name = (value, type = "550403") => seq(tlv(0x31, seq(tlv(6, type), value)));

export const CRITICAL = "0101ff";

/** An extension under id-ce, by the hex of its last arc. */
export const extension = (arc, value, critical = "") =>
  seq(tlv(6, "551d", arc), critical, tlv(4, value));

export const ECDSA_SHA256 = seq("06082a8648ce3d040302");
export const AUTHORITY_KEY = extension("23", "3003800101");
export const SUBJECT_KEY = extension("0e", "040102");

/** A conforming end-entity certificate, with the given fields replaced. */
export function certificate({
  version = "a003020102",
  serial = "01",
  algorithm = ECDSA_SHA256,
  outerAlgorithm = algorithm,
  issuer = name(text(0x0c, "CA")),
  notBefore = text(0x17, "240101000000Z"),
  notAfter = text(0x17, "250101000000Z"),
  subject = name(text(0x0c, "leaf")),
  key = seq("300506032b6570", tlv(3, new Uint8Array(33))),
  uniqueId = "",
  extensions = [],
  allExtensions = [AUTHORITY_KEY, ...extensions],
} = {}) {
  const list = allExtensions.length > 0 ? tlv(0xa3, seq(...allExtensions)) : "";
  const tbs = seq(
    version,
    tlv(2, serial),
    algorithm,
    issuer,
    seq(notBefore, notAfter),
    subject,
    key,
    uniqueId,
    list,
  );
  return seq(tbs, outerAlgorithm, "03020001");
}

/** A conforming CRL, with the given fields replaced. */
export function crl({
  version = "020101",
  outerAlgorithm = ECDSA_SHA256,
  issuer = name(text(0x0c, "CA")),
  nextUpdate = text(0x17, "240201000000Z"),
  entries = "",
  extensions = [],
  allExtensions = [AUTHORITY_KEY, extension("14", "020101"), ...extensions],
} = {}) {
  const list = allExtensions.length > 0 ? tlv(0xa0, seq(...allExtensions)) : "";
  const tbs = seq(
    version,
    ECDSA_SHA256,
    issuer,
    text(0x17, "240101000000Z"),
    nextUpdate,
    entries,
    list,
  );
  return seq(tbs, outerAlgorithm, "03020001");
}

export const crlEntry = (serial, ...extensions) =>
  seq(tlv(2, serial), text(0x17, "240101000000Z"), extensions.length > 0 ? seq(...extensions) : "");

/** The findings as `severity code`. */
export const summary = ({ findings }) =>
  findings.map(({ severity, code }) => `${severity} ${code}`);

/** The Asn1Error that `run` throws. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    expect(error.name, error.stack).to.equal("Asn1Error");
    return error;
  }
  return expect.fail("nothing was thrown");
}
