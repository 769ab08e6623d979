// Gathers examples/ for the menu.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import type { Example } from "../src/examples";

const first = ["first_steps.bva", "tour.bva"];

/** Adds the files that a script imports or reads by a literal name, and those that they do. */
function gather(folder: string, script: string, files: Example["files"]): Example["files"] {
  const text = readFileSync(posix.join(folder, script), "utf8");
  for (const [, literal = ""] of text.matchAll(/\b(?:import\s+|read\(\s*)"([^"]+)"/g)) {
    const name = posix.join(posix.dirname(script), literal);
    if (name in files || !existsSync(posix.join(folder, name))) continue;
    files[name] = readFileSync(posix.join(folder, name), "base64");
    if (name.endsWith(".bva")) gather(folder, name, files);
  }
  return files;
}

export function examplesIn(root: string): Example[] {
  const found = readdirSync(root, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll("\\", "/"));
  const paths = new Set([...first, ...found.filter((path) => path.endsWith(".bva")).sort()]);
  return [...paths].map((path) => ({
    path,
    text: readFileSync(posix.join(root, path), "utf8").replaceAll("\r\n", "\n"),
    files: gather(posix.join(root, posix.dirname(path)), posix.basename(path), {}),
  }));
}
