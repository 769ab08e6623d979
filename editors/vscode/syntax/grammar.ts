// The TextMate grammar, which the playground uses too. It follows parser/layout.go as far as one line can tell.
// Of two rules that match at one place, the earlier wins.

export interface Rule {
  name?: string;
  contentName?: string;
  include?: string;
  match?: string;
  begin?: string;
  end?: string;
  captures?: Record<number, { name: string }>;
  patterns?: Rule[];
}

const raw = String.raw;
const letter = raw`[\p{L}_]`;
const inName = raw`[\p{L}\p{M}\p{Nd}₀-₉_'′’]`;
const name = `${letter}${inName}*`;

/** The pattern for any of some keywords. A Go test compares these lists with the parser's. */
function words(list: string): string {
  return `(?<!${inName})(?:${list.replaceAll(" ", "|")})(?!${inName})`;
}

const first = raw`(?:^|(?<=[{;]))\s*`;
const afterOperand = raw`(?<=${inName}|[")\]}]|\.\.)\s*`;
const joinsInTime = words("until release");
const noInfix = raw`(?!${words("in and or")}|${joinsInTime}\s*(?!${joinsInTime})(?:${letter}|["(!¬]))`;
const operand = raw`\s*${noInfix}(?:${letter}|[\d"(!¬])`;
const item = raw`(?!\s*\([^#;]*(?:[-−–]>|→))${operand}`; // not the source of a rule

/** It takes the spaces after the keyword, so that afterOperand does not match there. */
function keyword(pattern: string, before = "", after = "", scope = "keyword.control.bva"): Rule {
  return { match: raw`${before}(${pattern})(?=${after})\s*`, captures: { 1: { name: scope } } };
}

const use = (...names: string[]): Rule[] => names.map((key) => ({ include: `#${key}` }));
const braces = (inside: string): Rule => ({ begin: raw`\{`, end: raw`\}`, patterns: use(inside) });
const brackets = (inside: string): Rule => ({ begin: raw`[(\[]`, end: raw`[)\]]`, patterns: use(inside) });

function declaration(pattern: string, body: string): Rule {
  return {
    begin: raw`${first}(${pattern})\s+${noInfix}(${name})`,
    end: raw`(?<=\})`,
    captures: { 1: { name: "storage.type.bva" }, 2: { name: "entity.name.type.bva" } },
    patterns: [keyword(words("topdown")), braces(body), ...use("expression")],
  };
}

const escape: Rule = { name: "constant.character.escape.bva", match: raw`\\(?:x\h{2}|u\h{4}|U\h{8}|[0-7]{3}|.)` };

const hole: Rule = {
  name: "meta.template.expression.bva",
  contentName: "meta.embedded.line.bva",
  begin: raw`\{`,
  end: raw`\}|$`,
  captures: { 0: { name: "punctuation.definition.template-expression.bva" } },
  patterns: use("expression"),
};

const expression: Rule[] = [
  { name: "comment.line.number-sign.bva", match: "#.*" },
  {
    name: "string.interpolated.bva",
    begin: 'f"',
    end: '"|$',
    patterns: [escape, { ...escape, match: raw`\{\{|\}\}` }, hole],
  },
  { name: "string.quoted.double.bva", begin: '"', end: '"|$', patterns: [escape] },
  { name: "constant.numeric.bva", match: "[0-9][0-9a-zA-Z_]*" },
  { name: "constant.language.bva", match: words("false inf none true") },
  {
    match: raw`(${words("fn")})\s*(${name})?`,
    captures: { 1: { name: "storage.type.bva" }, 2: { name: "entity.name.function.bva" } },
  },
  keyword(words("let"), "", "", "storage.type.bva"),
  keyword(words("and assert else for if import in not or return")),
  keyword(words("as step then until release when"), afterOperand),
  keyword(words("then"), raw`^\s*`, raw`\s+(?:[-+]\S|[\[{])|(?!\()${operand}`),
  { name: "keyword.operator.bva", match: raw`\.\.|[-−–+*/%^=<>!|&→↔≠≤⩽≥⩾∧∨¬∈∀∃]+` },
  braces("script"),
  brackets("expression"),
  { name: "entity.name.function.bva", match: raw`${name}(?=\()` },
  { match: name },
];

const control: Rule[] = [
  keyword(words("while"), first, raw`\s*[-+\[(][^#]*\{|(?!\s*\()${operand}`),
  keyword(words("break continue"), first, raw`\s*(?:$|[;}#])`),
];

const body = (self: string, ...own: Rule[]): Rule => ({
  patterns: [...own, braces(self), ...use("control", "expression")],
});

const repository: Record<string, Rule> = {
  expression: { patterns: expression },
  control: { patterns: control },
  script: body(
    "script",
    declaration(words("system"), "system"),
    declaration(words("net"), "net"),
    declaration(words("formula"), "formula"),
    declaration(words("property"), "property"),
  ),
  system: body("system", keyword(words("avoid counters final include init param state"), first, item)),
  net: body("net", keyword(words("include init place"), first, item)),
  formula: body("formula", keyword(words("exists forall"), "", raw`\s+${letter}`)),
  property: body("property", keyword(words("always eventually fires freeze next"), "", operand), brackets("property")),
};

export const grammar = JSON.stringify({ scopeName: "source.bva", patterns: use("script"), repository });
