// The dialog that leads back to earlier scripts.
import { element, part } from "./dom";
import type { Draft } from "./drafts";

const dialog = part("earlier", HTMLDialogElement);
part("close-earlier", HTMLElement).onclick = () => dialog.close();

export function showEarlier(drafts: Draft[], choose: (text: string) => void): void {
  const choices = drafts.map(({ text, time }) => {
    const lines = text.trim().split("\n");
    const about = `${new Date(time).toLocaleString()} · ${lines.length} ${lines.length === 1 ? "line" : "lines"}`;
    const start = lines.slice(0, 3).map((line) => line.slice(0, 120));
    const choice = element("button", "", element("small", "", about), element("code", "", start.join("\n")));
    choice.onclick = () => {
      dialog.close();
      choose(text);
    };
    return choice;
  });
  part("earlier-list", HTMLElement).replaceChildren(...choices);
  dialog.showModal();
}
