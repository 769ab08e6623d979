// The editor. Tab is not bound, so that it moves the focus as everywhere else.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Engine, Place } from "../engine/engine";
import { assistance } from "./assistance";
import { highlighting } from "./language";

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, engine: Engine, changed: (text: string) => void) {
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        lineNumbers(),
        highlightActiveLine(),
        highlightSpecialChars(),
        history(),
        bracketMatching(),
        closeBrackets(),
        indentOnInput(),
        highlighting,
        assistance(engine),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Script" }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) changed(this.text);
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(text: string) {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  /** Puts the cursor at a place, whose column counts code points. */
  goTo({ line, column }: Place): void {
    const { doc } = this.view.state;
    const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    const before = [...text].slice(0, Math.max(0, column - 1)).join("");
    this.view.dispatch({ selection: { anchor: from + before.length }, scrollIntoView: true });
    this.view.focus();
  }
}
