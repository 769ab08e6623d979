import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import { grammar } from "../syntax/grammar";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner,
    createOnigString,
  })),
  loadGrammar: () => Promise.resolve(parseRawGrammar(grammar, "bva.json")),
});

/** Checks that the text in « », and no other, has an innermost scope that matches. */
async function assertMarks(scope: RegExp, marked: string): Promise<void> {
  const bva = await registry.loadGrammar("source.bva");
  assert.ok(bva);
  let state = INITIAL;
  for (const want of marked.split(/\r?\n/)) {
    const line = want.replace(/[«»]/g, "");
    const { tokens, ruleStack } = bva.tokenizeLine(line, state);
    const pieces = tokens.map(({ startIndex, endIndex, scopes }) => {
      const text = line.slice(startIndex, endIndex);
      return scope.test(scopes.at(-1) ?? "") ? `«${text}»` : text;
    });
    assert.equal(pieces.join("").replaceAll("»«", ""), want);
    state = ruleStack;
  }
  assert.equal(state.depth, 1, "something is left open");
}

const cases: [string, RegExp, string][] = [
  ["keywords", /^(keyword\.control|storage|constant\.language)/, readFileSync("../testdata/keywords.txt", "utf8")],
  ["comments", /^comment/, '"#" «# "a" {»\n1'],
  ["numbers", /^constant\.numeric/, "«1_000» + x1 + «0xff»..«0b101» + q₁"],
  ["operators", /^keyword\.operator/, "«∀» x «∃» y: «¬»x «∧» y «→» a «≤» b «−» 1 «↔» c «∈» 1«..»2"],
  ["strings", /^string/, '«"a{b}"» + «f"a»{g(«"}"», {1}, «f"»{n}«"»)}«b"» + elf«"{x}"»'],
  ["escapes", /^constant\.character/, String.raw`"«\"»a«\x41»b{{" f"«{{»a«}}»"`],
  ["unclosed strings end with the line", /^string/, '«"a»\nb\n«f"a»{b\nc'],
  ["declared names", /^entity/, "fn «twice»(x) => x\nsystem «S′» { p -> q }"],
];

for (const [title, scope, marked] of cases) {
  void test(title, () => assertMarks(scope, marked));
}
