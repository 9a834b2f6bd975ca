"""Cross sections, widths and unweighted events."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeVar

from fierz import _settings
from fierz._jvm import facade, interruptible

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")


class RunOptions(_settings.Parameters, total=False):
    """The keyword arguments of `integrate` and `generate`, beside those of `fierz.Parameters`.

    Attributes:
        energy: Of the beams together, in GeV: by default 13000 with protons, and otherwise 1000.
        pdf: An LHAPDF set by name, id or folder. It makes the beams protons.
        run_card: A run_card.dat. The other arguments beat it.
        set: Entries of the run card, by MadGraph's names, as in {"ptj": 30}.
        labels: As MadGraph's `define`, such as {"q": "u d s"}.
        orders: "full" (the default), "lc", "nlc" and so on; a list of those; or "all".
        definition: How orders are counted: "fund", "mod" or "paper".
        precision: The relative error wanted of the total; 0.005 by default.
        seed: By default the card's iseed. With neither, events draw one, and sums take 1.
        variations: Whether to find the bands of the scales and the densities.
        bias: For events: a power of ptj, ht, ptll or mll, such as "ptj^4", to draw them by.
        weighted: For events: whether to leave out the last unweighting.
        grids: Saved grids to take in place of adapting. With them, no process is needed.
        save_grids: A file to save the grids in.
        rerun: An event file, all of whose settings are taken.
        threads: All cores by default. The result does not depend on it.
        progress: Called often, maybe on another thread, with the name of the stage, the share of
            it that is done, and the latest total and its error. What it raises ends the run.
    """

    energy: float
    pdf: str | int | os.PathLike[str]
    run_card: str | os.PathLike[str]
    set: Mapping[str, Any]
    labels: Mapping[str, str]
    orders: str | Sequence[str]
    definition: Literal["fund", "mod", "modLC", "paper"]
    precision: float
    seed: int
    variations: bool
    bias: str
    weighted: bool
    grids: str | os.PathLike[str]
    save_grids: str | os.PathLike[str]
    rerun: str | os.PathLike[str]
    threads: int
    progress: Callable[[str, float, float, float], object]


class Row(NamedTuple):
    """A part of a cross section at one order. `pandas.DataFrame` takes a sequence of them."""

    process: str
    quark_lines: int
    order: str
    value: float
    error: float


class Band(NamedTuple):
    """The least and greatest of the nine scales' values, and the error of the densities."""

    scale_down: float
    scale_up: float
    pdf_error: float


@dataclass(frozen=True, repr=False)
class CrossSections:
    """Cross sections, or the widths of a decay. All orders come from the same points.

    Attributes:
        unit: "pb", or "GeV" for widths.
        values: The total at each order, by its name.
        errors: One standard deviation of each.
        classes: The parts by process line and number of quark lines.
        subprocesses: The parts by subprocess, each with both orders of its beams.
        bands: Those of the total at each order, with `variations=True`.
    """

    unit: str
    values: dict[str, float]
    errors: dict[str, float]
    classes: tuple[Row, ...]
    subprocesses: tuple[Row, ...]
    bands: dict[str, Band]

    @property
    def value(self) -> float:
        """The total at the highest order."""
        return next(reversed(self.values.values()))

    @property
    def error(self) -> float:
        """One standard deviation of `value`."""
        return next(reversed(self.errors.values()))

    def __repr__(self) -> str:
        totals = ", ".join(
            f"{order}: {value:.6g} +- {self.errors[order]:.2g} {self.unit}"
            for order, value in self.values.items()
        )
        return f"<fierz.CrossSections {totals}>"


@dataclass(frozen=True)
class Sample:
    """What a run that wrote events found.

    Attributes:
        cross_sections: As `integrate` gives them.
        events: How many the file holds.
        efficiency: Events for each point that was tried.
        overweight: The share of the cross section in events whose weight was over the bound.
        excess: The share that lay over the bound, which those events keep in their weights.
        seed: The one that was given, or else drawn.
    """

    cross_sections: CrossSections
    events: int
    efficiency: float
    overweight: float
    excess: float
    seed: int


def integrate(*processes: str, **options: Unpack[RunOptions]) -> CrossSections:
    """The cross section of some process lines in pb, or for 1 -> n a width in GeV.

    >>> integrate("p p > t t~ j", pdf="NNPDF23_lo_as_0130_qed", set={"ptj": 30})  # doctest: +SKIP

    Args:
        processes: As MadGraph's `generate` and `add process` take them.
        options: Those of `fierz.RunOptions`. Cuts and scales have MadGraph's defaults.
    """
    return _run(processes, options, lambda run: _cross_sections(run.integrate()))


def scan(
    *processes: str, **options: Unpack[RunOptions]
) -> list[tuple[dict[str, float], CrossSections]]:
    """As `integrate` at each point of the values that are given as MadGraph's "scan:[...]".

    >>> scan("e+ e- > t t~", masses={"t": "scan:[170, 175]"})  # doctest: +SKIP

    Returns:
        For each point, the scanned values by name, and the result.
    """
    return _points(processes, options, lambda run: _cross_sections(run.integrate()), scans=True)


def generate(
    *processes: str, events: int, output: str | os.PathLike[str], **options: Unpack[RunOptions]
) -> Sample:
    """Integrates, and writes events that are unweighted at the highest order.

    Args:
        processes: As for `integrate`.
        events: How many to make.
        output: A Les Houches file, gzipped if it ends in .gz. It is written whole or not at all.
        options: Those of `fierz.RunOptions`.
    """
    count, file = _settings.whole("events", events), os.path.abspath(output)

    def write(run: Any) -> Sample:
        found = run.generate(count, file)
        return Sample(
            _cross_sections(found.crossSections()),
            int(found.events()),
            float(found.efficiency()),
            float(found.overweight()),
            float(found.excess()),
            int(found.seed()),
        )

    return _run(processes, options, write)


def _run(processes: Sequence[str], options: Mapping[str, Any], action: Callable[[Any], T]) -> T:
    (point,) = _points(processes, options, action, scans=False)
    return point[1]


def _points(
    processes: Sequence[str], options: Mapping[str, Any], action: Callable[[Any], T], scans: bool
) -> list[tuple[dict[str, float], T]]:
    _settings.check_names(options, RunOptions.__annotations__)
    given = {name: value for name, value in options.items() if value is not None}
    labels, progress = given.pop("labels", None), given.pop("progress", None)
    if progress is not None and not callable(progress):
        raise TypeError(f"progress is a function of stage, done, value and error, not {progress!r}")
    entries = _settings.mapping("set", given.pop("set", {}))
    if "seed" in given:
        given["seed"] = _settings.whole("seed", given["seed"])
    if "run_card" in given:
        given["run_card"] = os.path.abspath(given["run_card"])
    if "pdf" in given and os.path.isdir(folder := str(given["pdf"])):
        given["pdf"] = os.path.abspath(folder)
    files = [
        os.path.abspath(given.pop(name)) if name in given else None
        for name in ("rerun", "grids", "save_grids")
    ]
    texts = _settings.texts({}, **given) | {f"set({n})": _entry(v) for n, v in entries.items()}

    def report(stage: Any, done: float, value: float, error: float) -> None:
        progress(str(stage), float(done), float(value), float(error))

    def compute() -> tuple[list[tuple[dict[str, float], T]], dict[str, None]]:
        results, notes = [], {}
        for point in _settings.to_java(texts).points():
            values = {str(name): float(value) for name, value in point.values().items()}
            if values and any(files):
                raise ValueError("each point of a scan has grids of its own; name no such file")
            if values and not scans:
                raise ValueError(f"{', '.join(values)} is scanned; call fierz.scan")
            run = facade("ForeignRun")(point.settings(), None if progress is None else report)
            run.files(*files)
            _settings.add_lines(run, processes, labels)
            results.append((values, action(run)))
            notes.update(dict.fromkeys(map(str, run.notes())))
        return results, notes

    results, notes = interruptible(compute)
    for note in notes:
        warnings.warn(note, stacklevel=3 if scans else 4)
    return results


def _entry(value: Any) -> str:
    """As a run card has it, where a cut by PDG code is written like a dictionary."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {_entry(item)}" for key, item in value.items()) + "}"
    return _settings.text(value)


def _cross_sections(found: Any) -> CrossSections:
    orders = [str(order) for order in found.orders()]

    def rows(parts: Any) -> tuple[Row, ...]:
        return tuple(
            Row(str(part.process()), int(part.quarkLines()), order, *_estimate(estimate))
            for part in parts
            for order, estimate in zip(orders, part.estimates())
        )

    values, errors = zip(*map(_estimate, found.totals()))
    return CrossSections(
        str(found.unit()),
        dict(zip(orders, values)),
        dict(zip(orders, errors)),
        rows(found.classes()),
        rows(found.subprocesses()),
        {
            order: Band(*(float(of(total)) for of in (band.scaleDown, band.scaleUp, band.pdfError)))
            for order, band, total in zip(orders, found.bands(), found.totals())
        },
    )


def _estimate(estimate: Any) -> tuple[float, float]:
    return float(estimate.value()), float(estimate.error())
