// The native half of `aiofile`.
import { func, nativeModule } from "../core/index.ts";
import { serviceMembers } from "../event-loop/host-operations.ts";
import { flushUnflushed } from "../host/files/unflushed.ts";
import { fileService } from "../host/io/file-service.ts";

export default nativeModule("_host_files", () => [
  serviceMembers(fileService),
  { flush_dropped_files: func("", flushUnflushed) },
]);
