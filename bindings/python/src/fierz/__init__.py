"""Exact colour algebra, tree-level matrix elements and cross sections.

>>> import fierz
>>> element = fierz.MatrixElement("g g > t t~ g", orders=["lc", "full"], alpha_s=0.118)
>>> element(fierz.rambo("g g > t t~ g", points=1000, energy=1000, seed=1)).shape
(1000, 2)
>>> print(fierz.reduce("tr(a,b,a,b)", nc=3))
-2/3

The first call starts a Java virtual machine inside this process. Bad input raises ValueError.
"""

from fierz import pdf
from fierz._amplitudes import Amplitudes, AmplitudeVectors, amplitudes
from fierz._element import MatrixElement, PointError, PrecisionWarning
from fierz._expression import Expression, InvariantExpression, reduce
from fierz._histogram import Histogram, histogram
from fierz._matrices import ColourMatrix, Eigenvalue, colour_matrix, count, eigenvalues, orthonormal
from fierz._rambo import rambo, rambo_weights
from fierz._settings import Parameters
from fierz._sigma import Band, CrossSections, Row, RunOptions, Sample, generate, integrate, scan
from fierz._tables import Flow, RowTable, read_table, row_table

__all__ = [
    "AmplitudeVectors",
    "Amplitudes",
    "Band",
    "ColourMatrix",
    "CrossSections",
    "Eigenvalue",
    "Expression",
    "Flow",
    "Histogram",
    "InvariantExpression",
    "MatrixElement",
    "Parameters",
    "PointError",
    "PrecisionWarning",
    "Row",
    "RowTable",
    "RunOptions",
    "Sample",
    "amplitudes",
    "colour_matrix",
    "count",
    "eigenvalues",
    "generate",
    "histogram",
    "integrate",
    "orthonormal",
    "pdf",
    "rambo",
    "rambo_weights",
    "read_table",
    "reduce",
    "row_table",
    "scan",
]


def __getattr__(name: str) -> str:
    # Reading the package's metadata takes longer than importing it.
    if name == "__version__":
        from importlib.metadata import version

        return version("fierz")
    raise AttributeError(f"module 'fierz' has no attribute {name!r}")
