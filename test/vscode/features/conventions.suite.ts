import assert from "node:assert/strict";
import * as vscode from "vscode";
import { applyAction, finding, findingGoes, lensSays } from "../support/features";
import { configure, open, openUntitled, replace, submit, write, yarnCluster } from "../support/files";
import { eventually } from "../support/until";

const RULE = "too-many-executor-cores";

describe("sparksize comments", () => {
  for (const [verb, title] of [
    ["ignore", /^Ignore (?!.*file)/],
    ["ignore-file", /^Ignore .*file/],
  ] as const) {
    it(`are inserted by an action: ${verb}`, async () => {
      const document = await open(`comments/${verb}.sh`, submit({ "executor-cores": 8 }));
      await applyAction(document, (await finding(document, RULE)).range, title);
      assert.ok(document.getText().startsWith(`# sparksize: ${verb} ${RULE}\n`), document.getText());
      await findingGoes(document, RULE);
    });
  }

  it("are reported when unknown or unused", async () => {
    const text = `# sparksize: ignore no-such-rule\n# sparksize: ignore ${RULE}\n${submit()}`;
    const document = await open("comments/idle.sh", text);
    assert.equal((await finding(document, "unknown-directive")).range.start.line, 0);
    assert.equal((await finding(document, "unused-directive")).range.start.line, 1);
  });
});

describe("source.fixAll.sparksize", () => {
  it("applies the safe fixes on save, and no others", async () => {
    await configure("editor.codeActionsOnSave", { "source.fixAll.sparksize": "always" });
    const document = await open("fix-all/job.sh", submit({ "executor-cores": 8, conf: "spark.app.name=x" }));
    await replace(document, "spark.app.name=x", "spark.yarn.executor.memoryOverhead=1g");
    await finding(document, "deprecated-key");
    await document.save();
    const fixed = submit({ "executor-cores": 8, conf: "spark.executor.memoryOverhead=1g" });
    await eventually(() => assert.equal(document.getText(), fixed));
  });
});

describe("a rule's severity", () => {
  it("follows the setting", async () => {
    const document = await open("jobs/oversized.sh");
    await configure("sparksize.rules", { [RULE]: "error" });
    await eventually(async () =>
      assert.equal((await finding(document, RULE)).severity, vscode.DiagnosticSeverity.Error),
    );
    await configure("sparksize.rules", { [RULE]: "off" });
    await findingGoes(document, RULE);
  });

  it("follows the profile", async () => {
    write("severity/sparksize.json", { rules: { [RULE]: "hint" } });
    const document = await open("severity/job.sh", submit({ "executor-cores": 8 }));
    assert.equal((await finding(document, RULE)).severity, vscode.DiagnosticSeverity.Hint);
  });
});

describe("files of every kind", () => {
  it("include untitled buffers", async () => {
    await finding(await openUntitled("shellscript", submit({ "executor-cores": 8 })), RULE);
    await finding(await openUntitled("spark-defaults", "spark.master yarn\nspark.executor.cores 8\n"), RULE);
  });

  it("include untitled buffers, under the folder's profile", async () => {
    await lensSays(await openUntitled("shellscript", submit()), /^12 of 16 executors/);
  });

  it("include Windows line ends, and a Windows path to a properties file", async () => {
    write("windows/my conf/job.conf", "spark.executor.memory 6g\r\nspark.executor.cores 4\r\n");
    const command =
      'spark-submit --master yarn --num-executors 16 ^\r\n  --properties-file "my conf\\job.conf" etl.py\r\n';
    await lensSays(await open("windows/job.cmd", command), /^12 of 16 executors · 48 task slots/);
  });

  const command = "spark-submit --master yarn --executor-cores 8 etl.py";
  const hosts = {
    "job.properties": "spark.master=yarn\nspark.executor.cores=8\n",
    "job.sh.j2": `#!/bin/sh\n${command}\n`,
    "README.md": `\`\`\`sh\n${command}\n\`\`\`\n`,
    "ci.yml": `steps:\n  - run: ${command}\n`,
    "compose.yml": `services:\n  etl:\n    command: ${command}\n`,
    "livy.json": '{ "file": "etl.py", "executorCores": 8, "numExecutors": 2 }\n',
    Makefile: `run:\n\t${command}\n`,
    Dockerfile: `FROM spark\nCMD ${command}\n`,
    "job.cmd": `${command}\n`,
    "job.ps1": `${command}\n`,
  };
  for (const [name, text] of Object.entries(hosts)) {
    it(`include ${name}`, async () => void (await finding(await open(`hosts/${name}`, text), RULE)));
  }
});

describe("open files are checked again", () => {
  it("as the profile is typed in", async () => {
    const job = await open("jobs/guide.sh");
    await finding(job, "executors-exceed-share");
    await replace(await open("sparksize.json"), '"count": 8', '"count": 16');
    await findingGoes(job, "executors-exceed-share");
  });

  it("when the profile or the defaults file changes on disk", async () => {
    const profile = (nodes: number) => ({
      clusters: { one: { ...yarnCluster(nodes), defaultsFile: "defaults.conf" } },
    });
    write("disk/sparksize.json", profile(2));
    write("disk/defaults.conf", "spark.executor.memory 6g\n");
    const job = await open("disk/job.sh", "spark-submit --num-executors 16 etl.py\n");
    await lensSays(job, /^6 of 16/);
    write("disk/sparksize.json", profile(3));
    await lensSays(job, /^9 of 16/);
    write("disk/defaults.conf", "spark.executor.memory 20g\n");
    await lensSays(job, /^3 of 16/);
  });
});
