import type { Model, Module, Table, TypeAssignment, ValueAssignment } from "../../model.js";
import { NamePool, upperFirst } from "../../names.js";
import { cycles, type Declaration, dependenciesOf, postOrder } from "../order.js";
import { schemaCode } from "./expressions.js";
import { ModuleFile, type Project } from "./file.js";
import { declareStructure, innerName, typeText, withoutLayers } from "./interfaces.js";
import { block, type Code, list, property, quote, render, wrap } from "./layout.js";
import { valueCode } from "./literals.js";

/** Options of the TypeScript back end. */
export interface TypeScriptOptions {
  /** Where generated code imports the runtime from. Default `"@rfcwire/schema"`. */
  readonly runtime?: string;
}

/** The TypeScript for one module. */
export interface GeneratedFile {
  /** A file name without a folder: the module's name, and `.ts`. */
  readonly path: string;
  readonly text: string;
}

// Names are letters, digits, hyphens and the like, so they cannot end the comments that hold them.
const origin = ({ name, line }: Declaration | ValueAssignment) => `\`${name}\`, line ${line}.`;

function namedCode(file: ModuleFile, name: string, schema: Code): Code {
  const { rules } = file.project;
  return file.call("named", quote(name), schema, ...(rules ? [`{ rules: ${quote(rules)} }`] : []));
}

function writeType(file: ModuleFile, assignment: TypeAssignment): void {
  const { name, identifier, type } = assignment;
  const inner = withoutLayers(type);
  if ("members" in inner) declareStructure(file, inner, identifier, origin(assignment));
  else
    file.add(
      origin(assignment),
      `export type ${identifier} = ${typeText(file, type, identifier)};`,
    );
  const declared = file.statements.pop();
  const schema = namedCode(file, name, schemaCode(file, type, identifier));
  const constant = wrap(
    `export const ${identifier}: ${file.runtime("Schema")}<${identifier}> = `,
    schema,
    ";",
  );
  file.statements.push(`${declared}\n${render(constant)}`);
}

function writeTable(file: ModuleFile, table: Table): void {
  const entries = table.entries.map(({ name, id, type, presence }) => {
    const parts = [property("id", valueCode(file, id))];
    if (type) {
      const schema = schemaCode(file, type, innerName(upperFirst(table.identifier), name));
      const needsRules = file.project.rules && type.kind !== "reference";
      parts.push(property("type", needsRules ? namedCode(file, name, schema) : schema));
    }
    if (presence !== "required") parts.push(property("presence", quote(presence)));
    return property(name, list("{", parts, "}"));
  });
  const code = file.call(
    "openTypes",
    quote(table.name),
    block(entries),
    ...(table.closed ? ["{ closed: true }"] : []),
  );
  file.add(
    `The open types of ${origin(table)}`,
    wrap(`export const ${table.identifier} = `, code, ";"),
  );
}

const isCompound = ({ value }: ValueAssignment) => typeof value === "object" && value !== null;

function writeValue(file: ModuleFile, assignment: ValueAssignment): void {
  const { identifier, type, value } = assignment;
  const annotation = isCompound(assignment)
    ? `: ${typeText(file, type, upperFirst(identifier))}`
    : "";
  file.add(
    origin(assignment),
    wrap(`export const ${identifier}${annotation} = `, valueCode(file, value), ";"),
  );
}

const declarationsOf = ({ types, instances, tables }: Module): Declaration[] => [
  ...types,
  ...instances,
  ...tables,
];

function writeModule(project: Project, module: Module): GeneratedFile {
  const file = new ModuleFile(project, module);
  const own = (declaration: Declaration) =>
    dependenciesOf(declaration).filter((other) => project.homes.get(other) === module);
  for (const declaration of postOrder(declarationsOf(module), own)) {
    if ("entries" in declaration) writeTable(file, declaration);
    else writeType(file, declaration);
    file.written.add(declaration);
  }
  for (const value of module.values) writeValue(file, value);
  return { path: `${project.stems.get(module)}.ts`, text: file.text() };
}

/** The back end that writes TypeScript: a file for each module, which import one another. */
export function typeScript(
  { modules, rules }: Model,
  { runtime = "@rfcwire/schema" }: TypeScriptOptions = {},
): GeneratedFile[] {
  const homes = new Map(
    modules.flatMap((module) => declarationsOf(module).map((declaration) => [declaration, module])),
  );
  const imported = (module: Module) =>
    [...declarationsOf(module), ...module.values.filter(isCompound)]
      .flatMap(dependenciesOf)
      .map((other) => homes.get(other)!);
  // Some file systems do not tell capitals from small letters.
  const taken = new NamePool();
  const stems = new Map(
    modules.map((module) => {
      const stem = module.name.slice(0, 200);
      return [module, stem + taken.take(stem.toLowerCase()).slice(stem.length)];
    }),
  );
  const project = { runtime, rules, homes, stems, cycles: cycles(modules, imported) };
  return modules.map((module) => writeModule(project, module));
}
