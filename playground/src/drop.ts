// Files that the user drops on the page, or picks with the button.
import { part } from "./dom";

export function acceptFiles(take: (file: File) => void): void {
  const picker = part("picker", HTMLInputElement);
  part("add", HTMLElement).onclick = () => picker.click();
  picker.onchange = () => {
    Array.from(picker.files ?? []).forEach(take);
    picker.value = ""; // Otherwise the same file could not be picked again.
  };

  function drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation(); // The editor would paste the file.
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") Array.from(event.dataTransfer.files).forEach(take);
  }
  for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, drag, { capture: true });
}
