// Highlighting and indentation.
import { StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { classHighlighter } from "@lezer/highlight";
import { type Context, outermost, scan } from "./scan";

/** The rest of a longer line stays plain, since some patterns look to the line's end. */
const longestLine = 2000;

const styles: [RegExp, string][] = [
  [/^comment/, "comment"],
  [/^string/, "string"],
  [/^constant/, "number"],
  [/^(keyword\.control|storage)/, "keyword"],
  [/^entity/, "typeName"],
];

const language = StreamLanguage.define<{ scopes: string[]; context: Context }>({
  name: "bva",
  startState: () => ({ scopes: [], context: outermost }),
  copyState: (state) => ({ ...state }),
  token(stream, state) {
    if (stream.sol()) Object.assign(state, scan(stream.string.slice(0, longestLine), state.context));
    const scope = state.scopes[stream.pos];
    while (!stream.eol() && state.scopes[stream.pos] === scope) stream.next();
    return styles.find(([pattern]) => pattern.test(scope ?? ""))?.[1] ?? null;
  },
  indent(state, after, { unit }) {
    let depth = /^\s*[)\]}]/.test(after) ? -1 : 0;
    for (let open = state.context; open.outer; open = open.outer) {
      const isDeclaration = open.rule.captures !== undefined; // Its braces count, so it does not.
      if (!isDeclaration) depth++;
    }
    return Math.max(depth, 0) * unit;
  },
  languageData: {
    commentTokens: { line: "#" },
    indentOnInput: /^\s*[)\]}]$/,
    closeBrackets: { brackets: ["(", "[", "{", '"'], stringPrefixes: ["f"] },
  },
});

export const highlighting = [language, syntaxHighlighting(classHighlighter)];
