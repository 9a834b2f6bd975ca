"""The exact matrices of a colour basis."""

from __future__ import annotations

import operator as operators
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Union

import numpy as np

from fierz import _settings, _text
from fierz._arrays import Floats
from fierz._exact import ExactArray, unpack
from fierz._expression import Expression, reduce
from fierz._jvm import facade, interruptible

Basis = Union[Literal["fundamental", "adjoint", "complete", "flow", "multiplet"], Iterable[Any]]
Leg = Union[int, str]


@dataclass(frozen=True, eq=False)
class ColourMatrix(ExactArray):
    """An exact matrix, with TR = 1/2. `values(nc)`, `exact(nc)` and `to_sympy()` convert it.

    Attributes:
        basis: The element of each row, in the syntax of `reduce`, or its multiplets.
        columns: That of each column. It is `basis`, except in an emission matrix and in `vectors`.
    """

    basis: tuple[str, ...]
    columns: tuple[str, ...] = field(repr=False)

    @classmethod
    def from_sympy(cls, matrix: Any, basis: Sequence[str] = ()) -> ColourMatrix:
        """Of a sympy matrix whose entries are scalars of `reduce`. `basis` names its rows."""
        places = {entry: place for place, entry in enumerate(dict.fromkeys(matrix))}
        indices = np.array([places[entry] for entry in matrix], dtype=np.int32)
        texts = tuple(str(reduce(entry)) for entry in places)
        names = tuple(basis)
        return cls(texts, indices.reshape(matrix.shape), names, names)


class Eigenvalue(NamedTuple):
    """An eigenvalue as `fierz matrix --eigenvalues` prints it, and how often it occurs."""

    value: str
    multiplicity: int

    def to_sympy(self) -> Any:
        return _text.to_sympy(self.value)


def colour_matrix(
    process: str | None = None,
    *,
    basis: Basis = "fundamental",
    correlator: Sequence[Leg] | None = None,
    exchange: Sequence[Leg] | None = None,
    operator: str | None = None,
    action: str | None = None,
    emit: Leg | None = None,
    vectors: bool = False,
    nc: int | None = None,
    order: str = "full",
    definition: Literal["fund", "mod", "modLC", "paper"] | None = None,
    model: str | None = None,
) -> ColourMatrix:
    """The whole colour matrix of a small process, or another matrix, as `fierz matrix` prints it.

    A leg is its number from 0, as on the axis of the momenta, or the name of its index. The names
    of indices and the text of an operator count legs from 1.

    Args:
        process: As for `MatrixElement`. A basis of your own needs none.
        basis: The name of one, or your own elements as texts, Expressions or sympy's expressions.
        correlator: Two legs i and j, for the scalar products with T_i.T_j between.
        exchange: Two legs, for the matrix by which T_i.T_j acts.
        operator: Such as "T1.T3*T1.T4 + f(1,2,3)", for the scalar products with it between.
        action: An operator, for the matrix by which it acts.
        emit: A leg, for the map into the basis with one more gluon.
        vectors: Give each element's coefficients in the complete basis.
        nc: A number of colours, for numbers as entries. The multiplet basis drops its null states.
        order: Where to cut the colour matrix or a correlator.
        definition: How orders are counted: "fund", "mod" or "paper".
        model: As for `MatrixElement`.
    """
    space = _space(process, basis, nc, orders=order, definition=definition, model=model)
    method, arguments = _asked(
        correlator=correlator,
        exchange=exchange,
        operator=operator,
        action=action,
        emit=emit,
        vectors=vectors or None,
    )

    def compute() -> ColourMatrix:
        matrix = getattr(space(), method or "products")(*arguments)
        rows, columns = tuple(map(str, matrix.rows())), tuple(map(str, matrix.columns()))
        return ColourMatrix(*unpack(matrix.entries(), (len(rows), len(columns))), rows, columns)

    return interruptible(compute)


def eigenvalues(
    process: str | None = None,
    *,
    basis: Basis | None = None,
    exchange: Sequence[Leg] | None = None,
    operator: str | None = None,
    nc: int | None = None,
    model: str | None = None,
) -> list[Eigenvalue]:
    """The exact eigenvalues of an exchange, of an operator, or else of the colour matrix.

    The arguments are those of `colour_matrix`. Without a basis, an operator acts on the whole
    colour space.
    """
    method, arguments = _asked(exchange=exchange, operator=operator)
    if basis is None:
        basis = "fundamental" if method is None else "complete" if nc is None else "multiplet"
    space = _space(process, basis, nc, model=model)
    return interruptible(
        lambda: [
            Eigenvalue(str(each), int(each.multiplicity()))
            for each in space().eigenvalues(arguments[0] if arguments else None)
        ]
    )


def count(process: str, *, nc: int | None = None, model: str | None = None) -> int:
    """The number of colour singlets of up to 100 legs, at one Nc or for all large ones."""
    text, settings = _settings.process_text(process), _settings.texts({}, model=model)
    colours = _colours(nc)
    return interruptible(
        lambda: int(str(facade("ForeignMatrix").count(text, _settings.to_java(settings), colours)))
    )


def orthonormal(
    process: str | None = None,
    *,
    nc: int = 3,
    basis: Basis = "complete",
    exchange: Sequence[Leg] | None = None,
    operator: str | None = None,
    emit: Leg | None = None,
    model: str | None = None,
) -> Floats:
    """An orthonormal basis without the null vectors of one Nc, or a matrix in that basis.

    It has a row for each vector, with the coefficient of each element that `colour_matrix` lists
    for this `basis` and `nc`. With `exchange`, `operator` or `emit`, it is that matrix between the
    vectors.
    """
    space = _space(process, basis, nc, model=model)
    method, arguments = _asked(exchange=exchange, action=operator, emit=emit)

    def compute() -> Floats:
        matrix = getattr(space(), "orthonormal" + (method or "vectors").capitalize())
        return np.array(matrix(operators.index(nc), *arguments), dtype=np.float64)

    return interruptible(compute)


def _colours(nc: int | None) -> int:
    """The facade takes 0 for general Nc."""
    if nc is not None and not 2 <= operators.index(nc) < 2**31:
        raise ValueError(f"Nc is {nc}, but must be at least 2, and below 2^31")
    return 0 if nc is None else operators.index(nc)


def _space(process: str | None, basis: Basis, nc: int | None, **choices: Any) -> Callable[[], Any]:
    """Checks the arguments now, and makes the facade's matrices when it is called."""
    settings, colours = _settings.texts({}, **choices), _colours(nc)
    if isinstance(basis, str):
        text = _settings.process_text(process)
        return lambda: facade("ForeignMatrix").named(
            text, _settings.to_java(settings), basis, colours
        )
    given = list(basis)
    elements = [each if isinstance(each, Expression) else reduce(each) for each in given]
    names = [old if isinstance(old, str) else str(new) for old, new in zip(given, elements)]
    own = None if process is None else _settings.process_text(process)
    return lambda: facade("ForeignMatrix").own(
        own, _settings.to_java(settings), [each._java for each in elements], names, colours
    )


def _leg(leg: Leg) -> str:
    if not isinstance(leg, str) and operators.index(leg) < 0:
        raise ValueError(f"legs count from 0, so there is no leg {leg}")
    return leg if isinstance(leg, str) else str(leg + 1)


def _asked(**choices: Any) -> tuple[str | None, list[str]]:
    """The facade's method for the one matrix that is asked for, and its arguments."""
    given = [(name, value) for name, value in choices.items() if value is not None]
    if len(given) > 1:
        raise ValueError(f"give at most one of {', '.join(choices)}")
    if not given:
        return None, []
    name, value = given[0]
    if name == "vectors":
        return name, []
    if name == "emit":
        return "emission", [_leg(value)]
    if name in ("operator", "action"):
        return name, [_text.source(value, '"T1.T3*T1.T4"')]
    if len(value) != 2:
        raise ValueError(f"{name} takes two legs, such as (0, 2), not {value!r}")
    i, j = map(_leg, value)
    return ("action", [f"T{i}.T{j}"]) if name == "exchange" else (name, [i, j])
