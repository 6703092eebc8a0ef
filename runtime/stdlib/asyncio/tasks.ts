import { nativeModule } from "../../core/index.ts";
import { taskNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.tasks", taskNames);
