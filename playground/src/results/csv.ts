/** Reads the first rows of CSV, and tells whether there are more. */
export function firstRows(text: string, most: number): { rows: string[][]; more: boolean } {
  const cell = /(?:"([^"]*(?:""[^"]*)*)"|([^,\r\n]*))(,|\r\n?|\n|$)/y;
  const rows: string[][] = [];
  let at = 0;
  while (at < text.length && rows.length < most) {
    const row: string[] = [];
    for (let match = cell.exec(text); match; match = match[3] === "," ? cell.exec(text) : null) {
      row.push(match[1]?.replaceAll('""', '"') ?? match[2] ?? "");
      at = cell.lastIndex;
    }
    rows.push(row);
  }
  return { rows, more: at < text.length };
}
