// Installs the package outside the checkout, from a tarball and from a git URL, and uses it. It needs the npm registry.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { GUIDE_PROFILE, OVERSIZED, project, ROOT } from "../cli/support/project";

const PATIENCE_MS = 60_000;
const RULE = "too-many-executor-cores";

const npm = (cwd: string, ...args: string[]) =>
  execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd,
    stdio: ["ignore", "ignore", 2],
  });

// This installs the last commit, without the working tree's changes.
const GIT_URL = `git+${pathToFileURL(ROOT).href}`;
const LOCAL = { bin: "node_modules/.bin", packages: "node_modules" };

/** Each installs into a folder, and says where in it things went. */
const WAYS: Record<string, (folder: string) => typeof LOCAL> = {
  tarball(folder) {
    const packed = project();
    npm(ROOT, "pack", "--pack-destination", packed.folder);
    npm(folder, "install", packed.at(fs.readdirSync(packed.folder)[0]));
    return LOCAL;
  },
  git(folder) {
    npm(folder, "install", GIT_URL);
    return LOCAL;
  },
  // As pre-commit installs a hook.
  "git-global"(folder) {
    npm(folder, "install", "--global", "--install-links", "--prefix", folder, GIT_URL);
    return { bin: "bin", packages: "lib/node_modules" };
  },
};

async function tryOut(install: (typeof WAYS)[string]) {
  const { folder, at } = project({ "package.json": "{}", "job.sh": OVERSIZED, "sparksize.json": GUIDE_PROFILE });
  const installed = install(folder);
  const bin = at(`${installed.bin}/sparksize`);
  const run = (...args: string[]) => spawnSync(bin, args, { cwd: folder, encoding: "utf8" });

  const checked = run("check");
  assert.equal(checked.status, 1, checked.stderr);
  assert.ok(checked.stdout.includes(`job.sh:1:45: warning [${RULE}]`), checked.stdout);
  assert.equal(run("init", "--platform=emr", "--node-type=m5.xlarge", "--count=2").status, 0);
  for (const shipped of [`docs/rules/${RULE}.md`, "schemas/sparksize.schema.json"]) {
    assert.ok(fs.existsSync(at(`${installed.packages}/sparksize/${shipped}`)), `${shipped} is missing`);
  }
  assert.ok(!fs.existsSync(at(`${installed.packages}/sparksize/test`)), "The tests are in the package");
  assert.ok((await diagnosedRules(bin, at("job.sh"))).includes(RULE));
}

async function diagnosedRules(bin: string, file: string) {
  const server = spawn(bin, ["lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"], timeout: PATIENCE_MS });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uri = pathToFileURL(file).href;
  const published = new Promise<{ code: string }[]>((resolve) =>
    connection.onNotification(
      "textDocument/publishDiagnostics",
      (params) => params.uri === uri && resolve(params.diagnostics),
    ),
  );
  connection.listen();

  async function talk() {
    await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities: {} });
    await connection.sendNotification("initialized", {});
    const textDocument = { uri, languageId: "shellscript", version: 1, text: OVERSIZED };
    await connection.sendNotification("textDocument/didOpen", { textDocument });
    return (await published).map(({ code }) => code);
  }
  try {
    return await Promise.race([
      talk(),
      once(server, "exit").then(() => assert.fail("The server gave no diagnostics.")),
    ]);
  } finally {
    connection.dispose();
    server.kill();
  }
}

async function main() {
  const asked = process.argv.slice(2);
  for (const name of asked.length > 0 ? asked : Object.keys(WAYS)) {
    assert.ok(name in WAYS, `Name any of: ${Object.keys(WAYS).join(", ")}`);
    await tryOut(WAYS[name]);
    console.log(`Installed from ${name}: check, init and lsp work.`);
  }
}

void main();
