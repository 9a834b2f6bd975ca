"""Colour matrices and row tables as arrays."""

from __future__ import annotations

import operator
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fierz import _settings
from fierz._arrays import Floats
from fierz._expression import fraction
from fierz._jvm import facade, interruptible

Polynomial = dict[int, Fraction]


@dataclass(frozen=True, eq=False)
class _PolynomialArray:
    polynomials: tuple[Polynomial, ...] = field(repr=False)
    indices: NDArray[np.int32] = field(repr=False)

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(self.indices.shape)

    def polynomial(self, *index: int) -> Polynomial:
        """One entry, as the coefficient of each power of Nc."""
        return dict(self.polynomials[self.indices[index]])

    def exact(self, nc: int = 3) -> NDArray[np.object_]:
        """All entries for a number of colours, as fractions."""
        return np.array(self._at(nc), dtype=object)[self.indices]

    def values(self, nc: int = 3) -> Floats:
        """All entries for a number of colours, as floating-point numbers."""
        return np.array(self._at(nc), dtype=np.float64)[self.indices]

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        """numpy takes the values at Nc = 3."""
        if copy is False:
            raise ValueError("the values are computed from polynomials, and so are always a copy")
        return np.asarray(self.values(), dtype=dtype)

    def _at(self, nc: int) -> list[Fraction]:
        colours = Fraction(operator.index(nc))
        if colours < 2:
            raise ValueError(f"Nc is {nc}, but must be at least 2")
        return [
            sum((number * colours**power for power, number in polynomial.items()), Fraction(0))
            for polynomial in self.polynomials
        ]


def _unpack(array: Any, shape: tuple[int, ...]) -> tuple[tuple[Polynomial, ...], NDArray[np.int32]]:
    polynomials = tuple(
        {int(power): fraction(number) for power, number in polynomial.terms().items()}
        for polynomial in array.distinct()
    )
    return polynomials, np.array(array.indices(), dtype=np.int32).reshape(shape)


@dataclass(frozen=True, eq=False)
class ColourMatrix(_PolynomialArray):
    """An exact matrix, with TR = 1/2. `values(nc)` and `exact(nc)` give it as an array.

    Attributes:
        basis: The element of each row, in the syntax of `reduce`.
        columns: That of each column. It is `basis`, except in an emission matrix.
        polynomials: The distinct entries, each as the coefficient of each power of Nc.
        indices: For each entry, its place in `polynomials`.
    """

    basis: tuple[str, ...]
    columns: tuple[str, ...] = field(repr=False)


class Flow(NamedTuple):
    """String i joins quark i to antiquark `connection[i]`, and has `gluon_counts[i]` gluons."""

    connection: tuple[int, ...]
    gluon_counts: tuple[int, ...]
    u1_gluons: int


@dataclass(frozen=True, eq=False)
class RowTable(_PolynomialArray):
    """The colour matrix in compact form: [flow, other flow, permutation of the gluons].

    Permutations are in the order of `itertools.permutations`. `values(nc)` and `exact(nc)` give
    the entries as an array.

    Attributes:
        flows: What the first two axes run over.
        orders: The order of each entry: 0 is LC, and -1 marks a zero.
        polynomials: The distinct entries, each as the coefficient of each power of Nc.
        indices: For each entry, its place in `polynomials`.
    """

    flows: tuple[Flow, ...]
    orders: NDArray[np.int32] = field(repr=False)


def colour_matrix(
    process: str,
    *,
    basis: Literal["fundamental", "adjoint", "complete"] = "fundamental",
    correlator: Sequence[int] | None = None,
    exchange: Sequence[int] | None = None,
    emit: int | None = None,
    order: str = "full",
    definition: Literal["fund", "mod", "modLC", "paper"] | None = None,
    model: str | None = None,
) -> ColourMatrix:
    """The whole colour matrix of a small process, as `fierz matrix` prints it.

    Legs count from 0, as the axis of the momenta does; the basis names their indices from 1.

    Args:
        process: As for `MatrixElement`.
        basis: Traces or strings; chains of f, for gluons alone; or all products of traces and
            strings.
        correlator: Two legs i and j, for the matrix of T_i.T_j.
        exchange: Two legs, for the matrix by which T_i.T_j acts on the complete basis.
        emit: A leg, for the map into the complete basis with one more gluon.
        order: Where to cut the colour matrix of the fundamental basis.
        definition: How orders are counted: "fund", "mod" or "paper".
        model: As for `MatrixElement`.
    """
    text = _settings.process_text(process)
    settings = _settings.texts({}, orders=order, definition=definition, model=model)
    kind, legs = _asked(correlator=correlator, exchange=exchange, emit=emit)

    def compute() -> ColourMatrix:
        matrices = facade("ForeignMatrix")(text, _settings.to_java(settings), basis)
        matrix = getattr(matrices, kind or "products")(*legs)
        rows, columns = tuple(map(str, matrix.rows())), tuple(map(str, matrix.columns()))
        return ColourMatrix(*_unpack(matrix.entries(), (len(rows), len(columns))), rows, columns)

    return interruptible(compute)


def orthonormal(
    process: str,
    *,
    nc: int = 3,
    basis: Literal["fundamental", "adjoint", "complete"] = "complete",
    exchange: Sequence[int] | None = None,
    emit: int | None = None,
    model: str | None = None,
) -> Floats:
    """An orthonormal basis without the null vectors of one Nc, or a matrix in that basis.

    It has a row for each vector, with the coefficient of each element that `colour_matrix` lists
    for this `basis`. With `exchange` or `emit`, it is that matrix between the vectors.
    """
    text = _settings.process_text(process)
    settings = _settings.texts({}, model=model)
    kind, legs = _asked(exchange=exchange, emit=emit)

    def compute() -> Floats:
        matrices = facade("ForeignMatrix")(text, _settings.to_java(settings), basis)
        method = getattr(matrices, "orthonormal" + (kind or "vectors").capitalize())
        return np.array(method(operator.index(nc), *legs), dtype=np.float64)

    return interruptible(compute)


def _asked(**choices: Any) -> tuple[str | None, list[int]]:
    """The facade's name for the one matrix that is asked for, and its legs."""
    given = [(name, legs) for name, legs in choices.items() if legs is not None]
    if len(given) > 1:
        raise ValueError(f"give at most one of {', '.join(choices)}")
    if not given:
        return None, []
    name, legs = given[0]
    if name == "emit":
        return "emission", [operator.index(legs)]
    if len(legs) != 2:
        raise ValueError(f"{name} takes two legs, such as (0, 2), not {legs!r}")
    return name, [operator.index(leg) for leg in legs]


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
        return RowTable(*_unpack(table.entries(), shape), flows, orders)

    return interruptible(compute)
