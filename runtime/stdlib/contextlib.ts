// Tools for `with`. Each group of them is a Python module, which a bundle has only if it mentions one of its names.
import { computed, getattr, linked, Member, nativeModule, type Value } from "../core/index.ts";
import { importModule } from "../modules/index.ts";

function from(load: () => Value): Member {
  return new Member((name) => getattr(load(), name));
}

const protocols = (): Member => from(() => importModule("_context_protocols"));
const generators = (): Member => from(() => importModule("_context_generators"));
const stacks = (): Member => from(() => importModule("_context_stacks"));
const tools = (): Member => from(() => importModule("_context_tools"));
const streams = (): Member => from(() => importModule("_context_streams"));

const PUBLIC =
  "asynccontextmanager contextmanager closing nullcontext AbstractContextManager AbstractAsyncContextManager " +
  "AsyncExitStack ContextDecorator ExitStack redirect_stdout redirect_stderr suppress aclosing chdir";

export default nativeModule("contextlib", () =>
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
    chdir: from(() => importModule("_context_directory")),
  }),
);
