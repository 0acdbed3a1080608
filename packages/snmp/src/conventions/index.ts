export * from "./date-and-time.js";
export * from "./display-hint.js";
export * from "./general.js";
export * from "./inet-address.js";
export * from "./internet.js";
