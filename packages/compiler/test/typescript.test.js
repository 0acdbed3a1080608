import { readFileSync } from "node:fs";
import { analyze, liveSchemas, typeScript } from "@rfcwire/compiler";
import { expect } from "chai";
import { toHex } from "../../../test/support/bytes.js";
import { outline, outlineTable, project } from "./support/generated.js";
import { moduleOf } from "./support/modules.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.asn1`, import.meta.url), "utf8");

describe("the TypeScript back end", () => {
  it("writes a named interface and a schema, as a binding has them", () => {
    const body =
      "AS-REQ ::= [APPLICATION 10] SEQUENCE { msg-type [0] INTEGER (0..9) DEFAULT 1, name Name OPTIONAL, ... }\nName ::= CHOICE { text UTF8String }";
    const [{ path, text }] = typeScript(analyze(moduleOf(body, "IMPLICIT TAGS")), {
      runtime: "rfcwire/schema",
    });
    expect(path).to.equal("M.ts");
    expect(text).to.include('} from "rfcwire/schema";').and.include(`
/** \`Name\`, line 3. */
export type Name = Choice<{
  text: string;
}>;
export const Name: Schema<Name> = named("Name", choice<Name>({
  text: utf8String(),
}));

/** \`AS-REQ\`, line 2. */
export interface AsReq extends Defaults<"msgType">, Extensible {
  readonly msgType: number;
  readonly name?: Name;
}
export const AsReq: Schema<AsReq> = named("AS-REQ", implicit(application(10), sequence<AsReq>({
  msgType: withDefault(implicit(0, integer(range(0, 9))), 1),
  name: optional(Name),
  ...extensible(),
})));
`);
  });

  it("gives schemas and table entries the rules that are asked for, as the other back end does", async () => {
    const body = `T ::= BOOLEAN
      K ::= CLASS { &id INTEGER (0..9) UNIQUE, &Type }
      flag K ::= { &id 1, &Type BOOLEAN }
      Ks K ::= { flag }`;
    // TRUE as 01 is BER, and not DER (X.690 §11.1).
    const bytes = Uint8Array.of(1, 1, 1);
    expect(liveSchemas(analyze(moduleOf(body)))[0].schemas.T.validate(bytes).valid).to.equal(false);

    const model = analyze(moduleOf(body), { rules: "ber" });
    const [{ schemas, tables }] = liveSchemas(model);
    const { load, remove } = project(typeScript(model));
    const generated = await load("M.ts").finally(remove);
    for (const { T, ks } of [{ T: schemas.T, ks: tables.Ks }, generated]) {
      expect([T.decode(bytes), ks.decode(1, bytes).value]).to.deep.equal([true, true]);
      expect(T.validate(bytes, { rules: "der" }).valid).to.equal(false);
    }
  });

  it("gives modules of one name a file each", () => {
    const sources = ["Mod", "MOD", "Mod"].map((name, index) => ({
      name: `${index}`,
      text: moduleOf("", "", name),
    }));
    expect(typeScript(analyze(sources)).map(({ path }) => path)).to.deep.equal([
      "Mod.ts",
      "MOD_2.ts",
      "Mod_3.ts",
    ]);
  });

  describe("on awkward modules", () => {
    const name = "\nglobalThis.escaped = true; \u2028 */";
    const model = analyze(
      ["awkward", "objects", "shop"].map((file) => ({ name, text: fixture(file) })),
    );
    const files = typeScript(model);
    const usage = `
      import { commands } from "./Objects.js";
      import { Order } from "./Shop.js";
      const command = commands.decode(1, undefined);
      export const x: number | undefined = command.kind === "move" ? command.value?.x : 0;
      export const use = () =>
        // @ts-expect-error: a card number is a string
        Order.encode({ orderId: 1, items: [], payment: { kind: "card", value: 5 } });`;
    let generated;
    before(() => (generated = project([...files, { path: "usage.ts", text: usage }])));
    after(() => generated.remove());

    it("passes strict tsc, with types that catch a wrong value", function () {
      this.timeout(120000);
      expect(generated.typeCheck()).to.deep.equal({ status: 0, stdout: "" });
    });

    it("makes what the live back end makes", async () => {
      for (const [index, live] of liveSchemas(model).entries()) {
        const exported = await generated.load(files[index].path);
        const { types, tables, values } = model.modules[index];
        for (const { name, identifier } of types)
          expect(outline(exported[identifier]), name).to.deep.equal(outline(live.schemas[name]));
        for (const { name, identifier } of tables)
          expect(outlineTable(exported[identifier]), name).to.deep.equal(
            outlineTable(live.tables[name]),
          );
        for (const { name, identifier } of values)
          expect(exported[identifier], name).to.deep.equal(live.values[name]);
      }
    });

    it("keeps the module's text and the file's name out of the code", async () => {
      const { attack, private_, sequence, A_B, AB } = await generated.load("Awkward.ts");
      expect(attack).to.equal('*/ "; globalThis.escaped = true; // ${1} ` \\ </script>');
      expect(globalThis.escaped).to.equal(undefined);
      expect([private_, sequence, A_B.definition.name, AB.definition.name]).to.deep.equal([
        "1.3.6.1.4",
        -5n,
        "A-B",
        "AB",
      ]);
    });

    it("loads from either end of a circle of imports", async () => {
      const other = project(files);
      try {
        const { Other } = await other.load("Partner.ts");
        expect(toHex(Other.encode({ back: { kind: "kind", value: null } }))).to.equal(
          "6104a0020500",
        );
      } finally {
        other.remove();
      }
    });
  });
});
