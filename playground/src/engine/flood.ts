const mostLines = 10_000;
const mostCharacters = 1_000_000;

export const floodNotice = `The output is cut here: the page shows at most ${mostLines.toLocaleString("en")} lines and ${mostCharacters.toLocaleString("en")} characters of one run. The script goes on.\n`;

/** What one task may still print. */
export class Allowance {
  /** Whether any text has been refused. */
  spent = false;
  private lines = mostLines;
  private characters = mostCharacters;

  /** Returns as much of the start of a text as is allowed. */
  take(text: string): string {
    let end = 0;
    while (end < text.length && end < this.characters && this.lines > 0) {
      if (text[end++] === "\n") this.lines--;
    }
    this.characters -= end;
    this.spent ||= end < text.length;
    return text.slice(0, end);
  }
}
