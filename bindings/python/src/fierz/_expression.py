"""Colour expressions, reduced exactly."""

from __future__ import annotations

import functools
import json
import numbers
import operator
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any, Literal, Union, overload

from fierz import _text
from fierz._jvm import facade, interruptible, java

Operand = Union["Expression", int, Fraction]
Notation = Literal["any", "fierz", "feyncalc", "form", "madgraph"]
Group = Literal["su", "so", "sp"]
Representation = Literal["fundamental", "symmetric", "antisymmetric", "adjoint"]


class _Printed:
    """What all reduced expressions can do."""

    _java: Any

    @functools.cached_property
    def _printed(self) -> str:
        return self.format()

    def format(
        self,
        notation: Literal["text", "latex", "mathematica", "form", "json"] = "text",
        *,
        casimirs: bool = False,
        factored: bool = False,
        structure_constants: bool = False,
    ) -> str:
        """The expression as a text.

        Args:
            notation: Whose syntax to write.
            casimirs: Write the coefficients in CF and CA.
            factored: Factor them over the integers.
            structure_constants: Write the tensors in delta, f and d where those fit.
        """
        styles = {
            "casimirs": casimirs,
            "factored": factored,
            "structure_constants": structure_constants,
        }
        chosen = [name for name, wanted in styles.items() if wanted]
        return interruptible(
            lambda: str(facade("ForeignColour").format(self._java, notation, chosen))
        )

    def to_sympy(self) -> Any:
        """The expression in sympy, exactly. `reduce` takes that back.

        Nc and the indices are Symbols, and the tensors Functions: T(a,b;i,j) is T((a, b), i, j).
        """
        return _text.to_sympy(self._printed)

    _sympy_ = to_sympy

    @property
    def open_indices(self) -> tuple[str, ...]:
        with java():
            return tuple(map(str, self._java.openIndices()))

    def __bool__(self) -> bool:
        return self._printed != "0"

    def __str__(self) -> str:
        return self._printed

    def __repr__(self) -> str:
        return f"<fierz.{type(self).__name__} {self}>"

    def _repr_latex_(self) -> str:
        return f"${self.format('latex')}$"


class InvariantExpression(_Printed):
    """An expression for any simple group and representation: see `reduce`. It is immutable."""

    def __init__(self, reduced: Any) -> None:
        self._java = reduced

    def conjugate(self) -> InvariantExpression:
        return InvariantExpression(interruptible(lambda: self._java.conjugate()))

    def dot(self, other: InvariantExpression) -> InvariantExpression:
        """The conjugate of this times an expression with the same open indices, all summed."""
        return InvariantExpression(interruptible(lambda: self._java.scalarProduct(other._java)))

    def __eq__(self, other: object) -> bool:
        return str(self) == str(other) if isinstance(other, InvariantExpression) else NotImplemented

    def __hash__(self) -> int:
        return hash(str(self))

    def __getstate__(self) -> dict[str, Any]:
        return {"_printed": str(self)}

    @functools.cached_property
    def _java(self) -> Any:
        return reduce(self._printed, invariants=True)._java


class Expression(_Printed):
    """An SU(Nc) expression as a sum of traces and strings with no summed index: see `reduce`.

    It is immutable, and `+`, `-` and `*` work between expressions, integers and fractions. A
    product is summed over the indices that its factors share. A notebook shows it as LaTeX.
    """

    def __init__(self, reduced: Any, tr: str) -> None:
        self._java = reduced
        self._tr = tr

    @classmethod
    def _of_text(cls, printed: str) -> Expression:
        """Of a result with TR = 1/2, which is read when it is first needed."""
        expression = cls.__new__(cls)
        vars(expression).update(_tr="1/2", _printed=printed, _pickled=(printed, None))
        return expression

    def _derive(self, work: Callable[[], Any]) -> Expression:
        return Expression(interruptible(work), self._tr)

    def _combine(self, method: str, other: object) -> Expression:
        if isinstance(other, numbers.Rational):
            other = reduce(f"({other.numerator})/{other.denominator}", tr=self._tr)
        if not isinstance(other, Expression):
            raise TypeError(f"{other!r} is no Expression, integer or Fraction, and so not exact")
        operand = other._java
        return self._derive(lambda: getattr(self._java, method)(operand))

    def __add__(self, other: Operand) -> Expression:
        return self._combine("add", other)

    def __sub__(self, other: Operand) -> Expression:
        return self._combine("subtract", other)

    def __mul__(self, other: Operand) -> Expression:
        return self._combine("multiply", other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __rsub__(self, other: Operand) -> Expression:
        return -self + other

    def __neg__(self) -> Expression:
        return self * -1

    def __truediv__(self, divisor: int | Fraction) -> Expression:
        return self * Fraction(1, divisor)

    def conjugate(self) -> Expression:
        """The complex conjugate: I changes sign, and T(a,b;i,j) becomes T(b,a;j,i)."""
        return self._derive(lambda: self._java.conjugate())

    def dot(self, other: Expression) -> Expression:
        """The conjugate of this times an expression with the same open indices, all summed."""
        return self._combine("scalarProduct", other)

    def at_nc(self, nc: int) -> Expression:
        """The expression with exact numbers for its coefficients."""
        return self._derive(lambda: self._java.atNc(operator.index(nc)))

    def terms(self) -> dict[str, Expression]:
        """The coefficient of each product of traces and strings; a closed one has the key "1"."""
        with java():
            terms = self._java.terms().items()
            return {str(structure): Expression(value, self._tr) for structure, value in terms}

    def in_basis(self, elements: Iterable[Any]) -> list[Expression]:
        """The coefficient of each element. One that depends on those before it gets zero.

        In place of the elements there may be "multiplet", "complete" or "flow".
        """
        basis = [
            element if isinstance(element, Expression) else reduce(element, tr=self._tr)
            for element in (() if isinstance(elements, str) else elements)
        ]
        chosen = elements if isinstance(elements, str) else [element._java for element in basis]
        found = interruptible(lambda: list(facade("ForeignColour").decompose(self._java, chosen)))
        return [Expression(coefficient, self._tr) for coefficient in found]

    def polynomial(self, *, imaginary: bool = False) -> dict[int, Fraction]:
        """A closed, real expression as the coefficient of each power of Nc.

        With `imaginary`, the expression must be I times such a polynomial.
        """
        with java():
            wanted, other = self._java.realPart(), self._java.imaginaryPart()
            if imaginary:
                wanted, other = other, wanted
            if not other.isZero():
                raise ValueError(f"{self} is not {'imaginary' if imaginary else 'real'}")
            return {int(power): fraction(number) for power, number in wanted.terms().items()}

    def value(self, nc: int | None = None) -> Fraction:
        """The exact value of a closed, real expression. Give `nc` if it still depends on that."""
        polynomial = (self if nc is None else self.at_nc(nc)).polynomial()
        if polynomial.keys() - {0}:
            raise ValueError(f"{self} depends on Nc; give one, as in value(nc=3)")
        return polynomial.get(0, Fraction(0))

    def __float__(self) -> float:
        return float(self.value())

    def _number(self) -> Fraction | None:
        try:
            return self.value()
        except ValueError:
            return None

    def __eq__(self, other: object) -> bool:
        if isinstance(other, numbers.Rational):
            return bool(self._number() == other)
        if not isinstance(other, Expression):
            return NotImplemented
        with java():
            return bool(self._java.equals(other._java))

    def __hash__(self) -> int:
        number = self._number()
        return hash(str(self) if number is None else number)

    def __getstate__(self) -> dict[str, Any]:
        facts = json.loads(self.format("json"))
        return {"_tr": self._tr, "_pickled": (facts["result"], facts["nc"])}

    @functools.cached_property
    def _java(self) -> Any:
        """An unpickled expression is read at its first use: a pool hangs if unpickling raises."""
        text, nc = vars(self)["_pickled"]
        return reduce(text, tr=self._tr, nc=nc)._java


def fraction(number: Any) -> Fraction:
    """Of Java's BigFraction."""
    return Fraction(int(str(number.getNumerator())), int(str(number.getDenominator())))


@overload
def reduce(
    expression: Any, *, invariants: Literal[True], notation: Notation = "any"
) -> InvariantExpression: ...


@overload
def reduce(
    expression: Any,
    *,
    nc: int | None = None,
    tr: int | Fraction | str = ...,
    notation: Notation = "any",
    group: Group = "su",
    representation: Representation = "fundamental",
) -> Expression: ...


def reduce(
    expression: Any,
    *,
    nc: int | None = None,
    tr: int | Fraction | str = Fraction(1, 2),
    notation: Notation = "any",
    invariants: bool = False,
    group: Group = "su",
    representation: Representation = "fundamental",
) -> Expression | InvariantExpression:
    """Reduces a colour expression exactly, as `fierz reduce` does.

    >>> print(reduce("T(a,b,a;i,j)"))
    -1/(2*Nc)*T(b;i,j)
    >>> reduce("f(a,b,c)*f(a,b,c)").value(nc=3)
    Fraction(24, 1)

    Args:
        expression: In tr(a,b,c), T(a,b;i,j), delta(a,b), f(a,b,c), d(a,b,c), Nc, TR, CF, CA and I.
            An index that stands twice in a term is summed. It may be one of sympy's expressions.
        nc: A number of colours, for exact numbers in place of functions of Nc.
        tr: The normalisation of tr(a,b), or "TR" to keep it as a symbol.
        notation: Whose syntax the text has. By default an unmistakable one is recognised.
        invariants: Reduce for any simple group and representation, in CF, CA, d44RA and so on.
        group: For a closed expression in SO(Nc) or Sp(Nc).
        representation: That of T and tr, for a closed expression.
    """
    text = _text.source(expression, '"tr(a,b,a,b)"')
    is_other = (group, representation) != ("su", "fundamental")
    if invariants and (is_other or nc is not None):
        raise ValueError(
            "invariants hold for every group, so they take no nc, group or representation"
        )
    if (invariants or is_other) and str(tr) not in ("1/2", "0.5"):
        raise ValueError("tr is for the fundamental representation of SU(Nc)")
    if invariants:
        return InvariantExpression(
            interruptible(lambda: facade("ForeignColour").invariants(text, notation))
        )
    if tr != "TR":
        tr = str(Fraction(str(tr)))
        if Fraction(tr) <= 0:
            raise ValueError(f'tr is a positive number, or "TR" for the symbol, not {tr}')
    normalisation = str(tr)
    choices = (group, representation, nc or 0) if is_other else (normalisation,)
    reduced = interruptible(lambda: facade("ForeignColour").reduce(text, notation, *choices))
    result = Expression(reduced, normalisation)
    return result if nc is None else result.at_nc(nc)
