// The TypeScript types of values.
import type { Member, StructuredType, Type } from "../../model.js";
import { upperFirst } from "../../names.js";
import type { ModuleFile } from "./file.js";
import { block, quote, wrap } from "./layout.js";

export const withoutLayers = (type: Type): Type =>
  type.kind === "tagged" || type.kind === "constrained" ? withoutLayers(type.type) : type;

/** The name for a structure that stands, without one of its own, at a member or element. */
export const innerName = (outer: string, member = "item"): string =>
  outer.slice(0, 100) + upperFirst(member);

const union = (names: readonly string[]) => names.map(quote).join(" | ");

/** An older sender leaves additions out, so a value may lack even the mandatory ones. */
const mayLack = ({ presence, addition }: Member) =>
  presence === "optional" || (presence === "required" && addition !== undefined);

export function declareStructure(
  file: ModuleFile,
  type: StructuredType,
  name: string,
  comment: string,
): void {
  file.structures.set(type, name);
  const extensible = type.extensionAt !== undefined;
  const typeOf = (member: Member) =>
    typeText(file, member.type, innerName(name, member.identifier));
  if (type.kind === "choice") {
    const arms = type.members.map((member) => `${member.identifier}: ${typeOf(member)}`);
    if (extensible) arms.push(`"...": ${file.runtime("Bytes")}`);
    return file.add(
      comment,
      wrap(`export type ${name} = ${file.runtime("Choice")}<`, block(arms, ";"), ">;"),
    );
  }
  const fields = type.members.map(
    (member) => `readonly ${member.identifier}${mayLack(member) ? "?" : ""}: ${typeOf(member)}`,
  );
  const defaults = type.members
    .filter(({ presence }) => presence === "default")
    .map(({ identifier }) => identifier);
  const bases = [
    ...(defaults.length > 0 ? [`${file.runtime("Defaults")}<${union(defaults)}>`] : []),
    ...(extensible ? [file.runtime("Extensible")] : []),
  ];
  const heritage = bases.length > 0 ? ` extends ${bases.join(", ")}` : "";
  file.add(comment, wrap(`export interface ${name}${heritage} `, block(fields, ";")));
}

/** The type of a type's values. A structure without a name is declared under `wanted`. */
export function typeText(file: ModuleFile, given: Type, wanted: string): string {
  const type = withoutLayers(given);
  switch (type.kind) {
    case "reference":
      return file.nameOf(type.target);
    case "sequence":
    case "set":
    case "choice":
      if (!file.structures.has(type)) {
        declareStructure(
          file,
          type,
          file.fresh(wanted),
          `A ${type.kind.toUpperCase()} that the ASN.1 does not name.`,
        );
      }
      return file.structures.get(type)!;
    case "sequenceOf":
    case "setOf": {
      const element = typeText(file, type.element, innerName(wanted));
      return `readonly ${element.includes(" ") ? `(${element})` : element}[]`;
    }
    case "enumerated":
      return union(Object.keys(type.named)) + (type.extensionAt === undefined ? "" : " | number");
    case "bitString":
      return file.runtime("BitString") + (type.named ? `<${union(Object.keys(type.named))}>` : "");
    case "integer":
      return type.as;
    case "real":
      return "number | string";
    case "boolean":
    case "null":
      return type.kind;
    case "any":
    case "octetString":
      return file.runtime("Bytes");
    case "utcTime":
      return file.global("Date");
    case "generalizedTime":
      return file.runtime("PreciseDate");
    default:
      return "string";
  }
}
