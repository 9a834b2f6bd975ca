"""Keyword arguments as the named texts that the Java facade reads."""

from __future__ import annotations

import numbers
import os
from collections.abc import Collection, Iterable, Mapping
from typing import Any, TypedDict

from fierz._jvm import java_class


class Parameters(TypedDict, total=False):
    """The model and its parameters: keyword arguments of all that takes a process and numbers.

    Attributes:
        model: "sm" (the default), "sm-ckm", "sm-no_b_mass", "heft", and so on.
        complex_mass: Whether to use the complex-mass scheme.
        param_card: An SLHA file. The arguments below beat it.
        alpha_s: The strong coupling; 0.118 by default.
        nc: The number of colours; 3 by default.
        masses: In GeV, by particle name or PDG code, as in {"t": 172.5}.
        widths: Likewise, or "auto" for the one at tree level. The top's holds even where a top is
            an external leg.
        inputs: Other entries of the card, by MadGraph's names, as in {"aEWM1": 128.0}.
    """

    model: str
    complex_mass: bool
    param_card: str | os.PathLike[str]
    alpha_s: float
    nc: int
    masses: Mapping[Any, float | str]
    widths: Mapping[Any, float | str]
    inputs: Mapping[str, float | str]


PARAMETERS = tuple(Parameters.__annotations__)
_NAME_IN_MAPPING = {"masses": "mass({})", "widths": "width({})", "inputs": "{}"}


def texts(parameters: Mapping[str, Any], **choices: Any) -> dict[str, str]:
    """The settings that the parameters and other choices stand for. None is no choice."""
    check_names(parameters, [*choices, *PARAMETERS])
    settings = {}
    for name, value in {**parameters, **choices}.items():
        if value is None:
            continue
        if name in _NAME_IN_MAPPING:
            for key, number in mapping(name, value).items():
                settings[_NAME_IN_MAPPING[name].format(key)] = text(number)
        else:
            settings[name] = os.path.abspath(value) if name == "param_card" else text(value)
    return settings


def check_names(given: Iterable[str], known: Collection[str]) -> None:
    for name in given:
        if name not in known:
            raise TypeError(f"unexpected keyword argument {name!r}; there are {', '.join(known)}")


def mapping(name: str, value: object) -> Mapping[Any, Any]:
    if not isinstance(value, Mapping):
        raise TypeError(f"{name} is a mapping from names to values, not {value!r}")
    return value


def whole(name: str, value: Any) -> int:
    """A whole number that fits Java's long. It may be written as a float, like 1e6."""
    if not isinstance(value, numbers.Real):
        raise TypeError(f"{name} is a whole number, not {value!r}")
    number: Any = value
    if not (-(2**63) <= number < 2**63 and number == int(number)):
        raise ValueError(f"{name} must be a whole number of at most 63 bits, not {value}")
    return int(number)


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
    result = java_class("org.fierz.events.settings.Settings")()
    for name, value in settings.items():
        result = result.and_(name, value)
    return result


def process_text(process: object) -> str:
    if not isinstance(process, str):
        raise TypeError(f'a process is a text such as "g g > t t~", not {process!r}')
    return process


def add_lines(listing: Any, lines: Iterable[str], labels: Mapping[str, str] | None) -> None:
    """Fills the facade's ProcessList or ForeignRun."""
    for label, members in mapping("labels", labels or {}).items():
        listing.define(label, members)
    for line in lines:
        listing.add(process_text(line))
