import { nativeModule } from "../../core/index.ts";
import { deferMembers } from "../../core/module-members.ts";
import { eventNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.events", (module) => deferMembers(module, eventNames()));
