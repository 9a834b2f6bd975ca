"""Squared matrix elements over numpy batches."""

from __future__ import annotations

import functools
import operator
import warnings
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fierz import _arrays, _settings, _text
from fierz._amplitudes import AmplitudeVectors
from fierz._arrays import Floats
from fierz._jvm import facade, interruptible, java, view
from fierz._lone import DOUBLE, SLOW_LEGS, LonePoint

if TYPE_CHECKING:
    from typing_extensions import Unpack

# A method of the facade's element, and its arguments.
_Wanted = tuple[Any, ...]


class PointError(ValueError):
    """A point is unphysical or on a pole. `index` is the first such point's place in the batch."""

    index: tuple[int, ...] = ()


class PrecisionWarning(UserWarning):
    """Momenta had few digits and were moved on shell, or fix under three digits of a value."""


class MatrixElement:
    """The squared tree-level matrix element of a process, at one or more orders in 1/Nc.

    As in MadGraph, it is summed over colours and helicities, averaged over those of the initial
    state, and divided by the factorials for identical final particles. Making one does all the
    set-up, so keep it. It is immutable, threads can share it, and it pickles.

    Args:
        process: As MadGraph's `generate` takes it, such as "g g > t t~ g".
        orders: "lc", "nlc", "n2lc" and so on, or "full"; a list of those; or "all".
        definition: How orders are counted: "fund", "mod" or "paper".
        helicities: One term of the helicity sum, as "+-+-" or [1, -1, 1, -1].
        method: "fast", or the slow and independent "reference".
        parameters: `alpha_s`, `masses`, `model` and the others of `fierz.Parameters`.

    Attributes:
        process: The process, with every particle written out.
        orders: The names of the orders, as they stand in the results.
        pdg_codes: The particle on each leg.
        masses: The mass of each leg, in GeV.
    """

    def __init__(
        self,
        process: str,
        *,
        orders: str | Sequence[str] = "full",
        definition: Literal["fund", "mod", "modLC", "paper"] | None = None,
        helicities: str | Sequence[int] | None = None,
        method: Literal["fast", "reference"] | None = None,
        **parameters: Unpack[_settings.Parameters],
    ) -> None:
        settings = _settings.texts(
            parameters, orders=orders, definition=definition, helicities=helicities, method=method
        )
        self._text = _settings.process_text(process)
        self._settings = settings
        self._evaluators: dict[_Wanted, tuple[Any, _arrays.Slicer]] = {}
        self._parameters: str | None = None
        with java():
            self.process = str(self._java.process())
            self.orders = tuple(map(str, self._java.orders()))
            self.pdg_codes = tuple(map(int, self._java.codes()))
            self.masses = tuple(map(float, self._java.masses()))
            self._parameters = str(self._java.parameters())
            for note in self._java.notes():
                warnings.warn(str(note), stacklevel=2)

    @functools.cached_property
    def _java(self) -> Any:
        """An unpickled element sets up at its first call: a pool hangs if unpickling raises."""
        element = interruptible(
            lambda: facade("ForeignElement")(self._text, _settings.to_java(self._settings))
        )
        card = self._settings.get("param_card")
        if card and self._parameters not in (None, str(element.parameters())):
            raise ValueError(f"{card} has changed since {self!r} was made")
        return element

    @functools.cached_property
    def _lone(self) -> LonePoint:
        return LonePoint(self._evaluator(("values",))[0], len(self.pdg_codes), len(self.orders))

    def __call__(
        self,
        momenta: ArrayLike,
        *,
        alpha_s: ArrayLike | None = None,
        helicities: ArrayLike | None = None,
        errors: Literal["raise", "nan"] = "raise",
    ) -> Floats:
        """Evaluates a batch: [point, leg, 4] gives [point, order], or with one order [point].

        Args:
            momenta: E, px, py, pz in GeV, in the order of the process. There may be several axes
                of points, or none.
            alpha_s: A coupling for each point, or one for all.
            helicities: [point, leg] of -1, 0 or 1: one term of the helicity sum for each point.
                Or one for all, such as "+-+-".
            errors: With "nan", a bad point gets NaN, and the others their values.

        Raises:
            PointError: A point is unphysical or on a pole.
        """
        if (
            type(momenta) is np.ndarray
            and momenta.shape == (len(self.pdg_codes), 4)
            and len(momenta) < SLOW_LEGS
            and momenta.dtype is DOUBLE
            and (alpha_s is None or isinstance(alpha_s, float))
            and helicities is None
            and errors == "raise"
        ):
            lone = self._lone
            lone.momenta[...] = momenta
            if lone.run(alpha_s, False):
                values = lone.values
                return values.copy() if len(values) > 1 else values[0]
        shape = (len(self.orders),) if len(self.orders) > 1 else ()
        return self._run(("values",), shape, momenta, alpha_s, helicities, errors)

    def colour_correlators(
        self,
        momenta: ArrayLike,
        *,
        order: str = "",
        alpha_s: ArrayLike | None = None,
        helicities: ArrayLike | None = None,
        errors: Literal["raise", "nan"] = "raise",
    ) -> Floats:
        """<M|T_i.T_j|M> at one order, by default the highest, as [point, i, j].

        The other arguments are those of a call.

        All legs are taken as outgoing, so each row adds up to zero. At full colour the diagonal is
        the Casimir times the squared matrix element, and a leg without colour has zeros.
        """
        shape = (len(self.pdg_codes),) * 2
        return self._run(("colourCorrelators", order), shape, momenta, alpha_s, helicities, errors)

    def spin_correlator(
        self,
        momenta: ArrayLike,
        leg: int,
        *,
        colour: Sequence[int] | None = None,
        order: str = "",
        alpha_s: ArrayLike | None = None,
        errors: Literal["raise", "nan"] = "raise",
    ) -> Floats:
        """The real part of M^mu M^nu* for a gluon or photon, at one order, as [point, mu, nu].

        Its indices are upper ones, and -g_mu_nu B^mu^nu is the squared matrix element. Legs count
        from 0. With `colour=(i, j)`, T_i.T_j stands between the amplitudes.
        """
        if colour is not None and len(colour) != 2:
            raise ValueError(f"colour takes two legs, such as (0, 2), not {colour!r}")
        if colour is not None and min(colour) < 0:
            raise ValueError(f"legs count from 0, so there is no leg {min(colour)}")
        legs = map(operator.index, (leg, *((-1, -1) if colour is None else colour)))
        return self._run(("spinCorrelator", *legs, order), (4, 4), momenta, alpha_s, None, errors)

    def operator(
        self,
        momenta: ArrayLike,
        operator: str,
        *,
        alpha_s: ArrayLike | None = None,
        helicities: ArrayLike | None = None,
        errors: Literal["raise", "nan"] = "raise",
    ) -> Floats:
        """The real part of <M|O|M> at full colour, which the element must have, as [point].

        The operator is a text such as "T1.T3*T1.T4 + 2*f(1,2,3)", in which legs count from 1.
        """
        wanted = ("operator", _text.source(operator, '"T1.T3*T1.T4"'))
        return self._run(wanted, (), momenta, alpha_s, helicities, errors)

    def amplitudes(
        self,
        momenta: ArrayLike,
        *,
        alpha_s: ArrayLike | None = None,
        errors: Literal["raise", "nan"] = "raise",
    ) -> AmplitudeVectors:
        """The amplitudes of a batch for all helicities, in the basis of `colour_matrix`."""
        basis, helicities, averaging = self._axes
        shape = (len(helicities), len(basis), 2)
        parts = self._run(("amplitudes",), shape, momenta, alpha_s, None, errors)
        return AmplitudeVectors(parts.view(np.complex128)[..., 0], basis, helicities, averaging)

    @functools.cached_property
    def _axes(self) -> tuple[tuple[str, ...], NDArray[np.int32], float]:
        vectors = interruptible(lambda: self._java.vectors())
        with java():
            helicities = np.array(self._java.helicities(), dtype=np.int32)
            helicities.flags.writeable = False
            basis = tuple(map(str, vectors.basis()))
            return basis, helicities.reshape(-1, len(self.pdg_codes)), float(vectors.averaging())

    def _evaluator(self, wanted: _Wanted) -> tuple[Any, _arrays.Slicer]:
        if wanted not in self._evaluators:
            batches = interruptible(lambda: getattr(self._java, wanted[0])(*wanted[1:]))
            self._evaluators[wanted] = batches, _arrays.Slicer()
        return self._evaluators[wanted]

    def _run(
        self,
        wanted: _Wanted,
        shape: tuple[int, ...],
        momenta: ArrayLike,
        alpha_s: ArrayLike | None,
        helicities: ArrayLike | None,
        errors: str,
    ) -> Floats:
        """Fills an array of the given shape for each point."""
        if errors not in ("raise", "nan"):
            raise ValueError(f'errors is "raise" or "nan", not {errors!r}')
        legs = len(self.pdg_codes)
        points = _arrays.momenta_of(momenta, self.process, legs)
        batch = points.shape[:-2]
        couplings = signs = None
        if alpha_s is not None:
            couplings = _arrays.floats("alpha_s", alpha_s)
            couplings = _arrays.broadcast("alpha_s", couplings, batch).reshape(-1)
        if helicities is not None:
            signs = _arrays.helicities_of(helicities)
            signs = _arrays.broadcast("helicities", signs, (*batch, legs)).reshape(-1, legs)
        points = points.reshape(-1, legs, 4)
        values = np.empty((len(points), *shape))
        arrays = (points, couplings, signs, values)

        def evaluate(part: slice) -> Any:
            views = [None if array is None else view(array[part]) for array in arrays]
            return batches.evaluate(*views)

        call: Callable[[Callable[[], Any]], Any] = (
            interruptible if legs >= SLOW_LEGS else lambda work: work()
        )
        warning = None
        with java():
            batches, slicer = self._evaluator(wanted)
            for part in slicer.cut(len(points)):
                remark = call(functools.partial(evaluate, part))
                if remark is None:
                    continue
                index = tuple(map(int, np.unravel_index(part.start + remark.point(), batch)))
                message = f"momenta{list(index) if index else ''}: {remark.message()}"
                if remark.status().hasValues():
                    warning = warning or message
                elif errors == "raise":
                    error = PointError(message)
                    error.index = index
                    raise error
        if warning:
            warnings.warn(warning, PrecisionWarning, stacklevel=3)
        return values.reshape((*batch, *shape))[()]

    def __getstate__(self) -> dict[str, Any]:
        state = {**vars(self), "_evaluators": {}}
        state.pop("_java", None)
        state.pop("_lone", None)
        return state

    def __repr__(self) -> str:
        settings = "".join(f", {name}={value}" for name, value in self._settings.items())
        return f"<fierz.MatrixElement {self.process}{settings}>"
