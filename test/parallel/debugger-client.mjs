// node --experimental-websocket debugger-client.mjs PY2JS FILE
// Runs a program under --inspect, attaches as a debugger does, and prints where each stop is in the source.
import { spawn } from "node:child_process";
import { basename } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

const [py2js, file] = process.argv.slice(2);
const program = spawn(process.execPath, [py2js, "run", "--inspect=0", file], { stdio: ["ignore", "inherit", "pipe"] });
const maps = new Map();
let socket;
let lastId = 0;
let said = "";

const send = (method) => socket.send(JSON.stringify({ id: ++lastId, method }));

function hear({ method, params }) {
  if (method === "Debugger.scriptParsed") maps.set(params.scriptId, params.sourceMapURL);
  if (method !== "Debugger.paused") return;
  const { scriptId, lineNumber, columnNumber } = params.callFrames[0].location;
  const map = new TraceMap(Buffer.from(maps.get(scriptId).split(",")[1], "base64").toString());
  const { source, line } = originalPositionFor(map, { line: lineNumber + 1, column: columnNumber });
  console.log(`stopped at ${basename(source)}:${line}`);
  send("Debugger.resume");
}

program.stderr.on("data", (data) => {
  said += data;
  const address = /(ws:\/\/127\.0\.0\.1:\S+)\n/.exec(said)?.[1];
  if (said.includes("Waiting for the debugger to disconnect")) socket.close();
  if (socket || !address) return;
  socket = new WebSocket(address);
  socket.addEventListener("open", () => ["Debugger.enable", "Runtime.runIfWaitingForDebugger"].forEach(send));
  socket.addEventListener("message", (message) => hear(JSON.parse(message.data)));
});
