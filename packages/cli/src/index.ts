export type { Io } from "./cli.js";
export { run } from "./run.js";
