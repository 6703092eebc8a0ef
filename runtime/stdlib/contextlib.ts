// Tools for `with`. Each group of them is a Python module, which a bundle has only if it mentions one of its names.
import { computed, func, linked, type Member, nativeModule, typeOf } from "../core/index.ts";
import { deferMembers, definedIn } from "../core/module-members.ts";
import { importModule } from "../modules/index.ts";
import { genericAlias } from "../types/generic-alias.ts";

const protocols = (): Member => definedIn(() => importModule("_context_protocols"));
const generators = (): Member => definedIn(() => importModule("_context_generators"));
const stacks = (): Member => definedIn(() => importModule("_context_stacks"));
const tools = (): Member => definedIn(() => importModule("_context_tools"));
const streams = (): Member => definedIn(() => importModule("_context_streams"));

const PUBLIC =
  "asynccontextmanager contextmanager closing nullcontext AbstractContextManager AbstractAsyncContextManager " +
  "AsyncExitStack ContextDecorator ExitStack redirect_stdout redirect_stderr suppress aclosing chdir";

export default nativeModule("contextlib", (module) =>
  deferMembers(
    module,
    linked({
      __all__: computed(() => PUBLIC.split(" ")),
      AbstractContextManager: protocols(),
      AbstractAsyncContextManager: protocols(),
      ContextDecorator: generators(),
      AsyncContextDecorator: generators(),
      contextmanager: generators(),
      asynccontextmanager: generators(),
      _GeneratorContextManager: generators(),
      _AsyncGeneratorContextManager: generators(),
      ExitStack: stacks(),
      AsyncExitStack: stacks(),
      closing: tools(),
      aclosing: tools(),
      nullcontext: tools(),
      suppress: tools(),
      redirect_stdout: streams(),
      redirect_stderr: streams(),
      chdir: definedIn(() => importModule("_context_directory")),

      // For the Python half. Naming `type` or `types` there would link far more into a bundle.
      _class_of: func("obj, /", typeOf),
      _generic_alias: func("cls, item, /", genericAlias),
    }),
  ),
);
