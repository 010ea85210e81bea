import { Uri, type ExtensionContext, type LogOutputChannel } from "vscode";
import { LanguageClient, RevealOutputChannelOn, TransportKind } from "vscode-languageclient/node";
import { SHOW_PLAN, type InitializationOptions } from "../server/lsp/protocol";
import { SELECTOR } from "./documents";

export { State } from "vscode-languageclient/node";

/** Trouble goes to the log and the status item, never into a pop-up. */
export class QuietClient extends LanguageClient {
  constructor(context: ExtensionContext, log: LogOutputChannel) {
    const initializationOptions: InitializationOptions = {
      ruleDocs: Uri.joinPath(context.extensionUri, "docs/rules").toString(),
      commands: [SHOW_PLAN],
    };
    super(
      "sparksize",
      "SparkSize",
      { module: context.asAbsolutePath("dist/server.js"), transport: TransportKind.ipc },
      {
        documentSelector: SELECTOR,
        outputChannel: log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        initializationOptions,
      },
    );
  }

  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}
