// A static server for dist/, on this machine only.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const types: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
};

/** Serves under base, which begins and ends with a slash. Port 0 takes any free port. */
export function serve(port: number, base: string): Promise<{ server: Server; url: string }> {
  if (!existsSync("dist/index.html")) throw new Error("there is no page yet: run `npm run build`");
  const server = createServer((request, response) => {
    const [path] = (request.url ?? "").split("?");
    const name = path === base ? "index.html" : readdirSync("dist").find((file) => base + file === path);
    if (name === undefined) {
      response.writeHead(404).end("not found");
      return;
    }
    const content = readFileSync(join("dist", name));
    response.writeHead(200, { "Content-Type": types[extname(name)] ?? "application/octet-stream", "Content-Length": content.length });
    response.end(content);
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject);
    server.listen(port, "127.0.0.1", () => resolve({ server, url: `http://localhost:${(server.address() as AddressInfo).port}${base}` }));
  });
}
