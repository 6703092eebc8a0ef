// The server that the HTTP programs talk to, on loopback.
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";

type Route = (response: ServerResponse, query: URLSearchParams, request: IncomingMessage, body: Buffer) => unknown;

/** What differs between libraries' versions, and says nothing about a request. */
const UNREPORTED = new Set(["host", "user-agent", "accept-encoding", "connection"]);

const hanging = new Map<string, Promise<unknown>>();
const gates = new Map<string, ServerResponse[]>();
const attempts = new Map<string, number>();
let inFlight = 0;

function send(response: ServerResponse, type: string | null, body: string | Buffer, status = 200): void {
  response.writeHead(status, { ...(type && { "Content-Type": type }), "Content-Length": Buffer.byteLength(body) });
  response.end(body);
}

const routes: Record<string, Route> = {
  "/echo"(response, _query, { method, url, headers }, body) {
    const boundary = /boundary=(.*)/.exec(headers["content-type"] ?? "")?.[1];
    const shown = Object.entries(headers).filter(([name]) => !UNREPORTED.has(name));
    const text = JSON.stringify([
      method,
      url,
      Object.fromEntries(shown.toSorted(([a], [b]) => (a < b ? -1 : 1))),
      body.toString(),
    ]);
    send(response, "application/json", boundary ? text.replaceAll(boundary, "BOUNDARY") : text);
  },
  "/size": (response, _query, _request, body) => send(response, "text/plain", String(body.length)),
  "/status": (response, query) => send(response, "text/plain", "a status", Number(query.get("code"))),
  /** Fails the first `failures` requests of each name, and gives the count. */
  "/flaky"(response, query) {
    const count = (attempts.get(query.get("name")!) ?? 0) + 1;
    attempts.set(query.get("name")!, count);
    send(response, "text/plain", String(count), count > Number(query.get("failures")) ? 200 : 503);
  },
  "/text": (response, query) => send(response, query.get("type"), Buffer.from(query.get("hex")!, "hex")),
  "/big"(response, query) {
    const body = Buffer.alloc(3_000_000, "0123456789");
    return query.has("chunked") ? response.writeHead(200).end(body) : send(response, null, body);
  },
  "/headers": (response) =>
    response.writeHead(200, ["X-Twice", "a", "X-Twice", "b", "Link", '</p2>; rel="next", </p9>; rel="last"']).end(),
  "/redirect": (response, query) => response.writeHead(Number(query.get("code")), { Location: query.get("to")! }).end(),
  "/loop": (response) => response.writeHead(302, { Location: "/loop" }).end(),
  "/cookies": (response, query) =>
    response.writeHead(302, { "Set-Cookie": query.getAll("set"), Location: "/echo" }).end(),
  "/gzip": (response) => send(response.setHeader("Content-Encoding", "gzip"), "text/plain", gzipSync("squeezed")),
  "/bad-gzip": (response) => send(response.setHeader("Content-Encoding", "gzip"), "text/plain", "not squeezed at all"),
  "/slow": (response) => setTimeout(send, 100, response, "text/plain", "late"),
  "/hang": (response, query) => hanging.set(query.get("name")!, once(response, "close")),
  "/is-hanging": (response, query) => send(response, "text/plain", String(hanging.has(query.get("name")!))),
  /** Replies once the client of that `/hang` has gone. */
  "/left": (response, query) => hanging.get(query.get("name")!)!.then(() => send(response, "text/plain", "left")),
  "/stall": (response) => response.writeHead(200).write("a start\n"),
  "/drop": (response) => response.socket!.end(),
  "/drop-body": (response) => response.writeHead(200).write("a start", () => response.socket!.end()),
  "/garbage": (response) => response.socket!.end("this is not HTTP\r\n\r\n"),
  "/lines"(response) {
    const text = Buffer.from("första\r\nandra\n\ntredje");
    response.writeHead(200, { "Content-Type": "text/plain; charset=utf-8" }).write(text.subarray(0, 2));
    setTimeout(() => response.end(text.subarray(2)), 20);
  },
  /** Replies only when `count` requests are waiting at once. */
  "/gate"(response, query) {
    const name = query.get("name")!;
    const waiting = [...(gates.get(name) ?? []), response];
    gates.set(name, waiting);
    if (waiting.length === Number(query.get("count")))
      for (const each of waiting.splice(0)) send(each, "text/plain", "open");
  },
  "/in-flight"(response) {
    const count = ++inFlight;
    setTimeout(() => (inFlight--, send(response, "text/plain", String(count))), 10);
  },
};

async function listen(server: Server): Promise<string> {
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 2048 }), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function respond(request: IncomingMessage, response: ServerResponse): void {
  const { pathname, searchParams } = new URL(request.url!, "http://127.0.0.1");
  const route = routes[pathname] ?? routes["/echo"];
  response.sendDate = false;
  if (pathname === "/deaf") return;
  buffer(request).then(
    (body) => route(response, searchParams, request, body),
    () => response.destroy(),
  );
}

/** `origins` are a program's arguments: the server, the same on another port, and a port that is closed. */
export async function startServers(): Promise<{ origins: string[]; stop: () => void }> {
  const servers = [createServer(respond), createServer(respond), createServer()];
  const origins = await Promise.all(servers.map(listen));
  servers.pop()!.close();
  return { origins, stop: () => servers.forEach((server) => server.close().closeAllConnections()) };
}
