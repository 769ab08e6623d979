// Builds the page into dist/.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { examplesIn } from "./examples";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

execFileSync("go", ["build", "-trimpath", "-ldflags=-s -w", "-o", "dist/bva.wasm", "./wasm"], {
  env: { ...process.env, GOOS: "js", GOARCH: "wasm" },
  stdio: "inherit",
});
// Many static hosts do not compress WebAssembly.
writeFileSync("dist/bva.wasm.gz", gzipSync(readFileSync("dist/bva.wasm"), { level: 9 }));
rmSync("dist/bva.wasm");
const goRoot = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim();
copyFileSync(join(goRoot, "lib/wasm/wasm_exec.js"), "dist/wasm_exec.js");

copyFileSync("src/index.html", "dist/index.html");
await build({
  entryPoints: { main: "src/main.ts", style: "src/style.css", worker: "src/engine/worker.ts", graphviz: "src/results/graphviz.ts" },
  define: { EXAMPLES: JSON.stringify(examplesIn("../examples")) },
  bundle: true,
  splitting: true, // Both workers use one copy of Graphviz.
  format: "esm",
  minify: true,
  target: "es2022",
  outdir: "dist",
});
