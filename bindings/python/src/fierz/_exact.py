"""Arrays of exact entries, of which few differ."""

from __future__ import annotations

import functools
import operator
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fierz import _text
from fierz._expression import Expression

Polynomial = dict[int, Fraction]


@dataclass(frozen=True, eq=False)
class ExactArray:
    """numpy takes the values at Nc = 3, and `sympy.Matrix` the exact entries.

    Attributes:
        entries: The distinct entries, in the syntax of `reduce`.
        indices: For each entry, its place in `entries`.
    """

    entries: tuple[str, ...] = field(repr=False)
    indices: NDArray[np.int32] = field(repr=False)

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(self.indices.shape)

    @functools.cached_property
    def polynomials(self) -> tuple[Polynomial, ...]:
        """The distinct entries as the coefficient of each power of Nc, if they are polynomials."""
        return tuple(entry.polynomial() for entry in self._expressions)

    def polynomial(self, *index: int) -> Polynomial:
        """One entry, as the coefficient of each power of Nc."""
        entry: Expression = self[index]
        return entry.polynomial()

    def exact(self, nc: int = 3, **symbols: int | Fraction) -> NDArray[np.object_]:
        """All entries for a number of colours and values of the free symbols, as fractions."""
        return np.array(self._at(nc, symbols), dtype=object)[self.indices]

    def values(self, nc: int = 3, **symbols: complex) -> NDArray[Any]:
        """The same as floating-point numbers, which are complex if an entry is."""
        numbers = self._at(nc, {"I": 1j, **symbols})
        is_complex = any(isinstance(number, complex) for number in numbers)
        return np.array(numbers, dtype=np.complex128 if is_complex else np.float64)[self.indices]

    def to_sympy(self) -> Any:
        """A sympy Matrix in the symbol Nc; with three axes, an Array."""
        import sympy

        distinct = [_text.to_sympy(entry) for entry in self.entries]
        flat = [distinct[index] for index in self.indices.flat]
        is_matrix = self.indices.ndim == 2
        return sympy.Matrix(*self.shape, flat) if is_matrix else sympy.Array(flat, self.shape)

    _sympy_ = to_sympy

    @property
    def __array_interface__(self) -> dict[str, Any]:
        # With __array__ in its place, sympy would take the floating-point values too.
        values = self.values()
        return {**values.__array_interface__, "data": values}

    def __getitem__(self, index: Any) -> Any:
        """An entry as an Expression, or nested lists of them."""
        found = self._expressions[self.indices[index]]
        return found.tolist() if isinstance(found, np.ndarray) else found

    def __len__(self) -> int:
        return len(self.indices)

    def __iter__(self) -> Iterator[Any]:
        return (self[row] for row in range(len(self)))

    @functools.cached_property
    def _expressions(self) -> NDArray[np.object_]:
        return np.array([Expression._of_text(entry) for entry in self.entries], dtype=object)

    def _at(self, nc: int, symbols: dict[str, Any]) -> list[Any]:
        if operator.index(nc) < 2:
            raise ValueError(f"Nc is {nc}, but must be at least 2")
        return [_text.value(entry, {**symbols, "Nc": operator.index(nc)}) for entry in self.entries]


def unpack(array: Any, shape: tuple[int, ...]) -> tuple[tuple[str, ...], NDArray[np.int32]]:
    """Of the facade's DistinctEntries."""
    entries = tuple(str(array.distinct()).split("\n"))
    return entries, np.array(array.indices(), dtype=np.int32).reshape(shape)
