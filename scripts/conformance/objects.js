// A back end sees an information object only through a type that refers to it. So for each type
// field of each object, a probe is added to its module: a SEQUENCE of the identifier and that field.
import { parse } from "@rfcwire/compiler";

/** A function that gives the names of the type fields of the classes of some name. */
export function typeFieldsIn(modules) {
  const fields = new Map([["TYPE-IDENTIFIER", new Set(["&Type"])]]);
  for (const { name, setting } of modules.flatMap(({ assignments }) => assignments)) {
    const own =
      setting.kind === "class"
        ? [...setting.fields]
            .filter(([key, field]) => /^&[A-Z]/.test(key) && !field.governor)
            .map(([key]) => key)
        : setting.kind === "reference"
          ? fields.get(setting.name)
          : undefined;
    if (own) fields.set(name, new Set([...(fields.get(name) ?? []), ...own]));
  }
  return (name) => [...(fields.get(name) ?? [])];
}

/** The module with its probes, and the `probes` as `{ name, className, field }`. */
export function withProbes(module, typeFields) {
  const probes = module.assignments
    .filter(
      ({ name, governor, parameters }) =>
        /^[a-z]/.test(name) && governor?.kind === "reference" && !parameters,
    )
    .flatMap(({ name: object, governor: { name: className } }) =>
      typeFields(className).map((field) => ({
        name: `Probe-${object}-${field.slice(1)}`,
        object,
        className,
        field,
      })),
    );
  const lines = probes.map(
    ({ name, object, className, field }) =>
      `${name} ::= SEQUENCE { id ${className}.&id({${object}}), value ${className}.${field}({${object}}{@id}) }`,
  );
  const text = `${module.name} DEFINITIONS ::= BEGIN\n${lines.join("\n")}\nEND`;
  const [{ assignments }] = parse({ name: "probes", text }).modules;
  return { probes, syntax: { ...module, assignments: [...module.assignments, ...assignments] } };
}

/** The table entries that the probes of a compiled module show, each with its class and field. */
export function objectsOf(live, probes) {
  return probes.flatMap(({ name, className, field }) => {
    const table = live.schemas[name]?.definition.members[1].type.definition.contents?.table;
    const { entries = {} } = (typeof table === "function" ? table() : table) ?? {};
    return Object.values(entries).map((entry) => ({ ...entry, className, field }));
  });
}
