import * as definitions from "./generated/index.js";
import type { MibNode, MibObject } from "./model.js";

export interface MibOptions {
  /** Objects of other modules. They go before the built-in ones. */
  readonly objects?: readonly MibObject[];
}

type Definitions = Readonly<Record<string, MibNode>> | readonly MibNode[];
type Finder = (name: string) => MibObject | undefined;

const finders = new WeakMap<Definitions, Finder>();

function createFinder(list: Definitions): Finder {
  const objects = Object.values(list).filter((node): node is MibObject => "syntax" in node);
  const byOid = new Map(objects.map((object) => [object.oid, object]));
  const shortest = objects.reduce((least, { oid }) => Math.min(least, oid.length), Infinity);
  const longest = objects.reduce((most, { oid }) => Math.max(most, oid.length), 0);
  let last: MibObject | undefined;
  return (name) => {
    // A walk names one column row after row, and no object lies within another.
    if (last && name[last.oid.length] === "." && name.startsWith(last.oid)) return last;
    // Only a prefix of such a length can be an object, so a long name costs no more than a short one.
    for (let end = Math.min(name.length, longest); end >= shortest; end--) {
      const object = (end === name.length || name[end] === ".") && byOid.get(name.slice(0, end));
      if (object) return (last = object);
    }
    return undefined;
  };
}

function findIn(list: Definitions, name: string): MibObject | undefined {
  let finder = finders.get(list);
  if (!finder) finders.set(list, (finder = createFinder(list)));
  return finder(name);
}

/** The scalar or column that an OID names, or names an instance of. */
export function findObject(name: string, { objects }: MibOptions = {}): MibObject | undefined {
  return (objects && findIn(objects, name)) ?? findIn(definitions, name);
}
