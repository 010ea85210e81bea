// A finding's rule id links to a Markdown file. VS Code would open that as source, so the link goes through a command.
import { commands, Uri, type Diagnostic } from "vscode";

export const SHOW_RULE = "sparksize.showRule";

export function ruleFolder(extension: Uri): Uri {
  return Uri.joinPath(extension, "docs/rules");
}

export function linkToPreview(diagnostic: Diagnostic): void {
  if (typeof diagnostic.code !== "object") return;
  const { value } = diagnostic.code;
  const target = Uri.from({ scheme: "command", path: SHOW_RULE, query: JSON.stringify([value]) });
  diagnostic.code = { value, target };
}

/** Without a rule, the list of them all. */
export function showRule(extension: Uri, rule: unknown): Thenable<unknown> {
  const name = typeof rule === "string" && /^[\w-]+$/.test(rule) ? rule : "README";
  return commands.executeCommand("markdown.showPreviewToSide", Uri.joinPath(ruleFolder(extension), `${name}.md`));
}
