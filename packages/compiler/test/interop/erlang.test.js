// The generated TypeScript against Erlang/OTP's ASN.1 compiler, on the same modules and values.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyze, typeScript } from "@rfcwire/compiler";
import { expect } from "chai";
import fc from "fast-check";
import { hex, toHex } from "../../../../test/support/bytes.js";
import { project } from "../support/generated.js";

const VALUES_PER_TYPE = 60;
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

const pair = (value, term) => ({ value, term });
const binary = (bytes) => `<<${[...bytes]}>>`;

/** Values of a type, each with the Erlang term for it. Tags play no part in either. */
function values(type, constraints = [], depth = 0) {
  const sizes = constraints.find(({ kind }) => kind === "size")?.constraint;
  const length = { minLength: sizes?.min ?? 0, maxLength: sizes?.max ?? (depth > 3 ? 0 : 3) };
  const inner = (part) => values(part, [], depth + 1);
  switch (type.kind) {
    case "reference":
      return values(type.target.type, constraints, depth);
    case "tagged":
    case "constrained":
      return values(type.type, [...constraints, ...(type.constraints ?? [])], depth);
    case "null":
      return fc.constant(pair(null, "'NULL'"));
    case "boolean":
      return fc.boolean().map((value) => pair(value, `${value}`));
    case "integer":
      return (type.as === "number" ? fc.integer(constraints[0]) : fc.bigInt()).map((n) =>
        pair(n, `${n}`),
      );
    case "enumerated":
      return fc
        .constantFrom(...Object.keys(type.named))
        .map((name) => pair(name, `'${name.replace(/[A-Z]/g, "-$&").toLowerCase()}'`));
    case "objectIdentifier":
      return fc
        .array(fc.nat(), { minLength: 1 })
        .map((arcs) => pair(`2.${arcs.join(".")}`, `{2,${arcs}}`));
    case "octetString":
      return fc.uint8Array(length).map((bytes) => pair(bytes, binary(bytes)));
    case "bitString":
      return fc.array(fc.constantFrom(0, 1), { maxLength: 12 }).map((drawn) => {
        const bits = type.named ? drawn.slice(0, drawn.lastIndexOf(1) + 1) : drawn;
        const bytes = new Uint8Array((bits.length + 7) >> 3);
        bits.forEach((bit, index) => (bytes[index >> 3] |= bit << (7 - (index & 7))));
        return pair({ bytes, bitLength: bits.length }, `<<${bits.map((bit) => `${bit}:1`)}>>`);
      });
    case "string":
      return fc
        .string({
          unit: fc.constantFrom(..."aZ9 ?", ...(type.type === "UTF8String" ? "é€😀" : "")),
        })
        .map((text) =>
          pair(
            text,
            type.type === "UTF8String" ? binary(Buffer.from(text)) : `[${[...Buffer.from(text)]}]`,
          ),
        );
    case "sequenceOf":
    case "setOf":
      if (length.maxLength === 0) return fc.constant(pair([], "[]"));
      return fc.array(inner(type.element), length).map((items) =>
        pair(
          items.map(({ value }) => value),
          `[${items.map(({ term }) => term)}]`,
        ),
      );
    case "choice":
      return fc.oneof(
        ...type.members.map(({ name, identifier, type }) =>
          inner(type).map(({ value, term }) =>
            pair({ kind: identifier, value }, `{'${name}',${term}}`),
          ),
        ),
      );
    default: {
      const parts = type.members.map((member) =>
        member.presence === "optional"
          ? fc.option(inner(member.type), { freq: 2 })
          : inner(member.type),
      );
      return fc.tuple(...parts).map((drawn) => {
        const present = type.members.flatMap((member, index) =>
          drawn[index] ? { ...member, ...drawn[index] } : [],
        );
        return pair(
          Object.fromEntries(present.map(({ identifier, value }) => [identifier, value])),
          `{record,${drawn.map((part) => part?.term ?? "asn1_NOVALUE")}}`,
        );
      });
    }
  }
}

/** Compiles a module with both compilers. `erlang` runs calls of its codec, and gives hex or "error". */
async function compileBoth(name, text) {
  const model = analyze(text);
  const generated = project(typeScript(model));
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd: generated.folder, encoding: "utf8" });
  writeFileSync(join(generated.folder, `${name}.asn1`), text);
  run("erlc", "-bber", "+der", `${name}.asn1`);
  const erlang = (calls) => {
    writeFileSync(join(generated.folder, "calls"), calls.map((call) => `{${call}}.\n`).join(""));
    const script = `{ok, Calls} = file:consult("calls"),
      [io:format("~s~n", [case '${name}':Do(Type, Value) of
         {ok, Bytes} when Do =:= encode -> binary:encode_hex(Bytes); {ok, _} -> "ok"; _ -> "error" end])
       || {Do, Type, Value} <- Calls], halt().`;
    return run("erl", "-noshell", "-eval", script).trim().toLowerCase().split("\n");
  };
  return {
    types: model.modules[0].types,
    ours: await generated.load(`${name}.ts`),
    erlang,
    remove: generated.remove,
  };
}

for (const environment of ["EXPLICIT", "IMPLICIT", "AUTOMATIC"]) {
  describe(`erlang-asn1 under ${environment} TAGS`, () => {
    let both;
    before(
      async () =>
        (both = await compileBoth(
          "Tagging",
          fixture("tagging.asn1").replaceAll("ENVIRONMENT", environment),
        )),
    );
    after(() => both?.remove());

    it("writes the same DER for every type, and we read it back", () => {
      const cases = both.types.flatMap(({ name, identifier, type }) =>
        fc
          .sample(values(type), { numRuns: VALUES_PER_TYPE, seed: 680 })
          .map((drawn) => ({ name, identifier, ...drawn })),
      );
      const theirs = both.erlang(cases.map(({ name, term }) => `encode, '${name}', ${term}`));
      expect(theirs).to.have.length(19 * VALUES_PER_TYPE);
      for (const [index, { name, identifier, value, term }] of cases.entries()) {
        const schema = both.ours[identifier];
        expect(toHex(schema.encode(value)), `${name} ${term}`).to.equal(theirs[index]);
        const decoded = schema.decode(hex(theirs[index]));
        if (name === "Bag") expect(decoded).to.have.members(value);
        else expect(decoded, `${name} ${term}`).to.deep.equal(value);
      }
    });

    it("draws the line of a range where we do", () => {
      const tags = environment === "AUTOMATIC" ? ["80", "81"] : ["02", "02"];
      const points = ["01f4", "01f5", "fe0c", "fe0b"].map((x) =>
        hex(`3007 ${tags[0]}02${x} ${tags[1]}0100`),
      );
      const verdicts = ["ok", "error", "ok", "error"];
      expect(both.erlang(points.map((bytes) => `decode, 'Point', ${binary(bytes)}`))).to.deep.equal(
        verdicts,
      );
      expect(
        points.map((bytes) => (both.ours.Point.validate(bytes).valid ? "ok" : "error")),
      ).to.deep.equal(verdicts);
    });
  });
}

describe("erlang-asn1 on a table constraint", () => {
  let both;
  before(async () => (both = await compileBoth("Objects", fixture("objects.asn1"))));
  after(() => both?.remove());

  it("picks the same type for each key", () => {
    const { Request, commands } = both.ours;
    const cases = [
      ["move", { x: 200, y: 7 }, "{record, 1, {record, 200, 7}}"],
      ["move", { x: 1, y: 0 }, "{record, 1, {record, 1, 0}}"],
      ["say", "hi", '{record, 2, <<"hi">>}'],
      ["stop", undefined, "{record, 3, asn1_NOVALUE}"],
    ];
    const theirs = both.erlang(cases.map(([, , term]) => `encode, 'Request', ${term}`));
    for (const [index, [kind, value]] of cases.entries()) {
      const { id, bytes } = commands.encode(kind, value);
      expect(toHex(Request.encode({ code: id, argument: bytes }))).to.equal(theirs[index]);
      const { code, argument } = Request.decode(hex(theirs[index]));
      expect(commands.decode(Number(code), argument)).to.deep.equal({ kind, id, value });
    }
  });

  it("refuses an argument of another key's type, as we do", () => {
    const bytes = hex("3009 020101 a004 0c026869");
    expect(both.erlang([`decode, 'Request', ${binary(bytes)}`])).to.deep.equal(["error"]);
    expect(both.ours.Request.validate(bytes).valid).to.equal(false);
  });
});
