import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { liveSchemas, parse, resolve, typeScript } from "@rfcwire/compiler";
import { readSources } from "@rfcwire/compiler/node";
import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";

/** The files that are damaged as published, with the line of the first error. */
const DAMAGED = {
  // Text is missing from the middle of a SEQUENCE.
  "itu-t_h_h245_2006v13_MULTIMEDIA-SYSTEM-CONTROL.asn1": 714,
  "itu-t_h_h245_2011v16_MULTIMEDIA-SYSTEM-CONTROL.asn1": 1395,
  "itu-t_x_x509_2000_AttributeCertificateDefinitions.asn1": 344,
  "itu-t_x_x511_2005_DirectoryAbstractService.asn1": 300,
  // Scraps of HTML stand in place of ASN.1.
  "itu-t_x_x501_2012_InformationFramework.asn1": 369,
  "itu-t_x_x509_2005_CertificateExtensions.asn1": 366,
};

describe("the modules of ITU-T, ISO, OASIS and ETSI", () => {
  let parsed;
  before(() => {
    const names = readdirSync(shared("asn1-modules")).filter((name) => name.endsWith(".asn1"));
    parsed = readSources(names.map((name) => shared("asn1-modules", name))).map(parse);
  });

  it("parse, but for those that are damaged", () => {
    const errors = parsed.flatMap(
      ({ diagnostics }) => diagnostics.find(({ severity }) => severity === "error") ?? [],
    );
    expect(
      Object.fromEntries(errors.map(({ file, line }) => [basename(file), line])),
    ).to.deep.equal(DAMAGED);
    const withModules = parsed.filter(({ modules }) => modules.length > 0).length;
    expect(parsed.length - withModules, "files in X.692's notation").to.equal(4);
    expect(1 - errors.length / withModules).to.be.at.least(0.97);
  });

  it("give legal schemas for all that their imports allow", () => {
    const model = resolve(parsed.flatMap(({ modules }) => modules));
    const schemas = liveSchemas(model).flatMap((module) => Object.values(module.schemas));
    expect(schemas.length).to.be.above(4900);
    expect(schemas.filter((schema) => schema.validate(new Uint8Array()).valid)).to.deep.equal([]);
    expect(typeScript(model)).to.have.length(model.modules.length);
  });
});
