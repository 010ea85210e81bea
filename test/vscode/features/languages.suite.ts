import assert from "node:assert/strict";
import * as vscode from "vscode";
import { completions } from "../support/features";
import { configure, open, rangeOf, run, uriOf, write } from "../support/files";
import { screen } from "../support/screen";
import { eventually } from "../support/until";

/** Gives each scope a colour of its own, and reads the colours back from the screen. */
async function assertScopes(wanted: Record<string, string>): Promise<void> {
  const scopes = [...new Set(Object.values(wanted))];
  const textMateRules = scopes.map((scope, index) => ({
    scope: `${scope}.spark-defaults`,
    settings: { foreground: `#01020${index}` },
  }));
  await configure("editor.tokenColorCustomizations", { textMateRules });
  const tokens = (await screen()).locator(".view-line > span > span");
  await eventually(async () => {
    const shown = await tokens.evaluateAll((spans) =>
      spans.map((span) => [span.textContent.replace(/\s/g, " ").trim(), getComputedStyle(span).color] as const),
    );
    for (const [text, scope] of Object.entries(wanted))
      assert.equal(new Map(shown).get(text), `rgb(1, 2, ${scopes.indexOf(scope)})`, `${text} in ${shown.join(" | ")}`);
  });
}

describe("languages", () => {
  const expected = {
    "spark-defaults.conf": "spark-defaults",
    "spark-defaults.conf.template": "spark-defaults",
    "spark-defaults.conf.j2": "spark-defaults",
    "sparksize.json": "jsonc",
    "nginx.conf": "properties",
    "spark.conf": "properties",
    "spark-defaults.conf.md": "markdown",
    "spark-submit.sh": "shellscript",
    "spark-defaults.yaml": "yaml",
  };

  it("claims spark-defaults.conf and its templates, and nothing else", async () => {
    const found: Record<string, string> = {};
    for (const name of Object.keys(expected)) {
      write(`languages/${name}`, "");
      found[name] = (await vscode.workspace.openTextDocument(uriOf(`languages/${name}`))).languageId;
    }
    assert.deepEqual(found, expected);
  });

  it("highlights a conf file as Java's properties syntax reads it", async () => {
    const lines = [
      "# sparksize: ignore prefer-kryo",
      "spark.executor.memory=6g",
      "spark.speculation true",
      "spark.app.name etl # part of the value",
      "spark.jars a.jar,\\",
      "  b.jar",
      "spark.files",
      "{% if big %}",
      "spark.executor.cores {{ cores }}",
    ];
    const wanted = {
      "sparksize:": "keyword.control.directive",
      "spark.executor.memory": "variable.other.key",
      "6g": "constant.numeric",
      true: "constant.language.boolean",
      "etl # part of the value": "string.unquoted.value",
      "b.jar": "string.unquoted.value",
      "spark.files": "variable.other.key",
      "{% if big %}": "keyword.control.template",
      "{{ cores }}": "entity.name.type.placeholder",
    };
    await open("colours/spark-defaults.conf", lines.join("\n"));
    await assertScopes(wanted);
  });

  it("comments a conf line out with #", async () => {
    const document = await open("toggle/spark-defaults.conf", "spark.master yarn\n");
    await eventually(async () => {
      if (!document.isDirty) await run("editor.action.addCommentLine");
      assert.equal(document.getText(), "# spark.master yarn\n");
    });
  });

  it("completes a profile from its schema", async () => {
    const document = await open("schema/sparksize.json", '// Ours.\n{ "clusters": { "one": { "platform": "" } } }');
    await eventually(async () => {
      const items = await completions(document, rangeOf(document, '""').start.translate(0, 1));
      assert.ok(items.some(({ label }) => label === '"dataproc"'));
    });
  });
});
