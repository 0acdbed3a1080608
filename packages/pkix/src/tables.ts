export { algorithms, fieldTypes } from "./tables/algorithms.js";
export { pkixTables } from "./tables/all.js";
export { attributes } from "./tables/attributes.js";
export { extensions } from "./tables/extensions.js";
export { privateKeys, publicKeys } from "./tables/keys.js";
export { otherNames } from "./tables/names.js";
