export { fromPeculiar } from "./from-peculiar.js";
export { type PeculiarClass, type PeculiarValue, toPeculiar } from "./to-peculiar.js";
