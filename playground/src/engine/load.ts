/** Fetches and compiles bva, and tells how many bytes have come. The total is 0 if it is not known. */
export async function load(loading: (done: number, total: number) => void): Promise<WebAssembly.Module> {
  const response = await fetch("bva.wasm.gz");
  if (!response.ok || !response.body) throw new Error(`cannot load ${response.url}: status ${String(response.status)}`);
  const total = response.headers.has("Content-Encoding") ? 0 : Number(response.headers.get("Content-Length"));
  let done = 0;
  const counted = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      done += chunk.length;
      loading(done, total);
      next.enqueue(chunk);
    },
  });
  const file = await new Response(response.body.pipeThrough(counted)).blob();
  // Some hosts have the browser unpack it on the way.
  const packed = new Uint8Array(await file.slice(0, 1).arrayBuffer())[0] === 0x1f;
  const code = packed ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file.stream();
  return WebAssembly.compileStreaming(new Response(code, { headers: { "Content-Type": "application/wasm" } }));
}
