import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const TYPES: Record<string, string> = {
  ts: "application/typescript",
  js: "text/javascript",
  html: "text/html",
  json: "application/json",
};

/** Runs `work` with a loopback server that answers each path with `bodyOf(path)`, or 404 if that throws. */
export async function serving(
  bodyOf: (path: string) => string | Uint8Array,
  work: (origin: string) => Promise<unknown>,
  headers = {},
) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, "http://127.0.0.1");
    try {
      const body = bodyOf(pathname);
      response.writeHead(200, {
        "content-type": TYPES[pathname.split(".").pop()!],
        ...headers,
      }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((listening) =>
    server.listen(0, "127.0.0.1", listening)
  );
  try {
    await work(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.closeAllConnections();
    await new Promise((closed) => server.close(closed));
  }
}
