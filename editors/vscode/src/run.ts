import { spawn } from "node:child_process";
import { dirname } from "node:path";
import { type CancellationToken, type OutputChannel, ProgressLocation, window, workspace } from "vscode";
import { findBinary } from "./binary";

/** Saves the script in the active editor, and runs it in its folder. */
export async function runFile(output: OutputChannel): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!workspace.isTrusted) {
    void window.showErrorMessage("A script can write files, so bva runs one only in a trusted workspace.");
    return;
  }
  if (document?.languageId !== "bva" || document.uri.scheme !== "file") {
    void window.showErrorMessage("Open a .bva file, or save this script as one, to run it.");
    return;
  }
  if (document.isDirty && !(await document.save())) {
    void window.showErrorMessage("The script was not run, because it could not be saved.");
    return;
  }
  const binary = await findBinary();
  if (binary === undefined) {
    return;
  }
  output.clear();
  output.show(true);
  await window.withProgress(
    { location: ProgressLocation.Notification, title: "Running bva", cancellable: true },
    (_, cancel) => run(binary, document.uri.fsPath, output, cancel),
  );
}

// Neither a shell nor a task is used: both would expand parts of the file's name.
function run(binary: string, file: string, output: OutputChannel, cancel: CancellationToken): Promise<void> {
  const child = spawn(binary, [file], { cwd: dirname(file), stdio: ["ignore", "pipe", "pipe"] });
  cancel.onCancellationRequested(() => child.kill("SIGINT"));
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => output.append(text));
  }
  child.on("error", (error) => output.appendLine(error.message));
  return new Promise((resolve) => {
    child.on("close", (code, signal) => {
      output.appendLine(`[${signal ?? `exit code ${String(code)}`}]`);
      resolve();
    });
  });
}
