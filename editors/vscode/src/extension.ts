import { homedir } from "node:os";
import { commands, type ExtensionContext, type OutputChannel, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findBinary } from "./binary";
import { runFile } from "./run";

// Each restart waits for the one before, so that only one server runs.
let client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

export function activate(context: ExtensionContext): void {
  const output = window.createOutputChannel("bva");
  const log = window.createOutputChannel("bva language server");
  const restart = () => {
    client = deactivate().then(() => start(log));
  };
  context.subscriptions.push(
    output,
    log,
    commands.registerCommand("bva.runFile", () => runFile(output)),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("bva.path")) {
        restart();
      }
    }),
  );
  restart();
}

export async function deactivate(): Promise<void> {
  // A server that has died or hangs cannot stop in good order, and need not.
  await (await client)?.dispose().catch(() => undefined);
}

async function start(outputChannel: OutputChannel): Promise<LanguageClient | undefined> {
  const command = await findBinary();
  if (command === undefined) {
    return undefined;
  }
  const started = new LanguageClient(
    "bva",
    // Windows looks for a command in the current folder first, so that must not be the workspace.
    { command, args: ["lsp"], options: { cwd: homedir() } },
    { documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "bva" })), outputChannel },
  );
  await started.start().catch(() => undefined); // the client shows the reason itself
  return started;
}
