// The `sparksize` executable. Compiling the commands costs more than checking a file, so the build keeps V8's bytecode.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** One function of `require` and `module`, in ASCII. The build wraps it, because wrapping it here would copy it. */
const BUNDLE = join(__dirname, "commands.js");
/** Any other Node finds no cache, and compiles as usual. */
const CACHE = join(__dirname, `commands-${process.version}-${process.platform}-${process.arch}.cache`);

export function launch({ saveCache = false } = {}): void {
  const cachedData = !saveCache && existsSync(CACHE) ? readFileSync(CACHE) : undefined;
  const script = new Script(readFileSync(BUNDLE, "latin1"), { filename: BUNDLE, cachedData });
  // By the exit, the functions that a run needs have been compiled too.
  if (saveCache) process.on("exit", () => writeFileSync(CACHE, script.createCachedData()));
  script.runInThisContext()(require, module);
}

if (require.main === module) {
  try {
    launch();
  } catch (error) {
    // Node's own exit code for a crash, 1, would mean findings.
    process.exitCode = 2;
    console.error(`sparksize: error: The installation is broken. ${error instanceof Error ? error.message : error}`);
  }
}
