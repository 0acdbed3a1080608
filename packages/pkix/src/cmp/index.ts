export * from "./common.js";
export * from "./contents.js";
export * from "./enrollment.js";
export * from "./message.js";
