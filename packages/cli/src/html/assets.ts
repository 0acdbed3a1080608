// The page's script and style sheet. The build runs this file and ships only its two results, so
// esbuild is needed only to run from source.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

async function compile(name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`page/${name}`, import.meta.url))],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}

export const [script, style] = await Promise.all(["main.ts", "style.css"].map(compile));
