// The native half of `os`.
import { nativeModule } from "../../core/index.ts";
import { childMembers } from "./children.ts";
import { descriptorMembers, openFlagMembers } from "./descriptors.ts";
import { directoryMembers } from "./directories.ts";
import { fileSystemMembers } from "./file-system.ts";
import { processMembers } from "./process.ts";
import { statusMembers } from "./status.ts";

export default nativeModule("posix", () => [
  childMembers(),
  descriptorMembers(),
  directoryMembers(),
  fileSystemMembers(),
  openFlagMembers(),
  processMembers(),
  statusMembers(),
]);
