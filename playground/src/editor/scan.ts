// Reads a line with the VS Code extension's grammar, so that the two highlight alike.
// It knows only as much of TextMate's format as that grammar uses.
import { grammar, type Rule } from "../../../editors/vscode/syntax/grammar";

const { patterns, repository } = JSON.parse(grammar) as { patterns: Rule[]; repository: Record<string, Rule> };

/** The rules that have begun and not ended, from the innermost. */
export interface Context {
  rule: Rule;
  outer?: Context;
}

export const outermost: Context = { rule: { patterns } };

const compiled = new Map<string, RegExp>();

function matchAt(pattern: string | undefined, line: string, at: number): RegExpExecArray | null {
  if (pattern === undefined) return null;
  const expression = compiled.get(pattern) ?? new RegExp(pattern.replaceAll("\\h", "[0-9a-fA-F]"), "duy");
  compiled.set(pattern, expression);
  expression.lastIndex = at;
  return expression.exec(line);
}

function firstMatch(parent: Rule | undefined, line: string, at: number): [Rule, RegExpExecArray] | undefined {
  for (const rule of parent?.patterns ?? []) {
    const match = matchAt(rule.match ?? rule.begin, line, at);
    if (match?.[0]) return [rule, match];
    const included = rule.include && firstMatch(repository[rule.include.slice(1)], line, at);
    if (included) return included;
  }
}

/** Gives the scope of each UTF-16 unit of the line, and the context of the next line. */
export function scan(line: string, context: Context): { scopes: string[]; context: Context } {
  const scopes = new Array<string>(line.length).fill("");
  let at = 0;
  const take = (rule: Rule, match: RegExpExecArray) => {
    scopes.fill(rule.name ?? "", at, at + match[0].length);
    for (const [group, { name }] of Object.entries(rule.captures ?? {})) {
      const extent = match.indices?.[Number(group)];
      if (extent) scopes.fill(name, ...extent);
    }
    at += match[0].length;
  };
  for (;;) {
    const end = matchAt(context.rule.end, line, at);
    if (end && context.outer) {
      take({ name: context.rule.name }, end);
      context = context.outer;
      continue;
    }
    if (at >= line.length) return { scopes, context };
    const found = firstMatch(context.rule, line, at);
    if (found) {
      take(...found);
      if (found[0].begin) context = { rule: found[0], outer: context };
    } else {
      const next = at + ((line.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
      scopes.fill(context.rule.name ?? "", at, next);
      at = next;
    }
  }
}
