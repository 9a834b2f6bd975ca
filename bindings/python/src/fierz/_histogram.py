"""Distributions of event files."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from fierz import _settings
from fierz._arrays import Floats
from fierz._jvm import interruptible, java_class


@dataclass(frozen=True, eq=False)
class Histogram:
    """The distribution of an observable in one file, with one weight. Values are in pb.

    Attributes:
        file: Its path.
        weight: "nominal", or the id of a named weight.
        observable: Its name, such as "ptj1".
        edges: One more than the bins. A wider bin at an end takes all beyond the others.
        values: The cross section in each bin.
        errors: One standard deviation of each.
        scale_down: The least of the file's scale variations; NaN without any.
        scale_up: The greatest of them.
        pdf_error: From the members of the file's set; NaN without any.
    """

    file: str
    weight: str
    observable: str
    edges: Floats
    values: Floats
    errors: Floats
    scale_down: Floats
    scale_up: Floats
    pdf_error: Floats


def histogram(
    *files: str | os.PathLike[str],
    of: str | Sequence[str] = (),
    weights: Sequence[str] | None = None,
    threads: int | None = None,
) -> list[Histogram]:
    """Fills the same bins from some Les Houches files: by observable, by file, and by weight.

    Args:
        files: Plain or gzipped.
        of: Observables, each as NAME or NAME:BINS:LOW:HIGH. By default the usual ones.
        weights: The ids of named weights. By default the first five that are no variations.
        threads: All cores by default.
    """
    paths = [os.path.abspath(file) for file in files]

    def fill() -> list[Histogram]:
        as_list = java_class("java.util.ArrayList")
        filler = java_class("org.fierz.events.histogram.Histograms")()
        filler.of(as_list([name for name in _settings.text(of).split(",") if name]))
        if weights is not None:
            filler.weights(as_list(_settings.text(weights).split(",") if weights else []))
        if threads is not None:
            filler.threads(_settings.whole("threads", threads))
        path = java_class("org.fierz.events.settings.SettingText").path
        return [_histogram(found) for found in filler.fill(as_list(list(map(path, paths))))]

    return interruptible(fill)


def _histogram(found: Any) -> Histogram:
    bins = list(found.bins())
    columns = np.array(
        [
            (b.sigma().value(), b.sigma().error(), b.scaleDown(), b.scaleUp(), b.pdfError())
            for b in bins
        ]
    )
    edges = np.array([each.low() for each in bins] + [bins[-1].high()])
    names = map(str, (found.file(), found.weight(), found.observable().name()))
    file, weight, observable = names
    return Histogram(file, weight, observable, edges, *columns.T)
