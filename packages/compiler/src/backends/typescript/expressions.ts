// Schemas as calls of the combinators.
import type { Constraint, NamedNumbers, Tag } from "@rfcwire/schema";
import type { Member, StructuredType, Type } from "../../model.js";
import type { ModuleFile } from "./file.js";
import { innerName, typeText } from "./interfaces.js";
import { block, call, type Code, flat, list, property, quote, wrap } from "./layout.js";
import { constraintCode, valueCode } from "./literals.js";

const TAG_MAKERS = { universal: "universal", application: "application", private: "privateTag" };

const tagCode = (file: ModuleFile, tag: Tag): string =>
  tag.class === "context"
    ? `${tag.number}`
    : flat(file.call(TAG_MAKERS[tag.class], `${tag.number}`));

const numbered = (named: NamedNumbers): Code[] =>
  Object.entries(named).map(([name, number]) => property(name, `${number}`));

/** Whether `integer` takes a constraint, as its first, to make a `number`. */
function makesNumber(constraint: Constraint | undefined): boolean {
  if (constraint?.kind === "range")
    return typeof constraint.min === "number" && typeof constraint.max === "number";
  return (
    constraint?.kind === "values" && constraint.values.every((value) => typeof value === "number")
  );
}

function memberCode(file: ModuleFile, member: Member, outer: string): Code {
  const { identifier, presence } = member;
  const type = schemaCode(file, member.type, innerName(outer, identifier));
  if (presence === "required") return property(identifier, type);
  const code =
    presence === "optional"
      ? file.call("optional", type)
      : file.call("withDefault", type, valueCode(file, member.default));
  return property(identifier, code);
}

/** The arguments of `extensible`: each group, and each run of additions between groups. */
function additionLists(file: ModuleFile, additions: readonly Member[], outer: string): Code[] {
  const runs: Member[][] = [];
  for (const member of additions) {
    const previous = runs.at(-1)?.[0];
    if (previous && (member.grouped ? previous.addition === member.addition : !previous.grouped))
      runs.at(-1)!.push(member);
    else runs.push([member]);
  }
  return runs.map((run) => {
    const members = block(run.map((member) => memberCode(file, member, outer)));
    return run[0].grouped ? file.call("additionGroup", members) : members;
  });
}

function structureCode(file: ModuleFile, type: StructuredType, wanted: string): Code {
  const name = typeText(file, type, wanted);
  const { members, extensionAt = members.length } = type;
  const roots = (part: readonly Member[]) =>
    part
      .filter(({ addition }) => addition === undefined)
      .map((member) => memberCode(file, member, name));
  const additions = members.filter(({ addition }) => addition !== undefined);
  const marker =
    type.extensionAt === undefined
      ? []
      : [wrap("...", file.call("extensible", ...additionLists(file, additions, name)))];
  const items = [
    ...roots(members.slice(0, extensionAt)),
    ...marker,
    ...roots(members.slice(extensionAt)),
  ];
  return call(`${file.runtime(type.kind)}<${name}>`, block(items));
}

/** A schema with its constraints, which most combinators take as arguments. */
function constrainedCode(
  file: ModuleFile,
  type: Type,
  constraints: readonly Constraint[],
  wanted: string,
): Code {
  if (type.kind === "constrained" && !type.contents) {
    return constrainedCode(file, type.type, [...type.constraints, ...constraints], wanted);
  }
  const args = constraints.map((constraint) => constraintCode(file, constraint));
  const around = (schema: Code) =>
    args.length > 0 ? file.call("constrain", schema, ...args) : schema;
  const names = "named" in type && type.named ? [list("{", numbered(type.named), "}")] : [];
  switch (type.kind) {
    case "integer": {
      const safe = makesNumber(constraints[0]);
      if (type.as === "number")
        return file.call(safe || type.named ? "integer" : "smallInteger", ...names, ...args);
      const big = safe ? around(file.call("integer")) : file.call("integer", ...args);
      return type.named ? file.call("labelled", big, names[0]) : big;
    }
    case "bitString":
    case "octetString":
    case "objectIdentifier":
    case "relativeOid":
    case "real":
      return file.call(type.kind, ...names, ...args);
    case "string":
      return file.call(
        type.type.replace(/^(?:UTF8|IA5|BMP|.)/, (start) => start.toLowerCase()),
        ...args,
      );
    case "sequenceOf":
    case "setOf":
      return file.call(type.kind, schemaCode(file, type.element, innerName(wanted)), ...args);
    case "enumerated": {
      const items = numbered(type.named);
      if (type.extensionAt !== undefined)
        items.splice(type.extensionAt, 0, wrap("...", file.call("extensible")));
      return around(file.call("enumerated", list("{", items, "}")));
    }
    case "sequence":
    case "set":
    case "choice":
      return around(structureCode(file, type, wanted));
    case "reference": {
      const name = file.nameOf(type.target);
      return around(file.isReady(type.target) ? name : flat(file.call("lazy", `() => ${name}`)));
    }
    case "tagged":
      return around(
        file.call(
          type.explicit ? "explicit" : "implicit",
          tagCode(file, type.tag),
          schemaCode(file, type.type, wanted),
        ),
      );
    case "constrained": {
      const contents = type.contents!;
      const schema = constrainedCode(file, type.type, type.constraints, wanted);
      if ("type" in contents) {
        return around(
          file.call(
            "containing",
            schema,
            schemaCode(file, contents.type, innerName(wanted, "contents")),
          ),
        );
      }
      const table = (file.isReady(contents.table) ? "" : "() => ") + file.nameOf(contents.table);
      return around(file.call("definedBy", schema, quote(contents.key), table));
    }
    default:
      return around(file.call(type.kind === "null" ? "nullType" : type.kind));
  }
}

/** The schema of a type. `wanted` names the interface of a structure that has no name. */
export function schemaCode(file: ModuleFile, type: Type, wanted: string): Code {
  return constrainedCode(file, type, [], wanted);
}
