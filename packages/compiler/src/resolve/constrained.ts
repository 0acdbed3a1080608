// A type with constraints after it: subtypes, contents and tables (X.682).
import type { Constraint } from "@rfcwire/schema";
import { fail } from "../diagnostics.js";
import type { Contents, StructuredType, Type } from "../model.js";
import { parseElementSets } from "../parse/constraints.js";
import type { Token } from "../parse/lexer.js";
import type { Block, Elements, Reference, Setting, TypeSyntax } from "../parse/syntax.js";
import { evaluateElements, unenforced, valuesConstraint } from "./constraints.js";
import { fittedTo } from "./integers.js";
import { cellOf, evaluateObjectSet } from "./objects.js";
import { evaluateGovernor, evaluateReference } from "./references.js";
import { baseOf, type ClassField, expectKind, parseSpan, type Scope } from "./scope.js";
import { holdsRawBytes, relatedTable, tableOf } from "./tables.js";
import { evaluateType } from "./types.js";
import { evaluateValue } from "./values.js";

/** BER, CER and DER, which are what ENCODED BY may name for the contents to be read. */
const OUR_RULES = new Set(["2.1.1", "2.1.2.0", "2.1.2.1"]);

function tableSet(elements: Elements): Block | undefined {
  if (elements.kind === "relation") return elements.set;
  return elements.kind === "value" && elements.value.kind === "block" ? elements.value : undefined;
}

/** A table constraint on a field that has a type of its own: its value is one of the column's. */
function columnConstraint(scope: Scope, field: ClassField, elements: Elements): Constraint[] {
  const { at } = elements;
  const set = evaluateObjectSet(scope, field.class, tableSet(elements)!);
  scope.session.spend(at, set.objects.length);
  const cells = set.objects.flatMap((object) => cellOf(object, field.path) ?? []);
  if (elements.kind === "relation" && cells.length > 0) {
    unenforced(
      scope,
      at,
      `that ${field.path.join(".")} comes from the object that the key selects`,
    );
  }
  return set.extensible ? [] : valuesConstraint(scope, at, cells);
}

function contentsOf(
  scope: Scope,
  type: Type,
  field: ClassField | undefined,
  elements: Elements,
): Contents | undefined {
  const { at } = elements;
  if (elements.kind === "type") return { type: evaluateType(scope, elements.type) };
  if (elements.kind !== "contents") {
    const set = evaluateObjectSet(scope, field!.class, tableSet(elements)!);
    if (elements.kind === "relation") return relatedTable(scope, set, field!, elements.paths);
    if (!set.extensible)
      unenforced(scope, at, "a table constraint on an open type without an @ key");
    return undefined;
  }
  if (!["octetString", "bitString"].includes(baseOf(type, at).kind)) {
    fail("invalid-constraint", at, "only an OCTET STRING or a BIT STRING can contain a value");
  }
  const rules =
    elements.encodedBy &&
    (evaluateValue(scope, { kind: "objectIdentifier" }, elements.encodedBy) as string);
  if (!elements.type || (rules && !OUR_RULES.has(rules)))
    return void unenforced(scope, at, `ENCODED BY ${rules}`);
  if (rules)
    unenforced(
      scope,
      at,
      "that the contents have the rules of ENCODED BY, and not those around them,",
    );
  const contained = evaluateType(scope, elements.type);
  const open =
    contained.kind === "constrained" && contained.type.kind === "any" && contained.contents;
  if (open && "table" in open) holdsRawBytes(open.table);
  return open || { type: contained };
}

function constrain(
  scope: Scope,
  at: Token,
  type: Type,
  list: readonly Elements[],
  field?: ClassField,
) {
  const isTable = (elements: Elements) => !!field && !!tableSet(elements);
  const isContents = (elements: Elements) =>
    elements.kind === "contents" ||
    ((isTable(elements) || elements.kind === "type") && baseOf(type, at).kind === "any");
  const constrained: Type = scope.session.deferred(
    at,
    "the constraint",
    { kind: "constrained", type } as const,
    {
      constraints: () => {
        const constraints = list.flatMap((elements) => {
          if (isContents(elements)) return [];
          if (isTable(elements)) return columnConstraint(scope, field!, elements);
          return evaluateElements(scope, type, elements).constraint ?? [];
        });
        Object.assign(constrained, { type: fittedTo(type, constraints, at) });
        return constraints;
      },
      contents: () => {
        const [last, ...others] = list.filter(isContents).reverse();
        for (const other of others)
          unenforced(scope, other.at, "an earlier constraint on the contents");
        return last && contentsOf(scope, type, field, last);
      },
    },
  );
  if (field) scope.session.fields.set(constrained, field);
  return constrained;
}

export function evaluateConstrained(
  scope: Scope,
  syntax: TypeSyntax,
  list: readonly Elements[],
): Type {
  const { at } = list[0];
  if (syntax.kind === "instanceOf") {
    const set = tableSet(list[0]);
    const type = evaluateInstanceOf(scope, syntax.class, set);
    return set && list.length === 1 ? type : constrain(scope, at, type, list.slice(set ? 1 : 0));
  }
  const { type, field } = expectKind(evaluateGovernor(scope, syntax), syntax.at, "type");
  return constrain(scope, at, type, list, field);
}

/** `Name Type ::= { a | b }`, which is `Type (a | b)`. */
export function evaluateValueSet(scope: Scope, type: Type, setting: Setting): Type {
  const { at } = setting;
  const elements: Elements =
    setting.kind === "block"
      ? parseSpan(scope, setting, parseElementSets)
      : { kind: "type", at, type: setting as TypeSyntax };
  return constrain(scope, at, type, [elements]);
}

/** INSTANCE OF: an identifier and a value, under the tag of EXTERNAL (X.681 Annex C). */
export function evaluateInstanceOf(scope: Scope, reference: Reference, objects?: Block): Type {
  const { at } = reference;
  const type = expectKind(evaluateReference(scope, reference), at, "class");
  if (!type.syntax.fields.has("&id") || !type.syntax.fields.has("&Type")) {
    fail("invalid-type", at, "INSTANCE OF needs a class with the fields of TYPE-IDENTIFIER");
  }
  const contents = () => {
    const table =
      objects && tableOf(scope, evaluateObjectSet(scope, type, objects), ["&id"], ["&Type"]);
    return table && { key: "typeId", table };
  };
  const open = { kind: "constrained", type: { kind: "any" }, constraints: [] } as const;
  const value: Type = {
    kind: "tagged",
    tag: { class: "context", number: 0 },
    explicit: true,
    type: scope.session.deferred(at, "INSTANCE OF", open, { contents }),
  };
  const structure: StructuredType = {
    kind: "sequence",
    members: [
      {
        name: "type-id",
        identifier: "typeId",
        type: { kind: "objectIdentifier" },
        presence: "required",
      },
      { name: "value", identifier: "value", type: value, presence: "required" },
    ],
  };
  return {
    kind: "tagged",
    tag: { class: "universal", number: 8 },
    explicit: false,
    type: structure,
  };
}
