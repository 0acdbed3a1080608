export * from "./details.js";
export * from "./exchange.js";
export * from "./tables.js";
