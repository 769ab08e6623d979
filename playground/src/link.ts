// A script in a link's fragment, which a browser sends to no server. It is deflated, and then in base64url.

const prefix = "#script=";
const mostBytes = 1 << 20;
const tooLong = "a link holds at most 1 MB of text";

export function holdsScript(fragment: string): boolean {
  return fragment.startsWith(prefix);
}

export async function fragmentOf(script: string): Promise<string> {
  const plain = new Blob([script]);
  if (plain.size > mostBytes) throw new RangeError(tooLong);
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function scriptOf(fragment: string): Promise<string> {
  const parts: BlobPart[] = [];
  try {
    const binary = atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (unit) => unit.charCodeAt(0))]);
    const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
    let size = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      if (size > mostBytes) throw new RangeError(tooLong);
      parts.push(chunk.value);
    }
  } catch (error) {
    throw error instanceof RangeError ? error : new Error("it is damaged or cut short");
  }
  return new Blob(parts).text();
}
