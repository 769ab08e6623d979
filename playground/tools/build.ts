// Builds the page into dist/.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

execFileSync("go", ["build", "-trimpath", "-ldflags=-s -w", "-o", "dist/bva.wasm", "./wasm"], {
  env: { ...process.env, GOOS: "js", GOARCH: "wasm" },
  stdio: "inherit",
});
const goRoot = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim();
copyFileSync(join(goRoot, "lib/wasm/wasm_exec.js"), "dist/wasm_exec.js");

const bundle = { bundle: true, minify: true, target: "es2022", outdir: "dist" };
await build({ ...bundle, entryPoints: ["src/engine/worker.ts"] });
