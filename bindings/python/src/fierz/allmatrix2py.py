"""A drop-in for the module that MadGraph's `output standalone --prefix=int` compiles.

    from fierz import allmatrix2py
    allmatrix2py.generate("p p > t t~", "p p > t t~ j")

The rest of a script stays as it is. What MadGraph passes over in silence raises ValueError here:
a subprocess that is not in the list, an unknown parameter, momenta that are off shell.
"""

from __future__ import annotations

import itertools
import math
import os
import re
import types
import warnings
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fierz import _arrays, _settings
from fierz._element import PointError, PrecisionWarning
from fierz._jvm import facade, interruptible, java, java_class, view
from fierz._lone import DOUBLE, LonePoint

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = [
    "change_para",
    "generate",
    "get_pdg_order",
    "get_prefix",
    "initialise",
    "set_asmz",
    "set_fixed_extra_scale",
    "set_maxjetflavor",
    "set_mue_over_ref",
    "set_mue_ref_fixed",
    "set_nloop",
    "smatrixhel",
    "update_all_coup",
]


class _Subprocess:
    def __init__(self, entry: Any) -> None:
        self.text = str(entry.text())
        self.number = int(entry.number())
        self.incoming = int(entry.incoming())
        self.codes = [int(code) for code in entry.codes()]
        self.states = [[int(state) for state in leg] for leg in entry.helicities()]
        self.initial_states = math.prod(map(len, self.states[: self.incoming]))
        self.rows: dict[tuple[int, ...], NDArray[np.int32]] = {}
        self.in_order = list(range(len(self.codes)))

    def legs_in(self, codes: list[int]) -> list[int] | None:
        """Where each leg stands among the codes, if those are this subprocess in some order."""
        if len(codes) != len(self.codes):
            return None
        places: list[int] = []
        for leg, code in enumerate(self.codes):
            side = range(self.incoming) if leg < self.incoming else range(self.incoming, len(codes))
            place = next((i for i in side if codes[i] == code and i not in places), None)
            if place is None:
                return None
            places.append(place)
        return places

    def helicities(self, nhel: int, places: Sequence[int]) -> NDArray[np.int32]:
        """Row `nhel` of the table that MadGraph would have for the legs in the caller's order."""
        rows = math.prod(map(len, self.states))
        if not 1 <= nhel <= rows:
            raise ValueError(f"nhel is -1 for the sum, or 1 to {rows} in {self.text}, not {nhel}")
        signs = np.empty(len(places), dtype=np.int32)
        rest = nhel - 1
        for leg in sorted(range(len(places)), key=places.__getitem__, reverse=True):
            rest, digit = divmod(rest, len(self.states[leg]))
            signs[leg] = self.states[leg][digit]
        return signs


class _Library:
    """The process list, the parameters of the moment, and the elements set up for those."""

    def __init__(self, subprocesses: list[_Subprocess], given: Any) -> None:
        self.subprocesses = subprocesses
        self.given = self.settings = given
        self.elements: dict[str, tuple[Any, LonePoint]] = {}
        self.last_alphas: dict[str, float] = {}
        self.found: dict[tuple[int, ...], tuple[_Subprocess, list[int]]] = {}

    def use(self, settings: Any) -> None:
        self.settings = settings
        self.elements = {}
        self.last_alphas = {}

    def find(self, pdgs: Sequence[int], number: int) -> tuple[_Subprocess, list[int]]:
        key = (number, *pdgs)
        if key not in self.found:
            codes = [int(code) for code in pdgs]
            listed = [one for one in self.subprocesses if number <= 0 or one.number == number]
            fitting = [(one, places) for one in listed if (places := one.legs_in(codes))]
            if not fitting:
                where = f" with the number {number}" if number > 0 else ""
                raise ValueError(f"no process{where} has the particles {codes}")
            self.found[key] = min(fitting, key=lambda match: match[0].codes != codes)
        return self.found[key]

    def value(
        self, process: _Subprocess, places: list[int], p: ArrayLike, alphas: float | None, nhel: int
    ) -> float:
        """Without `alphas`, that of the parameters."""
        given = p if type(p) is np.ndarray and p.dtype is DOUBLE else _arrays.floats("p", p)
        if given.shape != (4, len(places)):
            raise ValueError(f"p needs the shape (4, {len(places)}), but has {given.shape}")
        element = self.elements.get(process.text)
        if element is None:
            made = interruptible(
                lambda: facade("ForeignElement")(process.text, self.settings).values()
            )
            element = self.elements[process.text] = made, LonePoint(made, len(places), 1)
        batches, lone = element
        lone.momenta[...] = given.T if places == process.in_order else given.T[places]
        if nhel != -1:
            row = (nhel, *places)
            if row not in process.rows:
                process.rows[row] = process.helicities(nhel, places)
            lone.helicities[...] = process.rows[row]
        if not lone.run(alphas, nhel != -1):
            coupling = None if alphas is None else lone.alpha_s
            signs = None if nhel == -1 else lone.helicities
            with java():
                remark = batches.evaluate(*map(view, (lone.momenta, coupling, signs, lone.values)))
                message = f"{process.text}: {remark.message()}"
                if not remark.status().hasValues():
                    raise PointError(message)
                warnings.warn(message, PrecisionWarning, stacklevel=3)
        # MadGraph does not average one helicity's value over those of the initial state.
        return float(lone.values[0]) * (1 if nhel == -1 else process.initial_states)


_library: _Library | None = None


def _generated() -> _Library:
    if _library is None:
        raise ValueError('there are no processes yet; call allmatrix2py.generate("p p > t t~")')
    return _library


def generate(
    *processes: str,
    labels: Mapping[str, str] | None = None,
    order: str = "full",
    **parameters: Unpack[_settings.Parameters],
) -> None:
    """Sets the process list, in place of MadGraph's `generate`, `add process` and `output`.

    Args:
        processes: The lines, with any `@N` that `procid` refers to.
        labels: As MadGraph's `define`, such as {"q": "u d s"}.
        order: The colour order of all values.
        parameters: Those of `fierz.Parameters`. They beat the card of `initialise`.
    """
    global _library
    if not processes or "," in order or order == "all":
        raise ValueError("generate takes one or more process lines, and one colour order")
    texts = _settings.texts(parameters, orders=order)

    def read() -> tuple[_Library, list[str]]:
        settings = _settings.to_java(texts)
        listing = facade("ProcessList")(settings)
        listing.sortPartonsAsMadGraph()
        _settings.add_lines(listing, processes, labels)
        listed = [_Subprocess(entry) for entry in listing.entries()]
        return _Library(listed, settings), [str(note) for note in listing.notes()]

    _library, notes = interruptible(read)
    for note in notes:
        warnings.warn(note, stacklevel=2)


def initialise(path: str | bytes | os.PathLike[str]) -> None:
    """Reads a parameter card, and forgets all that `change_para` has set."""
    library = _generated()
    with java():
        library.use(library.given.and_("param_card", os.path.abspath(os.fsdecode(path).rstrip())))


def change_para(name: str | bytes, value: float) -> None:
    """Sets an entry of the card, by a name such as "MT" or "MASS_6"."""
    library = _generated()
    with java():
        entry = java_class("org.fierz.events.settings.Setting").ofCardEntry(os.fsdecode(name))
        library.use(library.settings.and_(entry, str(float(value))))


def update_all_coup() -> None:
    """Has nothing left to do: couplings follow `change_para` at once."""


def _set_running(value: float) -> None:
    """Steers MadGraph's running couplings. The Standard Model has none: a call brings alpha_s."""


set_asmz = set_nloop = set_maxjetflavor = _set_running
set_fixed_extra_scale = set_mue_over_ref = set_mue_ref_fixed = _set_running


def get_pdg_order() -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The PDG codes of each subprocess, filled up with zeros, and the number of its line."""
    listed = _generated().subprocesses
    codes = np.zeros((len(listed), max(len(one.codes) for one in listed)), dtype=np.int32)
    for row, one in zip(codes, listed):
        row[: len(one.codes)] = one.codes
    return codes, np.array([one.number for one in listed], dtype=np.int32)


def get_prefix() -> NDArray[np.bytes_]:
    """For each subprocess, the start of its own names, such as `m0_get_value`."""
    count = len(_generated().subprocesses)
    return np.array([f"M{index}_".ljust(20) for index in range(count)], dtype="S20")


def smatrixhel(
    pdgs: Sequence[int],
    procid: int,
    p: ArrayLike,
    alphas: float,
    scale2: float,
    nhel: int,
    npdg: int | None = None,
) -> float:
    """The squared matrix element at one point.

    Args:
        pdgs: The particles. Incoming ones, and outgoing ones, may come in any order.
        procid: The number of a process line, or -1 for any.
        p: The momenta, as [(E, px, py, pz), leg].
        alphas: The strong coupling.
        scale2: Its scale, on which no tree depends.
        nhel: -1 for the helicity sum, or a row of MadGraph's table of helicities, from 1.
        npdg: The number of particles, if given.
    """
    if npdg not in (None, len(pdgs)):
        raise ValueError(f"npdg is {npdg}, but there are {len(pdgs)} particles")
    library = _generated()
    process, places = library.find(pdgs, int(procid))
    return library.value(process, places, p, float(alphas), int(nhel))


def _own_names(library: _Library, process: _Subprocess) -> dict[str, Any]:
    """What MadGraph has for each subprocess, without the prefix."""
    places = list(range(len(process.codes)))

    def get_value(p: ArrayLike, alphas: float, nhel: int) -> float:
        """Here 0 asks for the helicity sum too. Later calls without a coupling keep this one."""
        value = library.value(process, places, p, float(alphas), int(nhel) or -1)
        library.last_alphas[process.text] = float(alphas)
        return value

    def smatrixhel(p: ArrayLike, hel: int) -> float:
        return library.value(process, places, p, library.last_alphas.get(process.text), int(hel))

    return {
        "get_value": get_value,
        "initialisemodel": initialise,
        "smatrix": lambda p: smatrixhel(p, -1),
        "smatrixhel": smatrixhel,
    }


def __getattr__(name: str) -> Any:
    prefixed = re.fullmatch(r"m(\d+)_(\w+)", name)
    if prefixed and _library is not None and int(prefixed[1]) < len(_library.subprocesses):
        process = _library.subprocesses[int(prefixed[1])]
        if prefixed[2] == "process_nhel":
            table = np.array(list(itertools.product(*process.states)), dtype=np.int32)
            return types.SimpleNamespace(nhel=table.T)
        if function := _own_names(_library, process).get(prefixed[2]):
            return function
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
