export { type Engine, engineOf } from "./engine.js";
export { localizeKey, passwordToKey } from "./keys.js";
export * from "./open.js";
export * from "./protocols.js";
export * from "./seal.js";
export * from "./user.js";
