import { nativeModule } from "../../core/index.ts";
import { exceptionNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.exceptions", exceptionNames);
