# python: 3.14
# bundle: no (inspect parses the signatures of builtins with the compiler)
import inspect
from unittest import mock


class Service:
    def __init__(self, url: str, *, retries: int = 3): ...

    async def fetch(self, path, /, *parts, **query) -> bytes: ...


for target in [Service, Service.fetch, Service("u").fetch, len, print, sorted, str.split, {}.get, enumerate, (1).__add__]:
    print(inspect.signature(target))
print(inspect.iscoroutinefunction(Service.fetch), inspect.getsource(Service.__init__), end="")
fake = mock.create_autospec(Service)
try:
    fake()
except TypeError as error:
    print(error)
with mock.patch.object(Service, "fetch", return_value=1) as patched:
    print(type(patched).__name__, isinstance(fake("u"), Service))
