// A scratch folder in which real bash runs a case's script, with a `spark-submit` that only writes down its arguments.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Case } from "../case";
import { runJavaTool } from "../homes";

export interface ShellOutcome {
  /** The arguments of the last `spark-submit`, if bash reached one. */
  argv?: string[];
  stderr: string;
}

export class Sandbox {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "sparksize-oracle-")));
  readonly work = this.folder("work");
  readonly conf = this.folder("conf");
  private readonly bin = this.folder("bin");
  private readonly argvFile = path.join(this.root, "argv");
  private readonly fixtures: Set<string>;

  constructor() {
    const recorder = `#!/bin/bash\nfor word; do printf '%s\\0' "$word"; done > '${this.argvFile}'\n`;
    fs.writeFileSync(path.join(this.bin, "spark-submit"), recorder, { mode: 0o755 });
    fs.writeFileSync(path.join(this.work, "job.py"), "");
    runJavaTool("jar", ["--create", "--file", "app.jar", "--main-class", "demo.Main", "job.py"], this.work);
    runJavaTool("jar", ["--create", "--file", "a.jar", "job.py"], this.work);
    fs.copyFileSync(path.join(this.work, "a.jar"), path.join(this.work, "b.jar"));
    this.fixtures = new Set(fs.readdirSync(this.work));
  }

  run({ script = "spark-submit app.jar", conf = "", files }: Case): ShellOutcome {
    this.clear();
    fs.writeFileSync(path.join(this.conf, "spark-defaults.conf"), conf);
    for (const [name, text] of Object.entries({ ...files, "job.sh": script })) {
      const file = path.join(this.work, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text);
    }
    const env = { PATH: `${this.bin}:/usr/bin:/bin`, LANG: "C.UTF-8", SPARK_HOME: this.root };
    const bash = spawnSync("bash", ["job.sh"], { cwd: this.work, env, encoding: "utf8", timeout: 30_000 });
    if (bash.error) throw bash.error;
    const stderr = bash.stderr.trim();
    if (!fs.existsSync(this.argvFile)) return { stderr };
    return { argv: fs.readFileSync(this.argvFile, "utf8").split("\0").slice(0, -1), stderr };
  }

  /** Takes this run's paths out of a text, so that recordings are the same on every machine. */
  anonymise(text: string): string {
    const inWork = new RegExp(`(file:/*)?${this.work.replace(/\W/g, "\\$&")}/`, "g");
    return text.replace(inWork, "").replaceAll(this.root, "");
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }

  private clear(): void {
    fs.rmSync(this.argvFile, { force: true });
    for (const name of fs.readdirSync(this.work)) {
      if (!this.fixtures.has(name)) fs.rmSync(path.join(this.work, name), { recursive: true });
    }
  }

  private folder(name: string): string {
    const folder = path.join(this.root, name);
    fs.mkdirSync(folder);
    return folder;
  }
}
