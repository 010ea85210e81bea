// Bundles the extension, its panel, the language server and the CLI into dist/.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import esbuild from "esbuild";

const node = { platform: "node", target: "node20", format: "cjs", mainFields: ["module", "main"] };
const bundles = [
  { ...node, entryPoints: { extension: "client/extension.ts" }, external: ["vscode"] },
  { ...node, entryPoints: { server: "server/lsp/main.ts" } },
  { ...node, entryPoints: { cli: "server/cli/launch.ts" }, banner: { js: "#!/usr/bin/env node" } },
  { ...node, entryPoints: { commands: "server/cli/main.ts" }, supported: { "dynamic-import": false } },
  { ...node, entryPoints: { import: "shared/import/index.ts" } },
  { entryPoints: { panel: "client/panel/view/main.ts" }, format: "iife", target: "es2022" },
]
  .filter(({ entryPoints }) => Object.values(entryPoints).every(existsSync))
  .map((bundle) => ({ bundle: true, outdir: "dist", logLevel: "warning", ...bundle }));

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) if (name.endsWith(".cache")) rmSync(`dist/${name}`);

if (process.argv.includes("--watch")) {
  for (const bundle of bundles) await (await esbuild.context({ ...bundle, sourcemap: true })).watch();
} else {
  await Promise.all(bundles.map((bundle) => esbuild.build({ ...bundle, minify: true })));
  spawnSync(process.execPath, ["scripts/generate/code-cache.mjs", "check", "examples/jobs", "examples/conf"]);
}
