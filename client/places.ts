import { Range, Uri, ViewColumn, window, type TextEditor } from "vscode";
import type { Location, Range as ProtocolRange } from "vscode-languageclient";

export function toRange({ start, end }: ProtocolRange): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

/** Goes to a place, in the editor that shows its file already if there is one. */
export async function reveal({ uri, range }: Location, otherwise = ViewColumn.Active): Promise<void> {
  const target = Uri.parse(uri);
  const viewColumn = columnOf(target) ?? otherwise;
  await window.showTextDocument(target, { selection: toRange(range), viewColumn });
}

export function columnOf(uri: Uri): ViewColumn | undefined {
  return window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString())?.viewColumn;
}

/** The active editor; while the plan or the walkthrough has the focus, the one beside it. */
export function currentEditor(): TextEditor | undefined {
  const candidates = [window.activeTextEditor, ...window.visibleTextEditors];
  return candidates.find((editor) => editor && editor.document.uri.scheme !== "output");
}
