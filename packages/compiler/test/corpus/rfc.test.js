import { readdirSync, readFileSync } from "node:fs";
import { findModules, liveSchemas, parse, resolve, typeScript } from "@rfcwire/compiler";
import { readSources } from "@rfcwire/compiler/node";
import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";
import { outline, outlineTable, project } from "../support/generated.js";

const filesIn = (...folder) =>
  readdirSync(shared(...folder)).map((name) => shared(...folder, name));
const isError = ({ severity }) => severity === "error";

describe("the modules of the RFCs", () => {
  let sources, parsed, model, live;
  const moduleNamed = (name) => live.findLast((module) => module.name === name);
  before(() => {
    sources = readSources(filesIn("rfc").filter((path) => path.endsWith(".txt"))).filter(
      (source) => findModules(source).length > 0,
    );
    parsed = sources.map(parse);
    model = resolve(parsed.flatMap(({ modules }) => modules));
    live = liveSchemas(model);
  });

  it("all parse", () => {
    expect(parsed.flatMap(({ diagnostics }) => diagnostics).filter(isError)).to.deep.equal([]);
    expect(model.modules.length).to.be.at.least(126);
  });

  it("all compile if their imports are there", () => {
    const errors = model.diagnostics.filter(isError);
    const lacking = new Set(
      errors.filter(({ code }) => code === "unknown-module").map(({ module }) => module),
    );
    const syntax = parsed.flatMap(({ modules }) => modules);
    const importsLacking = (name) =>
      syntax.some(
        (module) => module.name === name && module.imports.some((from) => lacking.has(from.module)),
      );
    const others = errors.filter(
      ({ code, module }) =>
        code !== "unknown-module" && !(code === "broken-dependency" && importsLacking(module)),
    );
    expect(others).to.deep.equal([]);
    const absent = errors
      .filter(({ code }) => code === "unknown-module")
      .map(({ message }) => message.split(" ")[2]);
    expect(syntax.filter(({ name }) => absent.includes(name))).to.deep.equal([]);
    expect(model.modules.length - new Set(errors.map(({ module }) => module)).size).to.be.at.least(
      112,
    );
  });

  it("give the OIDs that the RFCs state", () => {
    expect(moduleNamed("PKIX1Implicit88").values["id-ce-keyUsage"]).to.equal("2.5.29.15");
    expect(moduleNamed("PKIX1Algorithms88").values.sha1WithRSAEncryption).to.equal(
      "1.2.840.113549.1.1.5",
    );
    expect(moduleNamed("IF-MIB").values.ifDescr).to.equal("1.3.6.1.2.1.2.2.1.2");
  });

  for (const [module, type, folder, pattern, rules] of [
    ["PKIX1Explicit88", "Certificate", "pkix/nist-pkits/certs", /\.crt$/, "der"],
    ["PKIX1Explicit-2009", "Certificate", "pkix/nist-pkits/certs", /\.crt$/, "der"],
    ["CryptographicMessageSyntax-2010", "ContentInfo", "cms/rfc4134", /[456]\.\d+\.bin$/, "ber"],
    ["KerberosV5Spec2", "AS-REQ", "kerberos/rusticata", /as-req/, "der"],
    [
      "Lightweight-Directory-Access-Protocol-V3",
      "LDAPMessage",
      "ldap/rusticata",
      /message-.*\.bin$/,
      "ber",
    ],
    ["RFC1157-SNMP", "Message", "snmp/rusticata", /v1/, "ber"],
  ]) {
    it(`read real messages: ${type} of ${module}`, () => {
      const schema = moduleNamed(module).schemas[type];
      const files = filesIn("corpus", folder).filter((path) => pattern.test(path));
      expect(files).to.not.be.empty;
      for (const path of files) {
        const bytes = new Uint8Array(readFileSync(path));
        const value = schema.decode(bytes, { rules });
        if (rules === "der") expect(schema.encode(value), path).to.deep.equal(bytes);
        else
          expect(schema.decode(schema.encode(value, { rules }), { rules }), path).to.deep.equal(
            value,
          );
      }
    });
  }

  it("read an extension through RFC 5912's table", () => {
    const { Certificate } = moduleNamed("PKIX1Explicit-2009").schemas;
    const bytes = readFileSync(shared("corpus/pkix/nist-pkits/certs/GoodCACert.crt"));
    const { valid, value } = Certificate.validate(bytes);
    const table = moduleNamed("PKIX1Implicit-2009").tables.CertExtensions;
    const extensions = value.toBeSigned.extensions.map(({ extnID, extnValue }) =>
      table.decode(extnID, extnValue),
    );
    expect(valid).to.equal(true);
    expect(extensions).to.deep.include({
      kind: "extBasicConstraints",
      id: "2.5.29.19",
      value: { cA: true },
    });
  });

  describe("as TypeScript", () => {
    let files, generated;
    before(() => (generated = project((files = typeScript(model)))));
    after(() => generated.remove());

    it("pass strict tsc", () => {
      expect(generated.typeCheck()).to.deep.equal({ status: 0, stdout: "" });
    });

    it("are what the live back end makes", async () => {
      for (const [index, { types, tables, values }] of model.modules.entries()) {
        const exported = await generated.load(files[index].path);
        const { schemas, tables: liveTables } = live[index];
        for (const { name, identifier } of types)
          expect(outline(exported[identifier]), name).to.deep.equal(outline(schemas[name]));
        for (const { name, identifier } of tables)
          expect(outlineTable(exported[identifier]), name).to.deep.equal(
            outlineTable(liveTables[name]),
          );
        for (const { name, identifier, value } of values)
          expect(exported[identifier], name).to.deep.equal(value);
      }
    });
  });
});
