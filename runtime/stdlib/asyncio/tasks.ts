import { nativeModule } from "../../core/index.ts";
import { deferMembers } from "../../core/module-members.ts";
import { taskNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.tasks", (module) => deferMembers(module, taskNames()));
