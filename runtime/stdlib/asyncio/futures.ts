import { nativeModule } from "../../core/index.ts";
import { futureNames } from "../../event-loop/names.ts";

export default nativeModule("asyncio.futures", futureNames);
