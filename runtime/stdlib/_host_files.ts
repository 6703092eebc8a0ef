// The native half of `aiofile`.
import { nativeModule } from "../core/index.ts";
import { serviceMembers } from "../event-loop/host-operations.ts";
import { fileService } from "../host/io/file-service.ts";

export default nativeModule("_host_files", () => serviceMembers(fileService));
