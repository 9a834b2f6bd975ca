"""Exact results as numbers or as sympy's expressions, and the way back from sympy."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

_TOKEN = re.compile(r"[\d.]+|\w+|\S")
_STRING = re.compile(r"\bT\(\(([^()]*?),?\), ")


class _Reader:
    """Evaluates a text that Fierz has printed."""

    def __init__(
        self,
        text: str,
        number: Callable[[str], Any],
        name: Callable[[str], Any],
        call: Callable[[str, list[Any]], Any],
        add: Callable[[list[Any]], Any],
    ) -> None:
        self._tokens = ["", *reversed(_TOKEN.findall(text))]
        self._number, self._name, self._call, self._add = number, name, call, add

    def _take(self, token: str) -> bool:
        return self._tokens[-1] == token and bool(self._tokens.pop())

    def sum(self) -> Any:
        terms = [self._product()]
        while self._take("+") or self._tokens[-1] == "-":
            terms.append(self._product())
        return self._add(terms)

    def _product(self) -> Any:
        product = -self._power() if self._take("-") else self._power()
        while self._tokens[-1] in ("*", "/"):
            divides = self._tokens.pop() == "/"
            product = product / self._power() if divides else product * self._power()
        return product

    def _power(self) -> Any:
        base = self._atom()
        return base ** int(self._tokens.pop()) if self._take("^") else base

    def _atom(self) -> Any:
        token = self._tokens.pop()
        if token == "(":
            inner = self.sum()
            self._tokens.pop()
            return inner
        if not self._take("("):
            return self._number(token) if token[0].isdigit() else self._name(token)
        arguments: list[Any] = []
        while not self._take(")"):
            if self._take(";"):
                arguments = [tuple(arguments)]
            elif not self._take(","):
                arguments.append(self.sum())
        return self._call(token, arguments)


def value(text: str, symbols: Mapping[str, Any]) -> Any:
    """A closed expression as a Fraction, or as whatever the values of its symbols make of it."""

    def name(symbol: str) -> Any:
        if symbol not in symbols:
            raise ValueError(f"{text} depends on {symbol}; give it a value, or take to_sympy()")
        given = symbols[symbol]
        return Fraction(given) if isinstance(given, int) else given

    def call(function: str, _: list[Any]) -> Any:
        raise ValueError(f"{text} has {function}(...), and so is no fraction")

    try:
        return _Reader(text, Fraction, name, call, sum).sum()
    except ZeroDivisionError:
        raise ValueError(f"{text} has a pole at these values") from None


@functools.lru_cache(maxsize=4096)
def to_sympy(text: str) -> Any:
    """Tensors become functions of their indices, and T(a,b;i,j) becomes T((a, b), i, j)."""
    import sympy

    def number(digits: str) -> Any:
        return sympy.Float(digits) if "." in digits else sympy.Integer(digits)

    def name(symbol: str) -> Any:
        return {"I": sympy.I, "pi": sympy.pi}.get(symbol, sympy.Symbol(symbol))

    def call(function: str, arguments: list[Any]) -> Any:
        return (
            sympy.sqrt(*arguments) if function == "sqrt" else sympy.Function(function)(*arguments)
        )

    return _Reader(text, number, name, call, lambda terms: sympy.Add(*terms)).sum()


def source(given: object, example: str) -> str:
    """A text as it is, or one of sympy's expressions as a text."""
    if isinstance(given, str):
        return given
    if not hasattr(given, "free_symbols"):
        raise TypeError(f"expected a text such as {example}, or a sympy expression, not {given!r}")
    return _STRING.sub(r"T(\1; ", str(given))
