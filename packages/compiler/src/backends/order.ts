import type { Table, Type, TypeAssignment } from "../model.js";

export type Declaration = TypeAssignment | Table;

/** The types directly inside a type. */
export function partsOf(type: Type): readonly Type[] {
  if ("members" in type) return type.members.map((member) => member.type);
  if ("element" in type) return [type.element];
  if (type.kind === "tagged") return [type.type];
  if (type.kind !== "constrained") return [];
  return type.contents && "type" in type.contents ? [type.type, type.contents.type] : [type.type];
}

export const typesOf = (declaration: Declaration): readonly Type[] =>
  "entries" in declaration
    ? declaration.entries.flatMap(({ type }) => type ?? [])
    : [declaration.type];

/** The declaration that a type itself names, if any. */
export function targetOf(type: Type): Declaration | undefined {
  if (type.kind === "reference") return type.target;
  return type.kind === "constrained" && type.contents && "table" in type.contents
    ? type.contents.table
    : undefined;
}

export function dependenciesOf(declaration: Declaration): Declaration[] {
  const within = (type: Type): Declaration[] =>
    [targetOf(type) ?? [], partsOf(type).flatMap(within)].flat();
  return typesOf(declaration).flatMap(within);
}

/** The nodes that `roots` lead to, each after those that it leads to unless they form a cycle. */
export function postOrder<Node>(
  roots: Iterable<Node>,
  edges: (node: Node) => Iterable<Node>,
  seen = new Set<Node>(),
): Node[] {
  const order: Node[] = [];
  const stack: { node?: Node; next: Iterator<Node> }[] = [{ next: roots[Symbol.iterator]() }];
  while (stack.length > 0) {
    const { done, value } = stack.at(-1)!.next.next();
    if (done) {
      const { node } = stack.pop()!;
      if (node) order.push(node);
    } else if (!seen.has(value)) {
      seen.add(value);
      stack.push({ node: value, next: edges(value)[Symbol.iterator]() });
    }
  }
  return order;
}

/** For each node, a number that it shares with just those that it is in a cycle with. */
export function cycles<Node>(
  nodes: readonly Node[],
  edges: (node: Node) => Iterable<Node>,
): Map<Node, number> {
  const reversed = new Map(nodes.map((node) => [node, [] as Node[]]));
  for (const node of nodes) for (const target of edges(node)) reversed.get(target)!.push(node);
  const seen = new Set<Node>();
  const groups = postOrder(nodes, edges)
    .reverse()
    .map((root) => postOrder([root], (node) => reversed.get(node)!, seen));
  return new Map(groups.flatMap((group, index) => group.map((node) => [node, index])));
}
