"""Points that are flat in phase space."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from fierz import _arrays, _settings
from fierz._arrays import Floats
from fierz._jvm import facade, java, view

if TYPE_CHECKING:
    from typing_extensions import Unpack


def rambo(
    process: str,
    points: int = 1,
    *,
    energy: float = 1000.0,
    seed: int = 1,
    first: int = 0,
    **parameters: Unpack[_settings.Parameters],
) -> Floats:
    """The RAMBO points of `fierz eval`, as [point, leg, (E, px, py, pz)].

    Args:
        process: As for `MatrixElement`.
        points: How many to make.
        energy: In the centre of mass, in GeV. A decay, or a 2 -> 1 process, has its own.
        seed: A point depends only on this and on its number.
        first: The number of the first point, from 0.
        parameters: Those of `fierz.Parameters`, of which the masses matter.
    """
    return _generate(process, points, energy, seed, first, parameters, weights=False)


def rambo_weights(
    process: str,
    points: int = 1,
    *,
    energy: float = 1000.0,
    seed: int = 1,
    first: int = 0,
    **parameters: Unpack[_settings.Parameters],
) -> Floats:
    """The weights of the points of `rambo`: their mean is the volume of phase space."""
    return _generate(process, points, energy, seed, first, parameters, weights=True)


def _generate(
    process: str,
    points: int,
    energy: float,
    seed: int,
    first: int,
    parameters: _settings.Parameters,
    weights: bool,
) -> Floats:
    points, first = _settings.whole("points", points), _settings.whole("first", first)
    if points < 0 or first < 0:
        raise ValueError(f"points and first cannot be negative, but are {points} and {first}")
    with java():
        generator = facade("PointGenerator").of(
            _settings.process_text(process),
            _settings.to_java(_settings.texts(parameters)),
            float(energy),
            _settings.whole("seed", seed),
        )
        result = np.empty(points if weights else (points, generator.legs(), 4))
        fill = generator.weights if weights else generator.momenta
        for part in _arrays.Slicer().cut(points):
            fill(first + part.start, view(result[part]))
    return result
