// Firmware packages (RFC 4108).
export * from "./package.js";
export * from "./reports.js";
export * from "./tables.js";
