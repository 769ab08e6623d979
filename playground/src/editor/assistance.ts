// Diagnostics, completion and hover, from the language server.
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { setDiagnostics } from "@codemirror/lint";
import type { Extension, Text } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip, ViewPlugin } from "@codemirror/view";
import { element } from "../dom";
import type { Engine } from "../engine/engine";

interface Position { line: number; character: number }
interface Range { start: Position; end: Position }
interface Published { uri: string; diagnostics: { range: Range; severity: number; message: string }[] }
interface Item { label: string; detail?: string; documentation?: string; textEdit: { range: Range; newText: string } }
interface Hover { contents: { value: string }; range: Range }

const uri = "file:///script.bva";
const typingPause = 400; // milliseconds

function offsetOf(text: Text, { line, character }: Position): number {
  if (line >= text.lines) return text.length;
  const { from, to } = text.line(line + 1);
  return Math.min(from + character, to);
}

export function assistance(engine: Engine): Extension {
  let sent: Text | undefined;

  function send(text: Text): void {
    if (text === sent) return;
    if (sent) engine.notify("textDocument/didChange", { textDocument: { uri }, contentChanges: [{ text: text.toString() }] });
    else engine.notify("textDocument/didOpen", { textDocument: { uri, languageId: "bva", text: text.toString() } });
    sent = text;
  }

  /** A request that fails has nothing to show. */
  function ask<Answer>(method: string, text: Text, at: number): Promise<Answer | null> {
    send(text);
    const line = text.lineAt(at);
    const position = { line: line.number - 1, character: at - line.from };
    return engine.request<Answer | null>(method, { textDocument: { uri }, position }).catch(() => null);
  }

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(/[\p{L}_][\p{L}\d_]*\.?$|[)\]]\.$|["/]$/u)) return null;
    const items = await ask<Item[]>("textDocument/completion", context.state.doc, context.pos);
    if (!items?.[0]) return null;
    return {
      from: offsetOf(context.state.doc, items[0].textEdit.range.start),
      validFor: /^[\p{L}\d_]*$/u,
      options: items.map((item) => ({
        label: item.label,
        apply: item.textEdit.newText,
        info: [item.detail, item.documentation].filter(Boolean).join("\n\n") || undefined,
      })),
    };
  }

  async function describe({ state }: EditorView, at: number): Promise<Tooltip | null> {
    const hover = await ask<Hover>("textDocument/hover", state.doc, at);
    if (!hover) return null;
    const unfenced = hover.contents.value.replace(/^`+text\n|\n`+$/g, "");
    return {
      pos: offsetOf(state.doc, hover.range.start),
      end: offsetOf(state.doc, hover.range.end),
      create: () => ({ dom: element("pre", "", unfenced) }),
    };
  }

  function mark(view: EditorView, published: Published): void {
    const text = view.state.doc;
    if (published.uri !== uri || text !== sent) return;
    const marks = published.diagnostics.map(({ range, severity, message }) => ({
      from: offsetOf(text, range.start),
      to: offsetOf(text, range.end),
      severity: severity === 1 ? ("error" as const) : ("warning" as const),
      message,
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  }

  const diagnostics = ViewPlugin.define((view) => {
    engine.onNotification = (method, params) => {
      if (method === "textDocument/publishDiagnostics") mark(view, params as Published);
    };
    const later = () => setTimeout(() => send(view.state.doc), typingPause);
    let timer = later();
    return {
      update({ docChanged }) {
        if (!docChanged) return;
        clearTimeout(timer);
        timer = later();
      },
    };
  });

  // Nothing is selected at first, so that Enter after a new name still ends the line.
  return [diagnostics, autocompletion({ override: [complete], selectOnOpen: false, icons: false }), hoverTooltip(describe)];
}
