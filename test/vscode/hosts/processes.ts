import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";

export interface Started {
  readonly exited: Promise<unknown>;
  /** All that it has printed so far. */
  output(): string;
  stop(): Promise<void>;
}

const running = new Set<ChildProcess>();
process.on("exit", () => running.forEach(killGroup));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

/** Starts a process in a group of its own, so that its children end with it. */
export function start(command: string, args: string[], env: Readonly<Record<string, string>> = {}): Started {
  const child = spawn(command, args, {
    // Set in VS Code's own terminal, these would send the work to that VS Code.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined, VSCODE_IPC_HOOK_CLI: undefined, ...env },
    detached: process.platform !== "win32",
    stdio: ["ignore", "pipe", "pipe"],
  });
  running.add(child);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const exited = once(child, "exit").catch((error) => (output += String(error)));
  return {
    exited,
    output: () => output,
    async stop() {
      killGroup(child);
      running.delete(child);
      await exited;
    },
  };
}

function killGroup({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, "SIGKILL");
  } catch {
    // The group has ended by itself.
  }
}
