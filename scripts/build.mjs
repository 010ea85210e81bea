// Bundles the extension, its panel, the language server and the CLI into dist/.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import esbuild from "esbuild";
import { loadedLate } from "./build/loaded-late.mjs";
import { noticesFor } from "./build/notices.mjs";

const node = { platform: "node", target: "node20", format: "cjs", mainFields: ["module", "main"] };
const seldomNeeded = { yaml: "yaml", picomatch: "picomatch/posix.js", ignore: "ignore", diff: "diff" };
const engine = { ...node, plugins: [loadedLate(seldomNeeded)] };
const asFunction = { banner: { js: "(function (require, module) {" }, footer: { js: "})" } };
const bundles = [
  { ...node, entryPoints: { extension: "client/extension.ts" }, external: ["vscode"] },
  { entryPoints: { panel: "client/panel/view/main.ts" }, format: "iife", target: "es2022" },
  { ...engine, entryPoints: { server: "server/lsp/main.ts" } },
  { ...node, entryPoints: { cli: "server/cli/launch.ts" }, banner: { js: "#!/usr/bin/env node" } },
  { ...engine, entryPoints: { commands: "server/cli/main.ts" }, supported: { "dynamic-import": false }, ...asFunction },
  { ...engine, entryPoints: { import: "shared/import/index.ts" } },
  { ...node, entryPoints: seldomNeeded },
].map((bundle) => ({ bundle: true, outdir: "dist", logLevel: "warning", ...bundle }));

// V8 tells stale bytecode only by the length of its source, so none may outlive a build.
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

if (process.argv.includes("--watch")) {
  for (const bundle of bundles) await (await esbuild.context({ ...bundle, sourcemap: true })).watch();
} else {
  const built = await Promise.all(bundles.map((bundle) => esbuild.build({ ...bundle, minify: true, metafile: true })));
  writeFileSync(
    "dist/THIRD-PARTY-NOTICES.txt",
    noticesFor(built.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
  );
  for (const file of ["dist/commands.js", "dist/server.js"]) writeFileSync(file, asAscii(readFileSync(file, "utf8")));
  const typicalRun = ["check", "examples/jobs", "examples/conf", "--fail-on", "error"];
  execFileSync(process.execPath, ["scripts/build/code-cache.mjs", ...typicalRun], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}

/** esbuild leaves regular expressions as written, and one character beyond ASCII doubles the source in V8's memory. */
function asAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
