// Shows a file's content. A picture goes in an <img>, where no script runs and no link is followed.
import { element } from "../dom";
import { firstRows } from "./csv";
import { draw } from "./draw";

const mostRows = 200;
const mostColumns = 40;
const mostInCell = 200;
const mostTableBytes = 1 << 20;
const mostTextBytes = 20_000;

const cutNote = () => element("p", "", "Only the start is shown. The download has all of it.");

/** Whether a file is better shown at once than on request. */
export function isVisual(name: string): boolean {
  return /\.(svg|png|dot|csv)$/i.test(name);
}

/** The preview holds its resources until unwanted aborts. */
export async function preview(name: string, content: Blob, unwanted: AbortSignal): Promise<Node[]> {
  switch (name.slice(name.lastIndexOf(".")).toLowerCase()) {
    case ".svg":
      return [picture(name, new Blob([content], { type: "image/svg+xml" }), unwanted)];
    case ".png":
      return [picture(name, new Blob([content], { type: "image/png" }), unwanted)];
    case ".dot": {
      const drawing = await draw(await content.text(), unwanted);
      if ("error" in drawing) return [element("p", "", `It cannot be drawn: ${drawing.error}`)];
      return [picture(name, new Blob([drawing.svg], { type: "image/svg+xml" }), unwanted)];
    }
    case ".csv":
      return table(content);
    default: {
      const text = element("pre", "", await content.slice(0, mostTextBytes).text());
      return content.size > mostTextBytes ? [text, cutNote()] : [text];
    }
  }
}

function picture(name: string, content: Blob, unwanted: AbortSignal): Node {
  const image = element("img");
  const url = URL.createObjectURL(content);
  unwanted.addEventListener("abort", () => URL.revokeObjectURL(url));
  image.alt = `The picture ${name}`;
  image.src = url;
  const zoom = element("button", "", image);
  zoom.title = "Switch between fitted and full size";
  zoom.onclick = () => zoom.classList.toggle("whole");
  return zoom;
}

async function table(content: Blob): Promise<Node[]> {
  const { rows, more } = firstRows(await content.slice(0, mostTableBytes).text(), 1 + mostRows);
  const isSliced = content.size > mostTableBytes;
  if (isSliced && !more) rows.pop(); // It may end within a number.
  const shorten = (cell: string) => (cell.length > mostInCell ? `${cell.slice(0, mostInCell)}…` : cell);
  const lines = rows.map((row, i) =>
    element("tr", "", ...row.slice(0, mostColumns).map((cell) => element(i === 0 ? "th" : "td", "", shorten(cell)))),
  );
  const shown = element("table", "", ...lines);
  return more || isSliced || rows.some((row) => row.length > mostColumns) ? [shown, cutNote()] : [shown];
}
