// The language server. It speaks on --stdio or --node-ipc, whichever the command line names.
import { createConnection } from "vscode-languageserver/node";
import { serve } from "./server";

const connection = createConnection();
connection.onInitialize((parameters) => serve(connection, parameters));
connection.listen();
