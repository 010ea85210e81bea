import { join } from "node:path";
import { MarkupKind, type InitializeParams } from "vscode-languageserver";
import { URI } from "vscode-uri";
import { SHOW_PLAN, type InitializationOptions } from "./protocol";

/** What the editor at the other end can do. */
export interface Editor {
  readonly versionedEdits: boolean;
  readonly markdownHovers: boolean;
  readonly markdownCompletions: boolean;
  readonly snippets: boolean;
  readonly showsPlans: boolean;
  readonly answersSettings: boolean;
  readonly registersSettings: boolean;
  readonly watchesFiles: boolean;
  readonly reportsFolders: boolean;
  readonly refreshesLenses: boolean;
  readonly refreshesHints: boolean;
  /** The folder of the rule pages, as a URI. */
  readonly ruleDocs: string;
}

export function editorOf({
  capabilities: { workspace, textDocument },
  initializationOptions,
}: InitializeParams): Editor {
  const { commands, ruleDocs }: InitializationOptions = initializationOptions ?? {};
  const completion = textDocument?.completion?.completionItem;
  return {
    versionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    markdownHovers: textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) === true,
    markdownCompletions: completion?.documentationFormat?.includes(MarkupKind.Markdown) === true,
    snippets: completion?.snippetSupport === true,
    showsPlans: Array.isArray(commands) && commands.includes(SHOW_PLAN),
    answersSettings: workspace?.configuration === true,
    registersSettings: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    reportsFolders: workspace?.workspaceFolders === true,
    refreshesLenses: workspace?.codeLens?.refreshSupport === true,
    refreshesHints: workspace?.inlayHint?.refreshSupport === true,
    ruleDocs: ruleDocs ?? URI.file(join(__dirname, "..", "docs", "rules")).toString(),
  };
}
