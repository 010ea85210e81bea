// Desktop VS Code, which @vscode/test-electron downloads into .vscode-test/.
import { join } from "node:path";
import { downloadAndUnzipVSCode, runVSCodeCommand } from "@vscode/test-electron";
import type { Host, Installation } from "./host";
import { start } from "./processes";

export async function desktop({ vsix, runner, scratch }: Installation): Promise<Host> {
  const executable = await downloadAndUnzipVSCode();
  const extensions = `--extensions-dir=${join(scratch, "extensions")}`;
  await runVSCodeCommand(["--install-extension", vsix, extensions, `--user-data-dir=${join(scratch, "installer")}`]);

  return {
    // Not `runTests`, which always switches workspace trust off and so can never show Restricted Mode.
    async open({ opens, restricted, userData, env }) {
      const editor = start(
        executable,
        [
          ...["--no-sandbox", "--disable-gpu-sandbox", "--disable-updates", "--skip-welcome", "--skip-release-notes"],
          ...[extensions, `--user-data-dir=${userData}`, `--extensionDevelopmentPath=${runner}`],
          "--remote-debugging-port=0",
          ...(restricted ? [] : ["--disable-workspace-trust"]),
          opens ?? "--new-window",
        ],
        env,
      );
      return { exited: editor.exited.then(editor.output), close: editor.stop };
    },
  };
}
