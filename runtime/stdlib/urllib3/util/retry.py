"""When to send a request again. `requests.adapters` acts on it."""

from collections.abc import Collection


class Retry:
    """Each count is of further attempts. None sets no limit of its own, and False allows none."""

    DEFAULT_ALLOWED_METHODS = frozenset(("DELETE", "GET", "HEAD", "OPTIONS", "PUT", "TRACE"))
    RETRY_AFTER_STATUS_CODES = frozenset((413, 429, 503))

    def __init_subclass__(cls) -> None:
        raise NotImplementedError("py2js does not support subclasses of urllib3's Retry")

    def __init__(
        self,
        total: int | None = 10,
        connect: int | None = None,
        read: int | None = None,
        redirect: int | None = None,
        status: int | None = None,
        other: int | None = None,
        allowed_methods: Collection[str] | None = DEFAULT_ALLOWED_METHODS,
        status_forcelist: Collection[int] | None = None,
        backoff_factor: float = 0,
        backoff_max: float = 120,
        raise_on_redirect: bool = True,
        raise_on_status: bool = True,
        respect_retry_after_header: bool = True,
    ) -> None:
        self.total, self.connect, self.read, self.status, self.other = total, connect, read, status, other
        # `requests` follows redirects itself, so these two count for nothing there.
        self.redirect, self.raise_on_redirect = redirect, raise_on_redirect
        self.allowed_methods, self.status_forcelist = allowed_methods, status_forcelist or set()
        self.backoff_factor, self.backoff_max = backoff_factor, backoff_max
        self.raise_on_status, self.respect_retry_after_header = raise_on_status, respect_retry_after_header

    def _may_repeat(self, method: str) -> bool:
        return not self.allowed_methods or method.upper() in self.allowed_methods

    def _allows(self, causes: list[str]) -> bool:
        """Each cause is the name of the count that a failed attempt goes against."""
        spent = [(self.total, len(causes)), *((getattr(self, cause), causes.count(cause)) for cause in causes)]
        return all(limit is None or count <= limit for limit, count in spent)

    def _pause(self, failures: int) -> float:
        return 0 if failures < 2 else min(self.backoff_max, self.backoff_factor * 2 ** (failures - 1))

    def is_retry(self, method: str, status_code: int, has_retry_after: bool = False) -> bool:
        is_asked = self.respect_retry_after_header and has_retry_after and status_code in self.RETRY_AFTER_STATUS_CODES
        return self._may_repeat(method) and (status_code in self.status_forcelist or bool(self.total and is_asked))

    def __repr__(self) -> str:
        counts = (f"{name}={getattr(self, name)}" for name in ("total", "connect", "read", "redirect", "status"))
        return f"Retry({', '.join(counts)})"
