import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { promisify } from "node:util";
import { window, workspace } from "vscode";

/** Returns the command for bva. If that does not run, it tells the user and returns nothing. */
export async function findBinary(): Promise<string | undefined> {
  const path = workspace.getConfiguration("bva").get("path", "").trim() || "bva";
  try {
    await promisify(execFile)(path, ["--version"], { cwd: homedir(), timeout: 10_000 });
    return path;
  } catch {
    void window.showErrorMessage(`Cannot run "${path}". Put bva on your PATH, or give its full path in the setting bva.path.`);
    return undefined;
  }
}
