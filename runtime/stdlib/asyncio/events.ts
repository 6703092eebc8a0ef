import { nativeModule } from "../../core/index.ts";
import { eventNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.events", eventNames);
