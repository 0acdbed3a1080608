import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist", ".tmp", "reference"] },
  js.configs.recommended,
  { files: ["**/*.ts"], extends: [tseslint.configs.recommended] },
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  { files: ["**/test/**/*.js"], languageOptions: { globals: globals.mocha } },
  {
    // The libraries run in browsers too: Node's built-ins stay under a `/node` subpath.
    files: ["packages/*/src/**/*.ts"],
    ignores: ["packages/cli/**", "packages/*/src/node.ts", "packages/*/src/node/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-globals": ["error", "Buffer", "process"],
    },
  },
);
