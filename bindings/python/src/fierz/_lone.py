"""The short way into Java for one ordinary point."""

from __future__ import annotations

import threading
from typing import Any

import jpype
import numpy as np

from fierz import _jvm

# With so many legs a few points can take seconds, and Ctrl-C must have its turn.
SLOW_LEGS = 8

DOUBLE = np.dtype(np.float64)


class LonePoint(threading.local):
    """Arrays that Java has wrapped once for each thread: fill them, call `run`, read `values`."""

    def __init__(self, batches: Any, legs: int, width: int) -> None:
        self.momenta = np.empty((legs, 4))
        self.alpha_s = np.empty(1)
        self.helicities = np.empty(legs, dtype=np.int32)
        self.values = np.empty(width)
        arrays: tuple[Any, ...] = (self.momenta, self.alpha_s, self.helicities, self.values)
        with _jvm.java():
            self._calls = [
                batches.lone(*map(_jvm.view, arrays), with_alpha_s, with_helicities).run
                for with_helicities in (False, True)
                for with_alpha_s in (False, True)
            ]

    def run(self, alpha_s: float | None, with_helicities: bool) -> bool:
        """False if there is anything to say of the point, which the long way then does."""
        if alpha_s is not None:
            self.alpha_s[0] = alpha_s
        try:
            return not _jvm._forked and self._calls[2 * with_helicities + (alpha_s is not None)]()
        except jpype.JException:
            return False
