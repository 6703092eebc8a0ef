// Talking to the helper thread without giving control to the event loop.
import { type Mailbox, startServant } from "../mailbox.ts";
import { HELPER_FLAGS, helperMain, type Report, type Request } from "./helper-main.ts";

type Reply = Extract<Report, { kind: "reply" }>;

export const reportHandlers: { [Kind in Report["kind"]]?: (report: Extract<Report, { kind: Kind }>) => void } = {};

let mailbox: Mailbox<Report> | undefined;

function handle(report: Report): void {
  reportHandlers[report.kind]?.(report as never);
}

export function send(request: Request): void {
  mailbox ??= startServant(
    "working with processes and signals",
    `(${helperMain.toString()})()`,
    handle,
    {},
    HELPER_FLAGS,
  );
  mailbox.port.postMessage(request);
}

export function ask(request: Request): Reply {
  send(request);
  return mailbox!.awaitReply((report) => report.kind === "reply");
}

export function takeReports(): void {
  mailbox?.deliver();
}
