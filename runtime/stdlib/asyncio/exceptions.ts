import { nativeModule } from "../../core/index.ts";
import { deferMembers } from "../../core/module-members.ts";
import { exceptionNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.exceptions", (module) => deferMembers(module, exceptionNames()));
