import { nativeModule } from "../../core/index.ts";
import { deferMembers } from "../../core/module-members.ts";
import { coroutineNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.coroutines", (module) => deferMembers(module, coroutineNames()));
