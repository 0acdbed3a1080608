#!/usr/bin/env node
import { validateCertificates } from "./shortcut.js";
import { stdio } from "./stdio.js";

const io = stdio();
const argv = process.argv.slice(2);

const exit = argv[0] === "validate" ? await validateCertificates(argv.slice(1), io) : undefined;
process.exitCode = exit ?? (await (await import("./index.js")).run(argv, io));
