// The native half of asyncio's connections and servers.
import { func, nativeModule } from "../core/index.ts";
import { serviceMembers } from "../event-loop/host-operations.ts";
import { socketService } from "../host/io/socket-service.ts";
import { requireProcess } from "../host/node.ts";

export default nativeModule("_host_sockets", () => [
  serviceMembers(socketService),
  { require_node: func("", () => void requireProcess("a socket")) },
]);
