import {
  constrain,
  type Constraint,
  containing,
  type Definition,
  definedBy,
  explicit,
  fromDefinition,
  implicit,
  lazy,
  named,
  openTypes,
  type OpenTypeEntries,
  type OpenTypes,
  type Rules,
  type Schema,
} from "@rfcwire/schema";
import type { Table, Type, TypeAssignment } from "../model.js";

function hasPattern(constraint: Constraint | undefined): boolean {
  if (!constraint) return false;
  if ("constraints" in constraint) return constraint.constraints.some(hasPattern);
  if ("members" in constraint)
    return Object.values(constraint.members).some((member) => hasPattern(member.constraint));
  return "constraint" in constraint
    ? hasPattern(constraint.constraint)
    : constraint.kind === "pattern";
}

/** Makes the runtime's schemas of a model's types. A type that is not yet made is `lazy`. */
export class SchemaBuilder {
  readonly #types = new Map<TypeAssignment, Schema>();
  readonly #tables = new Map<Table, OpenTypes<OpenTypeEntries>>();
  readonly #draft: ((type: Type) => void) | undefined;
  readonly #encoding: { readonly rules: Rules } | undefined;

  /**
   * The resolver passes `draft`, which sees each type first. Its schemas only encode a module's own
   * values, so they look into no open type and run none of the module's regular expressions.
   */
  constructor({ draft, rules }: { draft?: (type: Type) => void; rules?: Rules }) {
    this.#draft = draft;
    this.#encoding = rules && { rules };
  }

  named(assignment: TypeAssignment): Schema {
    if (!this.#types.has(assignment))
      this.#types.set(assignment, named(assignment.name, this.of(assignment.type), this.#encoding));
    return this.#types.get(assignment)!;
  }

  table(table: Table): OpenTypes<OpenTypeEntries> {
    if (!this.#tables.has(table)) {
      const entries = table.entries.map(({ name, id, type, presence }) => [
        name,
        {
          id,
          ...(type && { type: this.#entry(name, type) }),
          ...(presence !== "required" && { presence }),
        },
      ]);
      this.#tables.set(
        table,
        openTypes(table.name, Object.fromEntries(entries), { closed: table.closed }),
      );
    }
    return this.#tables.get(table)!;
  }

  of(type: Type): Schema {
    this.#draft?.(type);
    switch (type.kind) {
      case "reference":
        return this.#types.get(type.target) ?? lazy(() => this.named(type.target));
      case "tagged":
        return (type.explicit ? explicit : implicit)(type.tag, this.of(type.type));
      case "constrained":
        return this.#constrained(type);
      case "sequenceOf":
      case "setOf":
        return fromDefinition({ kind: type.kind, element: this.of(type.element) });
      case "sequence":
      case "set":
      case "choice": {
        const members = type.members.map(({ identifier, ...member }) => ({
          ...member,
          name: identifier,
          type: this.of(member.type),
        }));
        return fromDefinition({ kind: type.kind, members, extensionAt: type.extensionAt });
      }
      case "octetString":
        return fromDefinition({ kind: type.kind, as: "bytes" });
      default:
        return fromDefinition({ ...type } as Definition);
    }
  }

  /** A table decodes its entries by themselves, so one without a name needs the rules too. */
  #entry(name: string, type: Type): Schema {
    const schema = this.of(type);
    return this.#encoding && type.kind !== "reference"
      ? named(name, schema, this.#encoding)
      : schema;
  }

  #constrained(type: Type & { kind: "constrained" }): Schema {
    const constraints = type.constraints.filter(
      (constraint) => !(this.#draft && hasPattern(constraint)),
    );
    const schema = constraints.reduce(
      (inner, next) => constrain(inner, next),
      this.of(type.type),
    ) as Schema<never>;
    const contents = this.#draft ? undefined : type.contents;
    if (!contents) return schema;
    if ("type" in contents) return containing(schema, this.of(contents.type));
    const { key, table } = contents;
    return definedBy(schema, key, this.#tables.get(table) ?? (() => this.table(table)));
  }
}
