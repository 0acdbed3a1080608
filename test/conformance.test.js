// The conformance check, on a made-up RFC and bindings of it with one fault each.
import * as asn1 from "@rfcwire/schema";
import { expect } from "chai";
import { audit } from "../scripts/conformance/audit.js";
import { showConstraints } from "../scripts/conformance/constraints.js";
import { parseIntended, reconcile } from "../scripts/conformance/intended.js";
import { compileRfcs } from "../scripts/conformance/reference.js";
import { sortExports } from "../scripts/conformance/shipped.js";

const { allExcept, alphabet, bitString, boolean, choice, enumerated, explicit, extensible } = asn1;
const { implicit, integer, lazy, MAX, nonstandard, oneOf, openTypes, optional, range } = asn1;
const { sequence, sequenceOf, setOf, size, union, utf8String, withDefault } = asn1;

const RFC = `
   A visit is recorded as

      visit ::= SEQUENCE {
         visitor-name  Name,
         -- as on the ticket

Keeper                       Informational                      [Page 1]
\f
RFC 99999                         Zoo                          July 2026

         hours         [0] INTEGER (1..24) }

   (at most a day), and the module is:

   Zoo DEFINITIONS IMPLICIT TAGS ::= BEGIN
     Name ::= UTF8String (SIZE (1..ub-name))
     ub-name INTEGER ::= 64
     Diet ::= ENUMERATED { plants(0), meat(1), ... }
     Traits ::= BIT STRING { tame(0), night-active(1) }
     Keeper ::= CHOICE { name Name, badge [0] INTEGER }
     Animal ::= SEQUENCE {
       name    Name,
       legs    [0] INTEGER (0..100) DEFAULT 4,
       keeper  [1] Keeper OPTIONAL,
       young   [2] EXPLICIT SEQUENCE OF Animal OPTIONAL,
       ...,
       diet    [3] Diet OPTIONAL }
     NOTE ::= TYPE-IDENTIFIER
     note-diet NOTE ::= { Diet IDENTIFIED BY { 2 999 1 } }
     note-traits NOTE ::= { Traits IDENTIFIED BY { 2 999 2 } }
   END
`;

/** A right binding, but for the types and the members of Animal that are given. */
function binding({ members = {}, arrange = (list) => list, ...changed } = {}) {
  const specify = asn1.specification("RFC 99999", { rules: "der" });
  const type = (name, schema) => specify(name, "1", changed[name] ?? schema);
  const Name = type("Name", utf8String(size(1, 64)));
  const Diet = type("Diet", enumerated({ plants: 0, meat: 1, ...extensible() }));
  const Traits = type("Traits", bitString({ tame: 0, nightActive: 1 }));
  const Keeper = type("Keeper", choice({ name: Name, badge: implicit(0, integer()) }));
  const list = {
    name: Name,
    legs: withDefault(implicit(0, integer(range(0, 100))), 4),
    keeper: optional(explicit(1, Keeper)),
    young: optional(explicit(2, sequenceOf(lazy(() => Animal)))),
    ...extensible({ diet: optional(implicit(3, Diet)) }),
    ...members,
  };
  const Animal = type("Animal", sequence(arrange(list)));
  const hours = changed.hours ?? explicit(0, integer(range(1, 24)));
  const Visit = type("visit", sequence({ visitorName: Name, hours }));
  const notes = openTypes("notes", { diet: { id: changed.dietId ?? "2.999.1", type: Diet } });
  return { Name, Diet, Traits, Keeper, Animal, Visit, notes };
}

describe("the conformance check", () => {
  let modules;
  before(() => (modules = compileRfcs([{ number: 99999, text: RFC }])));

  function check(exports) {
    const packages = [{ name: "zoo", ...sortExports([exports]) }];
    const { types, entries } = audit(packages, modules, {
      zoo: { 99999: { fragments: ["Visit"] } },
    });
    const records = [...types, ...entries];
    return { records, lines: records.flatMap(({ lines }) => lines.map((line) => line.slice(10))) };
  }

  it("passes a right binding, and has checked all of it", () => {
    const { records, lines } = check(binding());
    expect(lines).to.deep.equal([]);
    expect(records.map(({ status }) => status)).to.deep.equal(Array(7).fill("checked"));
  });

  const legs = (tagged, value = 4) => ({ members: { legs: withDefault(tagged, value) } });
  const upTo = (max) => integer(range(0, max));
  const without = (name) => (list) =>
    Object.fromEntries(Object.entries(list).filter(([key]) => key !== name));

  for (const [fault, change, ...expected] of [
    ["a tag's number", legs(implicit(5, upTo(100))), "Animal.legs: tags [5], but the RFC has [0]"],
    [
      "a tag's class",
      legs(implicit(asn1.application(0), upTo(100))),
      "Animal.legs: tags [APPLICATION 0], but the RFC has [0]",
    ],
    [
      "a tag's mode",
      legs(explicit(0, upTo(100))),
      "Animal.legs: tags [0] [UNIVERSAL 2], but the RFC has [0]",
    ],
    [
      "a bound",
      legs(implicit(0, upTo(99))),
      "Animal.legs: constraint (0..99), but the RFC has (0..100)",
    ],
    ["a default", legs(implicit(0, upTo(100)), 2), "Animal.legs: default 2, but the RFC has 4"],
    [
      "a type under an implicit tag",
      legs(implicit(0, boolean()), true),
      "Animal.legs: type boolean, but the RFC has integer",
      "Animal.legs: default true, but the RFC has 4",
    ],
    [
      "optionality",
      { members: { legs: optional(implicit(0, upTo(100))) } },
      "Animal.legs: is OPTIONAL, but the RFC has DEFAULT",
    ],
    [
      "SET OF for SEQUENCE OF",
      { members: { young: optional(explicit(2, setOf(boolean()))) } },
      "Animal.young: type setOf, but the RFC has sequenceOf",
    ],
    [
      "an element",
      { members: { young: optional(explicit(2, sequenceOf(boolean()))) } },
      "Animal.young[]: type boolean, but the RFC has sequence",
    ],
    ["a lost member", { arrange: without("keeper") }, "Animal.keeper: missing"],
    [
      "a lost marker",
      { arrange: without("...") },
      "Animal: extension marker none, but the RFC has with insertion after diet",
    ],
    [
      "the order",
      { arrange: ({ name, keeper, ...rest }) => ({ name, keeper, ...rest }) },
      "Animal: order name, keeper, legs, young, diet, but the RFC has name, legs, keeper, young, diet",
    ],
    [
      "a name, once for all its uses",
      { Keeper: choice({ name: utf8String(size(1, 64)), id: implicit(0, integer()) }) },
      "Keeper.badge: missing",
      "Keeper.id: not in the RFC",
    ],
    [
      "a size, once for all its uses",
      { Name: utf8String() },
      "Name: constraint none, but the RFC has (SIZE (1..64))",
    ],
    [
      "a string type",
      { Name: asn1.ia5String(size(1, 64)) },
      "Name: type IA5String, but the RFC has UTF8String",
    ],
    [
      "a named bit",
      { Traits: bitString({ tame: 0, nightActive: 2 }) },
      "Traits: names nightActive(2), but the RFC has nightActive(1)",
    ],
    [
      "an enumeration's marker",
      { Diet: enumerated({ plants: 0, meat: 1 }) },
      "Diet: names none, but the RFC has ...",
    ],
    [
      "a type from the prose",
      { hours: explicit(0, upTo(24)) },
      "Visit.hours: constraint (0..24), but the RFC has (1..24)",
    ],
    [
      "a table's identifier",
      { dietId: "2.999.2" },
      "table notes.diet: type enumerated, but the RFC has bitString",
    ],
  ]) {
    it(`catches ${fault}`, () => expect(check(binding(change)).lines).to.deep.equal(expected));
  }

  it("catches a constraint that is added where a named type is used", () => {
    const { Name, ...types } = binding();
    const name = asn1.constrain(Name, size(1, 8));
    expect(
      check({ Name, ...types, Animal: binding({ members: { name } }).Animal }).lines,
    ).to.deep.equal(["Animal.name: constraint (SIZE (1..8)), but the RFC has (SIZE (1..64))"]);
  });

  it("looks inside a member that is renamed or of another type", () => {
    const Keeper = choice({ name: implicit(7, boolean()), id: implicit(1, integer()) });
    expect(check(binding({ Keeper })).lines).to.include.members([
      "Keeper.name: tags [7], but the RFC has none",
      "Keeper.id: tags [1], but the RFC has [0]",
    ]);
  });

  it("reports types that are not exported", () => {
    const exports = without("Visit")(without("Traits")(binding()));
    expect(check(exports).lines).to.deep.equal(["Traits: missing", "Visit: missing"]);
  });

  it("passes over a member that is a deviation, and no other", () => {
    const deviation = { code: "zoo-wings", spec: "RFC 99999 §1", message: "wings" };
    const withWings = (type) =>
      binding({ arrange: (list) => ({ wings: optional(type), ...list }) });
    expect(check(withWings(nonstandard(boolean(), deviation))).lines).to.deep.equal([]);
    expect(check(withWings(boolean())).lines).to.deep.equal(["Animal.wings: not in the RFC"]);
  });

  it("counts a type with no RFC as unchecked", () => {
    const Cage = asn1.specification("Vendor Manual", {})("Cage", "2", boolean());
    expect(check({ ...binding(), Cage }).records).to.deep.include({
      package: "zoo",
      standard: "Vendor Manual",
      name: "Cage",
      status: "unchecked",
      lines: [],
    });
  });
});

describe("constraints in the conformance check", () => {
  it("are equal when they allow the same values", () => {
    for (const [constraints, text] of [
      [[oneOf(2, 0, 1)], "(0..2)"],
      [[range(0n, 9n), range(5, MAX)], "(5..9)"],
      [[range(0, 9), allExcept(oneOf(5))], "(0..4 | 6..9)"],
      [[{ kind: "range", min: 0, max: 9, minExclusive: true }], "(1..9)"],
      [[size(0, MAX)], ""],
      [[union(size(8), size(4))], "(SIZE (4 | 8))"],
      [[alphabet("ba", range("c", "d"))], "(FROM (97..100))"],
      [[range(0n, 2n ** 64n - 1n)], "(0..18446744073709551615)"],
      [[oneOf("2.999.2", "2.999.1")], '("2.999.1" | "2.999.2")'],
      [[asn1.extensibleConstraint(range(1, 2))], "((1..2), ...)"],
      [[asn1.withComponents({ a: { presence: "absent" } })], "(WITH COMPONENTS {a ABSENT})"],
    ]) {
      expect(showConstraints(constraints)).to.equal(text);
    }
  });
});

describe("the list of intended differences", () => {
  it("leaves what is not listed, and what is listed but gone", () => {
    const intended = parseIntended(
      "# An erratum\n# says so.\nA: x\nB: y\n\n# Later RFC.\nC: z\n",
      "a.txt",
    );
    expect(intended[0]).to.deep.equal({ reason: "An erratum says so.", lines: ["A: x", "B: y"] });
    expect(reconcile(["A: x", "B: other", "C: z"], intended)).to.deep.equal({
      unexplained: ["B: other"],
      stale: ["B: y"],
    });
  });

  it("wants a reason for each", () => {
    expect(() => parseIntended("A: x\n", "a.txt")).to.throw("a.txt: no reason");
  });
});
