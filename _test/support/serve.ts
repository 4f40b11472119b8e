import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { arrayBuffer } from "node:stream/consumers";

const TYPES: Record<string, string> = {
  ts: "application/typescript",
  js: "text/javascript",
  html: "text/html",
  json: "application/json",
};

async function webRequest(url: URL, request: IncomingMessage) {
  const { method, headers } = request;
  return new Request(url, {
    method,
    headers: { "content-type": headers["content-type"] ?? "" },
    body: method === "POST" ? await arrayBuffer(request) : null,
  });
}

/** Runs `work` with a loopback server that answers each path with `bodyOf(path, request)`, or 404 if that throws. */
export async function serving(
  bodyOf: (
    path: string,
    request: Request,
  ) => string | Uint8Array | Promise<string>,
  work: (origin: string) => Promise<unknown>,
  headers = {},
) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url!, "http://127.0.0.1"), { pathname } = url;
    try {
      const body = await bodyOf(pathname, await webRequest(url, request));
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
