// A global install from a git URL, which is how pre-commit installs a hook, runs `prepare` without the build's packages.
import { execSync } from "node:child_process";

try {
  await import("esbuild");
} catch {
  execSync("npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
}
execSync("npm run build", { stdio: "inherit" });
