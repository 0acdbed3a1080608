// The script and style sheet of `inspect --html` are compiled when their module loads. The build
// loads it once and ships the two strings in its place.
import { pathToFileURL } from "node:url";
import { tsImport } from "tsx/esm/api";

export const pageAssets = {
  name: "page-assets",
  setup(build) {
    build.onLoad({ filter: /cli.src.html.assets\.ts$/ }, async ({ path }) => {
      const { script, style } = await tsImport(pathToFileURL(path).href, import.meta.url);
      return { contents: JSON.stringify({ script, style }), loader: "json" };
    });
  },
};
