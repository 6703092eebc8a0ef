// The native half of the HTTP transport.
import { nativeModule } from "../core/index.ts";
import { serviceMembers } from "../event-loop/host-operations.ts";
import { fetchService } from "../host/io/fetch-service.ts";
import { nodeProcess } from "../host/node.ts";
import { host } from "../modules/host.ts";

export default nativeModule("_fetch", () => [
  serviceMembers(fetchService, "synchronous HTTP needs Node.js, so await httpx.AsyncClient or aiohttp instead"),
  { IN_BROWSER: nodeProcess() === undefined, EXTENSIONS: !host.strict },
]);
