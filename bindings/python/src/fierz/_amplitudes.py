"""Colour-ordered amplitudes at one point and helicity, and as vectors for a batch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fierz import _arrays, _settings
from fierz._jvm import facade, interruptible, view

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False)
class Amplitudes:
    """The whole amplitude is g_s^k times the sum of (-1/Nc)^u * structure * value.

    Attributes:
        values: The colour-ordered amplitudes, up to a common phase.
        structures: Their traces or strings, in the syntax of `reduce`. Indices carry the numbers
            of their legs, from 1.
        u1_gluons: The u of each.
    """

    values: NDArray[np.complex128]
    structures: tuple[str, ...]
    u1_gluons: NDArray[np.int32]


@dataclass(frozen=True, eq=False)
class AmplitudeVectors:
    """With the colour matrix K, |M|^2 is `averaging` times the sum of A* K A over the helicities.

    Attributes:
        values: A, as [point, helicities, element], with all couplings and factors -1/Nc. The phase
            that is common to one vector is a matter of convention.
        basis: The elements, as `colour_matrix` lists them.
        helicities: As [helicities, leg].
        averaging: The average over the initial state, with the factor for identical particles.
    """

    values: NDArray[np.complex128]
    basis: tuple[str, ...]
    helicities: NDArray[np.int32]
    averaging: float


def amplitudes(
    process: str,
    momenta: ArrayLike,
    helicities: str | Sequence[int],
    *,
    method: Literal["fast", "reference"] | None = None,
    **parameters: Unpack[_settings.Parameters],
) -> Amplitudes:
    """The amplitudes in the fundamental basis, as `fierz amplitudes` prints them.

    Args:
        process: As for `MatrixElement`.
        momenta: One point, as [leg, (E, px, py, pz)].
        helicities: As "+-+-" or [1, -1, 1, -1].
        method: "fast", or the slow and independent "reference".
        parameters: Those of `fierz.Parameters`.
    """
    text = _settings.process_text(process)
    settings = _settings.texts(parameters, helicities=helicities, method=method)
    point = _arrays.floats("momenta", momenta)
    if point.ndim != 2 or point.shape[1] != 4:
        raise ValueError(f"momenta of one point have the shape (legs, 4), not {point.shape}")

    def compute() -> Amplitudes:
        found = facade("ForeignAmplitudes")(text, _settings.to_java(settings), view(point))
        return Amplitudes(
            np.array(found.values()).view(np.complex128),
            tuple(str(found.structures()).split("\n")),
            np.array(found.u1Gluons(), dtype=np.int32),
        )

    return interruptible(compute)
