"""Row tables as arrays."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fierz import _settings
from fierz._exact import ExactArray, unpack
from fierz._jvm import facade, interruptible


class Flow(NamedTuple):
    """String i joins quark i to antiquark `connection[i]`, and has `gluon_counts[i]` gluons."""

    connection: tuple[int, ...]
    gluon_counts: tuple[int, ...]
    u1_gluons: int


@dataclass(frozen=True, eq=False)
class RowTable(ExactArray):
    """The colour matrix in compact form: [flow, other flow, permutation of the gluons].

    Permutations are in the order of `itertools.permutations`. `values(nc)` and `exact(nc)` give
    the entries as an array.

    Attributes:
        flows: What the first two axes run over.
        orders: The order of each entry: 0 is LC, and -1 marks a zero.
    """

    flows: tuple[Flow, ...]
    orders: NDArray[np.int32] = field(repr=False)


def row_table(
    process: str,
    *,
    order: str = "full",
    definition: Literal["fund", "mod", "modLC", "paper"] | None = None,
    model: str | None = None,
) -> RowTable:
    """The row table of a process, as `fierz table` prints it; entries past `order` are zero."""
    text = _settings.process_text(process)
    settings = _settings.texts({}, orders=order, definition=definition, model=model)
    return _table(lambda: facade("ForeignTable").of(text, _settings.to_java(settings)))


def read_table(
    file: str | os.PathLike[str],
    *,
    order: str = "full",
    definition: Literal["fund", "mod", "modLC", "paper"] | None = None,
) -> RowTable:
    """A row table that `fierz table -o FILE` has saved; entries past `order` are zero."""
    path = os.path.abspath(file)
    settings = _settings.texts({}, orders=order, definition=definition)
    return _table(lambda: facade("ForeignTable").read(path, _settings.to_java(settings)))


def _table(source: Callable[[], Any]) -> RowTable:
    def compute() -> RowTable:
        table = source()
        flows = tuple(
            Flow(
                tuple(map(int, f.connection())), tuple(map(int, f.gluonCounts())), int(f.u1Gluons())
            )
            for f in table.flows()
        )
        shape = (len(flows), len(flows), -1)
        orders = np.array(table.orders(), dtype=np.int32).reshape(shape)
        return RowTable(*unpack(table.entries(), shape), flows, orders)

    return interruptible(compute)
