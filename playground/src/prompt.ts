// The prompt under the output. Enter sends the text, Shift-Enter adds a line, and the arrows recall earlier entries.

/** enter reports whether the text needs more lines. It is not called while isBusy holds. */
export function attachPrompt(field: HTMLTextAreaElement, isBusy: () => boolean, enter: (text: string) => Promise<boolean>): void {
  const history: string[] = [];
  let shown = 0;
  let unsent = "";

  function fit(): void {
    field.rows = Math.min(field.value.split("\n").length, 8);
  }

  function show(text: string): void {
    field.value = text;
    fit();
  }

  async function send(): Promise<void> {
    const text = field.value;
    if (text.trim() === "" || isBusy()) return;
    show("");
    if (await enter(text)) show(`${text}\n${field.value}`);
    else if (history.at(-1) !== text) history.push(text);
    shown = history.length;
  }

  function recall(index: number): void {
    if (shown === history.length) unsent = field.value;
    shown = index;
    show(history[index] ?? unsent);
  }

  field.oninput = fit;
  field.onkeydown = (event) => {
    if (event.isComposing || event.shiftKey) return;
    const onFirstLine = !field.value.slice(0, field.selectionStart).includes("\n");
    const onLastLine = !field.value.slice(field.selectionEnd).includes("\n");
    if (event.key === "Enter") void send();
    else if (event.key === "ArrowUp" && onFirstLine && shown > 0) recall(shown - 1);
    else if (event.key === "ArrowDown" && onLastLine && shown < history.length) recall(shown + 1);
    else return;
    event.preventDefault();
  };
}
