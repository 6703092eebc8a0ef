import { nativeModule } from "../../core/index.ts";
import { loopNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.base_events", loopNames);
