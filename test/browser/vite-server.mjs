import { build, createServer, preview } from "vite";

const { outDir, headers } = JSON.parse(process.argv[2]);
const loopback = { host: "127.0.0.1", port: 0, headers };
const config = { logLevel: "silent", build: { outDir }, server: loopback, preview: loopback };

if (outDir) await build(config);
const server = outDir ? await preview(config) : await (await createServer(config)).listen();
process.send(server.resolvedUrls.local[0]);
process.on("disconnect", () => process.exit());
