// What the editor's language features answer, through the same commands that its widgets use.
import assert from "node:assert/strict";
import * as vscode from "vscode";
import { run } from "./files";
import { eventually, until } from "./until";

export function ruleOf({ code }: vscode.Diagnostic): string {
  return String(typeof code === "object" ? code.value : code);
}

export function findings({ uri }: vscode.TextDocument): vscode.Diagnostic[] {
  return vscode.languages.getDiagnostics(uri).filter(({ source }) => source?.toLowerCase() === "sparksize");
}

export function finding(document: vscode.TextDocument, rule: string): Promise<vscode.Diagnostic> {
  return until(
    () => `${rule}, among: ${findings(document).map(ruleOf)}`,
    () => findings(document).find((one) => ruleOf(one) === rule),
  );
}

/** Call it only after the finding has been seen, or it proves nothing. */
export async function findingGoes(document: vscode.TextDocument, rule: string): Promise<void> {
  await until(`${rule} to go`, () => !findings(document).map(ruleOf).includes(rule));
}

export async function applyAction(document: vscode.TextDocument, range: vscode.Range, title: RegExp, kind?: string) {
  const { edit } = await eventually(async () => {
    const actions = await run<vscode.CodeAction[]>("vscode.executeCodeActionProvider", document.uri, range, kind, 50);
    const action = actions.find((one) => title.test(one.title));
    assert.ok(action, `No ${title} among: ${actions.map((one) => one.title).join("; ")}`);
    return action;
  });
  assert.ok(edit && (await vscode.workspace.applyEdit(edit)));
}

export function hoverText({ uri }: vscode.TextDocument, position: vscode.Position): Promise<string> {
  return until("a hover", async () => {
    const hovers = await run<vscode.Hover[]>("vscode.executeHoverProvider", uri, position);
    const parts = hovers.flatMap(({ contents }) => contents.map((part) => (part as vscode.MarkdownString).value));
    return parts.length > 0 && parts.join("\n");
  });
}

export async function lensTitles({ uri }: vscode.TextDocument): Promise<string[]> {
  const lenses = await run<vscode.CodeLens[]>("vscode.executeCodeLensProvider", uri, 50);
  return lenses.map(({ command }) => command?.title ?? "");
}

export function lensSays(document: vscode.TextDocument, text: RegExp): Promise<void> {
  return eventually(async () => assert.match((await lensTitles(document)).join("\n"), text));
}

/** In the order that the list shows them, without the editor's own suggestions of words. */
export async function completions({ uri }: vscode.TextDocument, position: vscode.Position) {
  const { items } = await run<vscode.CompletionList>("vscode.executeCompletionItemProvider", uri, position);
  return items
    .filter(({ kind }) => kind !== vscode.CompletionItemKind.Text)
    .map((item) => ({ ...item, label: typeof item.label === "string" ? item.label : item.label.label }))
    .sort((a, b) => ((a.sortText ?? a.label) < (b.sortText ?? b.label) ? -1 : 1));
}

export async function inlayHints(document: vscode.TextDocument): Promise<string[]> {
  const whole = new vscode.Range(0, 0, document.lineCount, 0);
  const hints = await run<vscode.InlayHint[]>("vscode.executeInlayHintProvider", document.uri, whole);
  return hints.map(({ label }) => (typeof label === "string" ? label : label.map(({ value }) => value).join("")));
}

export async function definitions({ uri }: vscode.TextDocument, position: vscode.Position): Promise<vscode.Location[]> {
  const found = await run<(vscode.Location | vscode.LocationLink)[]>("vscode.executeDefinitionProvider", uri, position);
  return found.map((one) => ("targetUri" in one ? new vscode.Location(one.targetUri, one.targetRange) : one));
}
