"""The warnings that programs silence, and what `requests` gives as the reason for a RetryError."""


class HTTPWarning(Warning):
    """Never issued."""


class InsecureRequestWarning(HTTPWarning):
    """Never issued."""


class HTTPError(Exception):
    """The base of the others."""


class ResponseError(HTTPError):
    """A status that is to be retried came too often."""


class MaxRetryError(HTTPError):
    def __init__(self, pool: str, url: str, reason: Exception | None = None) -> None:
        super().__init__(f"{pool}: Max retries exceeded with url: {url} (Caused by {reason!r})")
        self.pool, self.url, self.reason = pool, url, reason
