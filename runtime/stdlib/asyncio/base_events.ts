import { nativeModule } from "../../core/index.ts";
import { deferMembers } from "../../core/module-members.ts";
import { loopNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.base_events", (module) => deferMembers(module, loopNames()));
