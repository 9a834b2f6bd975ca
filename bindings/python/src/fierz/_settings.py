"""Keyword arguments as the named texts that the Java facade reads."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import Any, TypedDict

from fierz._jvm import facade


class Parameters(TypedDict, total=False):
    """The model and its parameters: keyword arguments of all that takes a process and numbers.

    Attributes:
        model: "sm" (the default), "sm-ckm", "sm-no_b_mass", "heft", and so on.
        complex_mass: Whether to use the complex-mass scheme.
        param_card: An SLHA file. The arguments below beat it.
        alpha_s: The strong coupling; 0.118 by default.
        nc: The number of colours; 3 by default.
        masses: In GeV, by particle name or PDG code, as in {"t": 172.5}.
        widths: Likewise. The top's holds even where a top is an external leg.
        inputs: Other entries of the card, by MadGraph's names, as in {"aEWM1": 128.0}.
    """

    model: str
    complex_mass: bool
    param_card: str | os.PathLike[str]
    alpha_s: float
    nc: int
    masses: Mapping[Any, float]
    widths: Mapping[Any, float]
    inputs: Mapping[str, float]


_NAME_IN_MAPPING = {"masses": "mass({})", "widths": "width({})", "inputs": "{}"}


def texts(parameters: Mapping[str, Any], **choices: Any) -> dict[str, str]:
    """The settings that the parameters and other choices stand for. None is no choice."""
    for name in parameters:
        if name not in Parameters.__annotations__:
            known = ", ".join([*choices, *Parameters.__annotations__])
            raise TypeError(f"unexpected keyword argument {name!r}; there are {known}")
    settings = {}
    for name, value in {**parameters, **choices}.items():
        if value is None:
            continue
        if name in _NAME_IN_MAPPING:
            if not isinstance(value, Mapping):
                raise TypeError(f"{name} is a mapping from names to numbers, not {value!r}")
            for key, number in value.items():
                settings[_NAME_IN_MAPPING[name].format(key)] = text(number)
        else:
            settings[name] = os.path.abspath(value) if name == "param_card" else text(value)
    return settings


def text(value: Any) -> str:
    """A number with all its digits, or a sequence with commas."""
    if isinstance(value, str):
        return value
    if getattr(value, "ndim", None) == 0:
        value = value.item()
    if isinstance(value, Iterable):
        return ",".join(text(item) for item in value)
    return str(value)


def to_java(settings: Mapping[str, str]) -> Any:
    result = facade("Settings")()
    for name, value in settings.items():
        result = result.and_(name, value)
    return result


def process_text(process: object) -> str:
    if not isinstance(process, str):
        raise TypeError(f'a process is a text such as "g g > t t~", not {process!r}')
    return process
