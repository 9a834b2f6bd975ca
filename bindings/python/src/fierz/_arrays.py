"""Arrays in the layout that Java reads, and their way over in slices."""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]

_LARGEST_SLICE = 1 << 16
_SECONDS_PER_SLICE = 0.05


def floats(name: str, given: ArrayLike) -> Floats:
    """Native doubles. What would lose more than digits on the way is refused."""
    if np.ma.is_masked(given):
        raise ValueError(f"{name} has masked entries; leave those points out")
    array = np.asarray(given)
    if array.dtype.kind not in "fiu":
        raise ValueError(f"{name} must be real numbers, not of type {array.dtype}")
    return np.require(array, np.float64, ["C_CONTIGUOUS", "ALIGNED", "ENSUREARRAY"])


def momenta_of(given: ArrayLike, process: str, legs: int) -> Floats:
    momenta = floats("momenta", given)
    if momenta.shape[-2:] != (legs, 4):
        raise ValueError(
            f"{process} needs momenta of shape (points, {legs}, 4), as E, px, py, pz;"
            f" these have {momenta.shape}"
        )
    return momenta


def helicities_of(given: ArrayLike) -> NDArray[np.int32]:
    if isinstance(given, str):
        given = [{"+": 1, "-": -1, "0": 0}.get(sign, np.nan) for sign in given]
    signs = floats("helicities", given)
    if not np.isin(signs, (-1, 0, 1)).all():
        raise ValueError("each helicity must be -1, 0 or 1, or in a text -, 0 or +")
    return signs.astype(np.int32)


def broadcast(name: str, array: NDArray[Any], shape: tuple[int, ...]) -> NDArray[Any]:
    try:
        return np.ascontiguousarray(np.broadcast_to(array, shape))
    except ValueError:
        raise ValueError(f"{name} needs the shape {shape}, but has {array.shape}") from None


class Slicer:
    """Cuts a batch so that Python, and so Ctrl-C, has its turn many times a second.

    Sizes are powers of two from 8 on, which fill the processor's vector lanes.
    """

    def __init__(self) -> None:
        self._size = 8

    def cut(self, points: int) -> Iterator[slice]:
        start = 0
        while start < points:
            size = self._size
            began = time.perf_counter()
            yield slice(start, min(start + size, points))
            seconds = time.perf_counter() - began
            start += size
            if seconds > 2 * _SECONDS_PER_SLICE:
                self._size = max(size // 2, 8)
            elif seconds < _SECONDS_PER_SLICE / 2 and start <= points:
                self._size = min(size * 2, _LARGEST_SLICE)
