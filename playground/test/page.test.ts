// Drives the built page in Chromium.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { outermost, scan } from "../src/editor/scan";
import { firstRows } from "../src/results/csv";
import { drop, enter, home, idle, picture, press, printed, run, scriptIn, start, visit, write } from "./browser";

void test("highlighting marks the keywords of the editors' sample, and nothing else", () => {
  let context = outermost;
  for (const want of readFileSync("../editors/testdata/keywords.txt", "utf8").split(/\r?\n/)) {
    const line = want.replace(/[«»]/g, "");
    const scanned = scan(line, context);
    const marked = scanned.scopes.map((scope, i) => (/^(keyword\.control|storage|constant\.language)/.test(scope) ? `«${line[i]}»` : line[i]));
    assert.equal(marked.join("").replaceAll("»«", ""), want);
    context = scanned.context;
  }
});

void test("CSV keeps quotes, commas, line ends and empty cells", () => {
  const csv = 'a,b\r\n"x,""y""\nz",\n,3\n';
  assert.deepEqual(firstRows(csv, 3), { rows: [["a", "b"], ['x,"y"\nz', ""], ["", "3"]], more: false });
  assert.deepEqual(firstRows(csv, 1), { rows: [["a", "b"]], more: true });
});

void test("the first view draws a picture within 8 MB, and each example prints what the command prints", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "bva-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const bva = join(folder, "bva.exe");
  execFileSync("go", ["build", "-o", bva, "../cmd/bva"]);
  cpSync("../examples", folder, { recursive: true });

  const requested: string[] = [];
  const page = await visit(t, home, requested);
  await picture(page, "tank.dot");
  assert.match(await printed(page), /^yes: reach\(tank.done\(2\)\)/);
  const files = [...new Set(requested)].filter((url) => url.startsWith(home)).map((url) => url.slice(home.length) || "index.html");
  const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length, 0);
  t.diagnostic(`${size} bytes compressed, in ${files.join(" ")}`);
  assert(files.some((file) => file.includes(".wasm")) && size <= 8e6);

  const paths = await page.locator("#examples optgroup option").evaluateAll((options: HTMLOptionElement[]) => options.map(({ value }) => value));
  const scripts = readdirSync("../examples", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".bva"));
  assert.deepEqual([...paths].sort(), scripts.sort());
  for (const path of paths) {
    await t.test(path, async () => {
      await page.selectOption("#examples", path);
      await press(page, "Run");
      const want = execFileSync(bva, ["--jobs", "1", path], { cwd: folder, encoding: "utf8" });
      assert.equal(await printed(page), want);
    });
  }
});

void test("running and editing", async (t) => {
  const page = await visit(t);

  await t.test("the prompt has the script's scope, and waits for more lines", async () => {
    await run(page, "let n = 6");
    assert.equal(await enter(page, "[n,"), "");
    assert.equal(await enter(page, "n * 7]"), "[6, 42]\n");
    await page.keyboard.press("ArrowUp");
    assert.equal(await page.inputValue("#prompt"), "[n,\nn * 7]");
    await page.fill("#prompt", "");
  });

  await t.test("output comes as it is printed, and Stop ends a loop", async () => {
    await start(page, 'print("begun")\nwhile true { }');
    await page.locator("#output").getByText("begun").waitFor();
    await press(page, "Stop");
    await idle(page);
    assert.equal(await page.textContent("#status"), "Stopped");
    assert.equal(await run(page, "1 + 1"), "2\n");
  });

  await t.test("timeout = ends a query", async () => {
    const system = "system S { counters x, y; init p; p -> p : x += 1; p -> p : y += 1 }";
    assert.match(await run(page, `${system}\nreach(S.p(10^9, 10^9), method = "explicit", effort = 10^9, timeout = 1)`), /^unknown.*time/);
  });

  await t.test("an error links to its line", async () => {
    await run(page, "let a = 1\n\nassert a == 2\nprint(a)");
    await page.getByRole("link", { name: "script.bva:3:" }).click();
    assert.equal(await page.textContent(".cm-focused .cm-activeLine"), "assert a == 2");
  });

  await t.test("a flood is cut, and says so", async () => {
    const output = await run(page, "for i in 1..50000 { print(i) }");
    assert.match(output, /^1\n2\n[^]*output is cut/);
    assert.doesNotMatch(output, /50000/);
  });

  await t.test("tables and charts are shown and downloaded", async () => {
    await run(page, 'let t = table([{"n": n, "square": n^2} for n in 1..999])\nsave(t, "t.csv")\nsave(t, "t.svg", x = "n")');
    await picture(page, "t.svg");
    const card = page.getByRole("article", { name: "t.csv" });
    await card.getByText("Only the start is shown").waitFor();
    assert.deepEqual(await card.locator("tr").nth(3).locator("td").allTextContents(), ["3", "9"]);
    const [download] = await Promise.all([page.waitForEvent("download"), card.getByText("Download", { exact: true }).click()]);
    assert.equal(download.suggestedFilename(), "t.csv");
    assert.match(await text(await download.createReadStream()), /^n,square\n1,1\n[^]*\n999,998001\n$/);
  });

  await t.test("a name stays text", async () => {
    const name = "<img src=x onerror=alert(1)>";
    const script = `let s = "${name}"\nprint(s)\nsystem S { init p[s] }\nsave(S, s + ".svg")\nsave(S, "S.dot")\nsave(table([{s: s}]), "t.csv")`;
    assert.equal(await run(page, script), `${name}\n`);
    await picture(page, `${name}.svg`);
    await picture(page, "S.dot");
    assert.equal(await page.textContent("td"), name);
    assert.equal(await page.locator("[onerror], main svg").count(), 0);
  });

  await t.test("a dropped formula is read, and a picked certificate is checked", async () => {
    await run(page, 'system S { init p; p -> p : +2 }\nsave(reach(S.p(3)), "odd.json")');
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
    await run(page, "# nothing");
    await drop(page, 'my "f".qdimacs', "p cnf 2 2\na 1 0\ne 2 0\n1 2 0\n-1 -2 0\n");
    await press(page, "Read");
    await idle(page);
    assert.match(await enter(page, "valid(input)"), /^yes/m);
    assert.equal(await scriptIn(page), "# nothing");
    await page.setInputFiles("#picker", { name: "proof.json", mimeType: "application/json", buffer: readFileSync(await download.path()) });
    await press(page, "Check");
    assert.match(await printed(page), /^certified: .*p\(3\) is not reachable/m);
  });

  await t.test("the language server marks, completes and describes, and Tab leaves the editor", async () => {
    await write(page, "witnes");
    await page.locator(".cm-lintRange", { hasText: /^witnes$/ }).waitFor();
    await page.getByRole("option", { name: "witness", exact: true }).click();
    assert.equal(await scriptIn(page), "witness");
    await page.locator(".cm-lintRange").waitFor({ state: "detached" });
    await page.locator(".cm-line").hover({ position: { x: 25, y: 10 } });
    await page.locator(".cm-tooltip pre", { hasText: "witness(" }).waitFor();
    await page.keyboard.press("Tab");
    assert.equal(await page.evaluate(() => document.activeElement?.id), "output");
  });
});

void test("nothing is lost, and nothing runs unasked", async (t) => {
  const page = await visit(t);
  const [shared, own] = ['print("shared ≥ é")', 'print("my own")'];
  const reload = async () => {
    await page.reload();
    assert.equal(await printed(page), "");
    return scriptIn(page);
  };
  const goBack = async () => {
    await press(page, "Earlier");
    await page.getByRole("dialog").getByText(own).click();
    assert.equal(await scriptIn(page), own);
  };

  await write(page, shared);
  await press(page, "Share");
  await page.waitForURL(/#script=/);
  const link = page.url();
  await write(page, own);
  await page.waitForURL(home);
  assert.equal(await reload(), own);

  await page.selectOption("#examples", "tour.bva");
  assert.match(await reload(), /^# A tour/);
  await goBack();

  await page.goto(link.slice(0, -6));
  await page.getByText("damaged or cut short").waitFor();
  assert.equal(await scriptIn(page), own);

  await page.goto(link);
  await page.getByText("Opened a shared script").waitFor();
  assert.equal(await reload(), shared);
  await goBack();

  const stranger = await visit(t, link);
  assert.equal(await printed(stranger), "");
  await press(stranger, "Run");
  assert.equal(await printed(stranger), "shared ≥ é\n");
});
