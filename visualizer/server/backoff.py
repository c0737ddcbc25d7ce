"""When to try again to start workers, and when to give up."""

import time
from math import inf

# Seconds to wait after each failed attempt. After the last one, only a new request starts another round.
DELAYS = (0.5, 1.0, 2.0)


class Backoff:
    def __init__(self) -> None:
        self.reason = ""  # This is what users are told of the latest failure.
        self._failures = 0
        self._failed_at = -inf
        self._retry_at = -inf

    @property
    def has_given_up(self) -> bool:
        return self._failures >= len(DELAYS)

    @property
    def allows_attempt(self) -> bool:
        return not self.has_given_up and time.monotonic() >= self._retry_at

    def record_failure(self, reason: str, started_at: float) -> None:
        """Workers that were started together are one attempt, so only the first of them to fail is counted."""
        self.reason = reason
        if self.has_given_up or started_at < self._failed_at:
            return
        self._failed_at = time.monotonic()
        self._retry_at = self._failed_at + DELAYS[self._failures]
        self._failures += 1

    def give_up(self, reason: str) -> None:
        self.reason = reason
        self._failures = len(DELAYS)

    def reset(self) -> None:
        """A delay that has begun still runs out, so that a stream of requests cannot make the server spin."""
        self._failures = 0
