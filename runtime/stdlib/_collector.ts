import { func, linked, nativeModule } from "../core/index.ts";
import { collectGarbage } from "../lifetime/finalizers.ts";

export default nativeModule("_collector", () => linked({ collect_garbage: func("", collectGarbage) }));
