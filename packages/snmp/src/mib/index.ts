export * from "./check.js";
export * from "./describe.js";
export * from "./generated/index.js";
export * from "./instances.js";
export * from "./lookup.js";
export type { MibIndexPart, MibInput, MibNode, MibObject, MibSyntax, MibValue } from "./model.js";
