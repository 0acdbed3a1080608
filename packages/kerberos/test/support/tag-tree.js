// Reads the trees that MIT's trval prints, and lays a decoded value beside them.
import { expect } from "chai";
import { hex, toHex, utf8 } from "../../../../test/support/bytes.js";

/** For each name, the leaves of its tree in order: `{ label, integer }` or `{ label, bytes }`. */
export function readTrees(text) {
  const sections = text.split(/^encode_krb5_(.*):$/m).slice(1);
  const trees = new Map();
  for (let index = 0; index < sections.length; index += 2) {
    const leaves = [];
    for (const line of sections[index + 1].split("\n")) {
      const dump = /^ +((?:[0-9a-f]{2} ){1,16})/.exec(line);
      if (dump) leaves.at(-1).bytes += dump[1].replaceAll(" ", "");
      const [, tags, shown] = /^[. ]*((?:\[[^\]]*\] )+)([^[ ].*)$/.exec(line) ?? [];
      if (dump || !shown) continue;
      const label = /^\[([a-z][a-z-]*)\]/.exec(tags)?.[1];
      // Under an implicit [3], trval takes the contents for those of a BIT STRING.
      const misread = /^0x0 \((\d+) unused bits\)$/.exec(shown);
      if (misread) leaves.push({ label, integer: Number(misread[1]) });
      else if (shown.startsWith("0x"))
        leaves.push({ label, bytes: `00${shown.slice(2).padStart(8, "0")}` });
      else if (shown.startsWith('"'))
        leaves.push({ label, bytes: toHex(utf8(shown.slice(1, -1))) });
      else if (shown.startsWith("<")) leaves.push({ label, bytes: "" });
      else leaves.push({ label, integer: Number(shown) });
    }
    trees.set(sections[index], leaves);
  }
  return trees;
}

/** The primitive members of a value, in order, as `[path, value]`. */
function leavesOf(value, path) {
  const primitive =
    typeof value !== "object" ||
    value instanceof Uint8Array ||
    value instanceof Date ||
    "bitLength" in value;
  if (primitive) return [[path, value]];
  if ("kind" in value) return leavesOf(value.value, path);
  return Object.entries(value).flatMap(([name, member]) => leavesOf(member, [...path, name]));
}

function oidContents(dotted) {
  const [first, second, ...rest] = dotted.split(".").map(Number);
  const base128 = (arc, more) => [
    ...(arc > 127 ? base128(arc >> 7, 0x80) : []),
    (arc & 127) | more,
  ];
  return Uint8Array.from([first * 40 + second, ...rest].flatMap((arc) => base128(arc, 0)));
}

function contentsOf(value, name) {
  if (name === "parameters") return value.subarray(2);
  if (value instanceof Uint8Array) return value;
  if (value instanceof Date) return utf8(value.toISOString().replace(/[-:T]|\.000/g, ""));
  if (typeof value === "object") return Uint8Array.of(-value.bitLength & 7, ...value.bytes);
  return name === "algorithm" || name === "kdfId" ? oidContents(value) : utf8(value);
}

/** Asserts that a value has exactly the tree's leaves, and gives the `[label, path]` of the named ones. */
export function expectLeaves(value, tree) {
  const leaves = leavesOf(value, []);
  expect(leaves).to.have.length(tree.length);
  leaves.forEach(([path, leaf], index) => {
    const { integer, bytes } = tree[index];
    if (typeof leaf === "number")
      expect(leaf, path.join(".")).to.equal(integer ?? parseInt(bytes, 16));
    else expect(contentsOf(leaf, path.at(-1)), path.join(".")).to.eql(hex(bytes));
  });
  return leaves.flatMap(([path], index) => (tree[index].label ? [[tree[index].label, path]] : []));
}
