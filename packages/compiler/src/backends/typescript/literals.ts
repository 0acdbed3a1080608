// Values and constraints as expressions.
import { type Constraint, toHex } from "@rfcwire/schema";
import type { ModuleFile } from "./file.js";
import { call, type Code, list, property, quote, wrap } from "./layout.js";

function record(file: ModuleFile, value: object): Code {
  const defined = Object.entries(value).filter(([, part]) => part !== undefined);
  return list(
    "{",
    defined.map(([name, part]) => property(name, valueCode(file, part))),
    "}",
  );
}

export function valueCode(file: ModuleFile, value: unknown): Code {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Number.isNaN(value)) return file.global("NaN");
  if (value === Infinity || value === -Infinity)
    return `${value < 0 ? "-" : ""}${file.global("Infinity")}`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : `${value}`;
  if (value instanceof Uint8Array) return file.call("fromHex", quote(toHex(value)));
  if (Array.isArray(value))
    return list(
      "[",
      value.map((part) => valueCode(file, part)),
      "]",
    );
  if (!(value instanceof Date)) return record(file, value);
  const date = `new ${file.global("Date")}(${quote(value.toISOString())})`;
  if (Object.keys(value).length === 0) return date;
  return call(`${file.global("Object")}.assign`, date, wrap("", record(file, value), " as const"));
}

function bounds(file: ModuleFile, { min, max }: Constraint & { kind: "range" }): Code[] {
  return [
    min === undefined ? file.runtime("MIN") : valueCode(file, min),
    max === undefined ? file.runtime("MAX") : valueCode(file, max),
  ];
}

export function constraintCode(file: ModuleFile, constraint: Constraint): Code {
  const code = (inner: Constraint) => constraintCode(file, inner);
  const apply = (name: string, args: readonly Code[]) => list(`${file.runtime(name)}(`, args, ")");
  switch (constraint.kind) {
    case "values":
      return apply(
        "oneOf",
        constraint.values.map((value) => valueCode(file, value)),
      );
    case "range":
      return constraint.minExclusive || constraint.maxExclusive
        ? record(file, constraint)
        : apply("range", bounds(file, constraint));
    case "size": {
      const inner = constraint.constraint;
      if (
        inner.kind !== "range" ||
        typeof inner.min !== "number" ||
        typeof inner.max === "bigint"
      ) {
        return file.call("size", code(inner));
      }
      return apply("size", inner.min === inner.max ? [`${inner.min}`] : bounds(file, inner));
    }
    case "alphabet":
      return file.call("alphabet", code(constraint.constraint));
    case "pattern":
      return file.call("pattern", quote(constraint.source));
    case "union":
    case "intersection":
      return apply(constraint.kind, constraint.constraints.map(code));
    case "except":
      return file.call("allExcept", code(constraint.constraint));
    case "extensible": {
      const { root, additions } = constraint;
      return apply("extensibleConstraint", (additions ? [root, additions] : [root]).map(code));
    }
    case "element":
      return file.call("withComponent", code(constraint.constraint));
    case "components": {
      const members = Object.entries(constraint.members).map(
        ([name, { presence, constraint: inner }]) => {
          const parts = [
            ...(presence ? [property("presence", quote(presence))] : []),
            ...(inner ? [property("constraint", code(inner))] : []),
          ];
          return property(name, list("{", parts, "}"));
        },
      );
      return file.call("withComponents", list("{", members, "}"));
    }
  }
}
