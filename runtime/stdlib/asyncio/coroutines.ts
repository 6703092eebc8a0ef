import { nativeModule } from "../../core/index.ts";
import { coroutineNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.coroutines", coroutineNames);
