// Bundles the extension, its panel, the language server and the CLI into dist/.
import { existsSync } from "node:fs";
import esbuild from "esbuild";

const node = { platform: "node", target: "node20", format: "cjs", mainFields: ["module", "main"] };
const bundles = [
  { ...node, entryPoints: { extension: "client/extension.ts" }, external: ["vscode"] },
  { ...node, entryPoints: { server: "server/lsp/main.ts" } },
  { ...node, entryPoints: { cli: "server/cli/main.ts" }, banner: { js: "#!/usr/bin/env node" } },
  { ...node, entryPoints: { import: "shared/import/index.ts" } },
  { entryPoints: { panel: "client/panel/view/main.ts" }, format: "iife", target: "es2022" },
]
  .filter(({ entryPoints }) => Object.values(entryPoints).every(existsSync))
  .map((bundle) => ({ bundle: true, outdir: "dist", logLevel: "warning", ...bundle }));

if (process.argv.includes("--watch")) {
  for (const bundle of bundles) await (await esbuild.context({ ...bundle, sourcemap: true })).watch();
} else {
  await Promise.all(bundles.map((bundle) => esbuild.build({ ...bundle, minify: true })));
}
