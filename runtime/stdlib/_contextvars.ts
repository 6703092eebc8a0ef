import { func, linked, nativeModule } from "../core/index.ts";
import { contextType, copyContext } from "../event-loop/context.ts";
import { contextVarType, tokenType } from "../event-loop/context-variables.ts";

export default nativeModule("_contextvars", () =>
  linked({ Context: contextType, ContextVar: contextVarType, Token: tokenType, copy_context: func("", copyContext) }),
);
