import * as definitions from "./generated/index.js";
import type { MibNode, MibObject } from "./model.js";

export interface MibOptions {
  /** Objects of other modules. They go before the built-in ones. */
  readonly objects?: readonly MibObject[];
}

/** SNMP's bound on an OID, which keeps the search short whatever a message holds. */
const MAX_ARCS = 128;

const maps = new WeakMap<object, Map<string, MibObject>>();

function mapOf(
  list: Readonly<Record<string, MibNode>> | readonly MibNode[],
): Map<string, MibObject> {
  let map = maps.get(list);
  if (!map) {
    const objects = Object.values(list).filter((node): node is MibObject => "syntax" in node);
    maps.set(list, (map = new Map(objects.map((object) => [object.oid, object]))));
  }
  return map;
}

/** The scalar or column that an OID names, or names an instance of. */
export function findObject(name: string, { objects }: MibOptions = {}): MibObject | undefined {
  const [own, builtIn] = [objects && mapOf(objects), mapOf(definitions)];
  for (let end = 0, count = 0; end >= 0 && count < MAX_ARCS; count++) {
    end = name.indexOf(".", end + 1);
    const prefix = end < 0 ? name : name.slice(0, end);
    const object = own?.get(prefix) ?? builtIn.get(prefix);
    if (object) return object;
  }
  return undefined;
}
