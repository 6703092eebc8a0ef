// Stream sockets and their listeners. Python names each with a handle, and pulls what arrives.
import type { AddressInfo, ListenOptions, NetConnectOpts, Server, Socket } from "node:net";
import type { Data, Operations } from "./worker-main.ts";

/** A host and port, or the path of a Unix socket. */
type Address = [host: string, port: number] | string;

interface Listener {
  server: Server;
  arrivals: Socket[];
  onArrival?: () => void;
}

export function socketService(): Operations {
  const net = process.getBuiltinModule("net");
  const sockets = new Map<number, Socket>();
  const listeners = new Map<number, Listener>();

  const place = (address: Address): object =>
    typeof address === "string" ? { path: address } : { host: address[0], port: address[1] };

  function nextEvent(source: Socket | Server, names: string[]): Promise<Error | undefined> {
    return new Promise((resolve) => {
      const settle = (detail: unknown): void => {
        for (const name of names) source.off(name, settle);
        resolve(detail instanceof Error ? detail : undefined);
      };
      for (const name of names) source.on(name, settle);
    });
  }

  /** Its error is raised by the next read or write. */
  const quiet = (socket: Socket): Socket => socket.setNoDelay().on("error", () => {});

  const ends = ({ localAddress, localPort, remoteAddress, remotePort }: Socket): Data[] => [
    localAddress === undefined ? "" : [localAddress, localPort!],
    remoteAddress === undefined ? "" : [remoteAddress, remotePort!],
  ];

  return {
    async resolve(host: string, family: number) {
      const found = await process.getBuiltinModule("dns").promises.lookup(host, { all: true, family });
      return found.map(({ address }) => address);
    },

    /** `serverName` asks for TLS. */
    async connect(handle: number, address: Address, local: [string, number] | null, serverName: string | null) {
      const options = { ...place(address), localAddress: local?.[0], localPort: local?.[1], allowHalfOpen: true };
      const servername = serverName === null || net.isIP(serverName) ? undefined : serverName;
      const socket =
        serverName === null
          ? net.connect(options as NetConnectOpts)
          : process.getBuiltinModule("tls").connect({ ...options, servername });
      sockets.set(handle, quiet(socket));
      const error = await nextEvent(socket, [serverName === null ? "connect" : "secureConnect", "error", "close"]);
      if (error) throw error;
      return ends(socket);
    },

    async listen(handle: number, address: Address, backlog: number) {
      const listener: Listener = { server: net.createServer({ allowHalfOpen: true }), arrivals: [] };
      const { server } = listener;
      listeners.set(handle, listener);
      server.on("error", () => {});
      server.on("connection", (socket) => (listener.arrivals.push(quiet(socket)), listener.onArrival?.()));
      const ipv6Only = typeof address !== "string" && net.isIPv6(address[0]);
      server.listen({ ...place(address), backlog, ipv6Only } as ListenOptions);
      const error = await nextEvent(server, ["listening", "error"]);
      if (error) throw error;
      const bound = server.address() as AddressInfo | string;
      return typeof bound === "string" ? bound : [bound.address, bound.port];
    },

    /** Gives null once the listener is closed. */
    async accept(handle: number, newHandle: number) {
      const listener = listeners.get(handle);
      if (listener?.arrivals.length === 0) await new Promise<void>((resolve) => (listener.onArrival = resolve));
      const socket = listener?.arrivals.shift();
      return socket ? (sockets.set(newHandle, socket), ends(socket)) : null;
    },

    /** Gives null at the end. */
    async read(handle: number) {
      const socket = sockets.get(handle)!;
      for (;;) {
        const data = socket.read() as Buffer | null;
        if (data) return new Uint8Array(data);
        if (socket.errored) throw socket.errored;
        if (socket.readableEnded || socket.destroyed) return null;
        await nextEvent(socket, ["readable", "end", "close"]);
      }
    },

    write: (handle: number, data: Uint8Array) =>
      new Promise<void>((resolve, reject) => {
        const socket = sockets.get(handle)!;
        socket.write(data, (error) => (error ? reject(socket.errored ?? error) : resolve()));
      }),

    end: (handle: number) => void sockets.get(handle)!.end(),

    close(handle: number) {
      const listener = listeners.get(handle);
      listener?.server.close();
      for (const socket of listener?.arrivals.splice(0) ?? []) socket.destroy();
      listener?.onArrival?.();
      sockets.get(handle)?.destroy();
      listeners.delete(handle);
      sockets.delete(handle);
    },
  };
}
