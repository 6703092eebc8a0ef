import { nativeModule } from "../../core/index.ts";
import { deferMembers } from "../../core/module-members.ts";
import { futureNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.futures", (module) => deferMembers(module, futureNames()));
