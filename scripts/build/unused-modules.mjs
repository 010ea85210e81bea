import { join } from "node:path";

/** An esbuild plugin. jsonc-parser's formatter fills tables as it loads, which keeps esbuild from dropping it where it is unused. */
export const dropUnusedFormatter = {
  name: "drop unused formatter",
  setup(build) {
    build.onResolve({ filter: /^\.\/string-intern$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, "string-intern.js"),
      sideEffects: false,
    }));
  },
};
