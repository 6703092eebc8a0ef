// HTTP exchanges on `fetch`. Python names each with a handle, and pulls its body.
import type { Socket } from "node:net";
import type { Operations } from "./worker-main.ts";

type Header = [name: string, value: string];
/** In seconds. */
type Limit = number | null;
/** Whether to verify the server, then the paths of the trusted certificates, of our own, and of its key. */
type Tls = [verify: boolean, trusted: string | null, certificate: string | null, key: string | null];
type Head = [status: number, reason: string, headers: Header[], redirectedTo: string | null];

interface Exchange {
  controller: AbortController;
  reader?: ReadableStreamDefaultReader<Uint8Array>;
  timer?: ReturnType<typeof setTimeout>;
  readLimit: Limit;
  writeLimit: Limit;
  phase: "connect" | "upload" | "head" | "body";
  isLate?: boolean;
  head?: Head;
  socket?: Socket;
  isCutShort?: boolean;
}

/** The part of the `dispatcher` option of Node's `fetch` that we use. */
interface Dispatcher {
  dispatch(options: object, handler: Handler): boolean;
}

interface Handler {
  onConnect: (...args: unknown[]) => void;
  onHeaders: (status: number, headers: Buffer[], resume: unknown, reason: string) => boolean;
  onComplete: (trailers: unknown) => void;
}

/** A failure's code is the phase and the cause, as in `connect ECONNREFUSED` or `body timeout`. */
export function fetchService(): Operations {
  const exchanges = new Map<number, Exchange>();
  const agents = new Map<string, Dispatcher>();
  const node = (globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule && process;
  const PIECE = 65536;
  /** The exchange whose request is about to be written. */
  let writing: Exchange;
  const written = node?.getBuiltinModule("diagnostics_channel").channel("undici:client:sendHeaders");
  written?.subscribe((message) => (writing.socket = (message as { socket: Socket }).socket));

  function limit(exchange: Exchange, seconds: Limit): void {
    clearTimeout(exchange.timer);
    if (seconds === null || seconds * 1000 >= 2 ** 31) return;
    const expire = (): void => ((exchange.isLate = true), exchange.controller.abort());
    // Timers run before I/O, and what came while this thread was held up is not late.
    exchange.timer = setTimeout(() => (exchange.timer = setTimeout(expire, 2)), seconds * 1000);
  }

  function agentFor(tls: Tls, idleSeconds: number): Dispatcher {
    const name = JSON.stringify([tls, idleSeconds]);
    if (!agents.has(name)) {
      // Node makes its own agent when `fetch`'s classes are first used, and exports that agent's class nowhere.
      Reflect.get(globalThis, "Headers");
      const shared = Reflect.get(globalThis, Symbol.for("undici.globalDispatcher.1")) as object;
      const Agent = shared.constructor as new (options: object) => Dispatcher;
      const [rejectUnauthorized, ...paths] = tls;
      const [ca, cert, key] = paths.map((path) => (path ? node!.getBuiltinModule("fs").readFileSync(path) : undefined));
      const connect = { timeout: 0, rejectUnauthorized, ca, cert, key };
      const idle = Math.max(1, Math.min(idleSeconds * 1000, 2 ** 30));
      const keepAlive = { keepAliveTimeout: idle, keepAliveMaxTimeout: idle };
      agents.set(name, new Agent({ connect, ...keepAlive, headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: 1 << 20 }));
    }
    return agents.get(name)!;
  }

  /** A long upload is late only if it stalls. */
  async function* pieces(exchange: Exchange, body: Uint8Array): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < body.length; start += PIECE) {
      if (!exchange.head) {
        exchange.phase = "upload";
        limit(exchange, exchange.writeLimit);
      }
      yield body.subarray(start, start + PIECE);
    }
    if (exchange.head) return;
    exchange.phase = "head";
    limit(exchange, exchange.readLimit);
  }

  /** Undoes what `fetch` does on a browser's behalf: it adds headers, forbids others, and respells those it gets. */
  function verbatim(exchange: Exchange, request: object, decodes: boolean, agent: Dispatcher): Dispatcher {
    return {
      dispatch(options, handler) {
        const { onConnect, onHeaders, onComplete } = handler;
        handler.onConnect = (...args) => {
          writing = exchange;
          exchange.phase = "head";
          if (!exchange.isLate) limit(exchange, exchange.readLimit);
          onConnect.apply(handler, args);
        };
        handler.onHeaders = (status, raw, resume, reason) => {
          const headers: Header[] = [];
          for (let at = 0; at < raw.length; at += 2)
            headers.push([raw[at].toString("latin1"), raw[at + 1].toString("latin1")]);
          exchange.head = [status, reason, headers, null];
          const shown = raw.filter((_, at) => decodes && headers[at >> 1][0].toLowerCase() === "content-encoding");
          // `fetch` would act on these itself.
          return onHeaders.call(handler, [401, 407, 421].includes(status) ? 400 : status, shown, resume, reason);
        };
        // After `Connection: close`, Node takes the end of the socket for the last chunk.
        handler.onComplete = (trailers) => {
          const isChunked = exchange.head![2].some((header) => /^transfer-encoding,.*chunked/i.test(header.join()));
          exchange.isCutShort = isChunked && (exchange.socket?.readableEnded || exchange.socket?.destroyed);
          onComplete.call(handler, trailers);
        };
        return agent.dispatch({ ...options, ...request }, handler);
      },
    };
  }

  function close(handle: number): void {
    const exchange = exchanges.get(handle);
    exchanges.delete(handle);
    clearTimeout(exchange?.timer);
    exchange?.controller.abort();
  }

  async function attempt<Result>(handle: number, step: (exchange: Exchange) => Promise<Result>): Promise<Result> {
    const exchange = exchanges.get(handle)!;
    try {
      return await step(exchange);
    } catch (thrown) {
      close(handle);
      let cause = thrown as NodeJS.ErrnoException;
      while (cause.cause instanceof Error) cause = cause.cause;
      const code = `${exchange.phase} ${exchange.isLate ? "timeout" : (cause.code ?? cause.name)}`;
      throw Object.assign(new Error(cause.message), { code });
    } finally {
      clearTimeout(exchange.timer);
    }
  }

  async function nextPiece(handle: number, exchange: Exchange): Promise<Uint8Array | null> {
    for (;;) {
      limit(exchange, exchange.readLimit);
      const piece = (await exchange.reader?.read())?.value;
      if (piece === undefined && exchange.isCutShort)
        throw Object.assign(new Error("other side closed"), { code: "UND_ERR_SOCKET" });
      if (piece === undefined) return (exchanges.delete(handle), null);
      // A view would cross to the other thread with all of its buffer.
      if (piece.length > 0) return piece.length === piece.buffer.byteLength ? piece : new Uint8Array(piece);
    }
  }

  return {
    send(
      handle: number,
      [method, url, headers, body]: [string, string, Header[], Uint8Array<ArrayBuffer> | null],
      [connectLimit, readLimit, writeLimit, idleSeconds]: [Limit, Limit, Limit, number],
      tls: Tls,
      decodes: boolean,
      follows: boolean,
    ) {
      const controller = new AbortController();
      exchanges.set(handle, { controller, readLimit, writeLimit, phase: "connect" });
      return attempt(handle, async (exchange): Promise<Head> => {
        let options: object = { method, headers, body, redirect: follows ? "follow" : "manual" };
        if (node) {
          const sent = body && body.length > PIECE ? pieces(exchange, body) : body;
          const request = { method, headers: headers.flat(), body: sent };
          const dispatcher = verbatim(exchange, request, decodes, agentFor(tls, idleSeconds));
          options = { method: method === "HEAD" ? method : "GET", redirect: "manual", dispatcher };
        } else exchange.phase = "head";
        limit(exchange, node ? connectLimit : readLimit);
        const response = await fetch(url, { ...options, signal: controller.signal });
        exchange.phase = "body";
        exchange.reader = response.body?.getReader();
        const { status, statusText, redirected } = response;
        return exchange.head ?? [status, statusText, [...response.headers], redirected ? response.url : null];
      });
    },
    read: (handle: number) => attempt(handle, (exchange) => nextPiece(handle, exchange)),
    readAll: (handle: number) =>
      attempt(handle, async (exchange) => {
        const all: Uint8Array[] = [];
        for (let piece; (piece = await nextPiece(handle, exchange));) all.push(piece);
        return all;
      }),
    close,
  };
}
