import { Disposable, StatusBarAlignment, ThemeColor, window, type TextEditor } from "vscode";
import type { Status } from "../../server/lsp/protocol";
import { coalesced } from "../coalesce";
import { baseName, isServed, mentionsSpark, PROFILE_NAME } from "../documents";
import { currentEditor } from "../places";
import type { Server } from "../server";
import { appearanceOf } from "./appearance";

/** Names the cluster of the job at the cursor, and stays out of sight in files without a job. */
export function showStatusItem(server: Server): Disposable {
  const item = window.createStatusBarItem("cluster", StatusBarAlignment.Right, 100);
  item.name = "SparkSize Cluster";
  let status: Status | undefined;

  function draw(): void {
    const editor = currentEditor();
    const isRelevant = editor && (server.state === "stopped" ? mentionsSpark(editor.document) : status);
    const look = isRelevant && appearanceOf(server.state, status, editor.selection.active.line);
    if (!look) return item.hide();
    item.text = look.text;
    item.tooltip = look.tooltip;
    item.command = look.command;
    item.backgroundColor = look.isError ? new ThemeColor("statusBarItem.errorBackground") : undefined;
    item.show();
  }

  async function statusOf({ document }: TextEditor): Promise<Status | undefined> {
    if (server.state !== "running" || !isServed(document)) return undefined;
    const answer = await server.ask("sparksize/status", { uri: document.uri.toString() });
    return answer.jobs.length > 0 || baseName(document.uri) === PROFILE_NAME ? answer : undefined;
  }

  const refresh = coalesced(
    async () => {
      const editor = currentEditor();
      status = editor && (await statusOf(editor));
      draw();
    },
    (error) => server.log.warn(`No status: ${String(error)}`),
  );

  return Disposable.from(
    item,
    server.onDidChange(refresh),
    window.onDidChangeActiveTextEditor(refresh),
    window.onDidChangeVisibleTextEditors(refresh),
    window.onDidChangeTextEditorSelection(draw),
  );
}
