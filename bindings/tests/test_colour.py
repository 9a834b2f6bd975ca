"""Colour algebra from Python."""

import doctest
import pickle
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
import sympy
from numpy.testing import assert_allclose, assert_array_equal

import fierz

ROOT = Path(__file__).parents[2]


def test_reduce_is_exact():
    result = fierz.reduce("tr(a,b,a,b)")
    assert result.polynomial() == {1: Fraction(-1, 4), -1: Fraction(1, 4)}
    assert result.value(nc=3) == result.at_nc(3) == Fraction(-2, 3)
    assert hash(result.at_nc(3)) == hash(Fraction(-2, 3))
    assert fierz.reduce("tr(a,a)", tr=1, nc=10**4) == 10**8 - 1
    assert fierz.reduce("f(a,b,c)*tr(a,b,c)", nc=3).polynomial(imaginary=True) == {0: 6}


def test_expressions_have_arithmetic():
    ab, ba = fierz.reduce("T(a,b;i,j)"), fierz.reduce("T(b,a;i,j)")
    assert ab - ba == fierz.reduce("I*f(a,b,c)*T(c;i,j)")
    assert (ab * ba.conjugate()).value(3) == ab.dot(ba).value(3) == Fraction(-2, 3)
    assert not 2 * ab / 3 - Fraction(2, 3) * ab
    assert (1 - fierz.reduce("CF")).value(3) == Fraction(-1, 3)
    assert (ab - 3 * ba).terms() == {"T(a,b;i,j)": 1, "T(b,a;i,j)": -3}
    assert ab.open_indices == ("a", "b", "i", "j")
    with pytest.raises(TypeError, match="not exact"):
        ab * 0.1


def test_a_notebook_gets_latex():
    shown = fierz.reduce("T(a,a;i,j)")._repr_latex_()
    assert shown[0] == shown[-1] == "$"
    assert "N_c" in shown
    assert fierz.reduce("T(a,a;i,j)").format(casimirs=True) == "CF*T(;i,j)"


@pytest.mark.parametrize("options", [{}, {"nc": 3}, {"tr": "TR"}, {"tr": 1}])
def test_expressions_pickle(options):
    result = fierz.reduce("f(a,b,c)*T(b,c;i,j)", **options)
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result
    assert copy.dot(copy) == result.dot(result)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: fierz.reduce("tr(a,a,a)"), "a"),
        (lambda: fierz.reduce("tr(a,a)", tr=0), "TR"),
        (lambda: fierz.reduce("Nc").value(), "depends on Nc"),
        (lambda: fierz.reduce("1 + I").value(), "not real"),
        (lambda: fierz.reduce("Nc").format("tex"), "tex"),
        (lambda: fierz.colour_matrix("u u~ > z g", correlator=(0, 2)), "leg"),
        (lambda: fierz.colour_matrix("g g > 8g"), "5040"),
        (lambda: fierz.colour_matrix("g g > 6g", basis="complete"), "5040"),
        (lambda: fierz.colour_matrix("g g > g g", basis="complete", emit=0, order="lc"), "orders"),
        (lambda: fierz.colour_matrix("g g > g g", operator="y*T1.T2").values(), "depends on y"),
        (lambda: fierz.reduce("Nc", group="sp", nc=3), "even"),
        (lambda: fierz.reduce("CF", invariants=True, nc=3), "every group"),
        (lambda: fierz.reduce(0.5 * sympy.Symbol("Nc")), "exact"),
        (lambda: fierz.read_table(ROOT / "pom.xml"), "not a Fierz table"),
    ],
)
def test_bad_input_is_a_value_error(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    ("process", "choices", "flags"),
    [
        ("u u~ > u u~ g", {}, ""),
        ("g g > t t~ g", {"order": "lc"}, "--order lc"),
        (
            "g g > 3g",
            {"basis": "adjoint", "correlator": (0, 2)},
            "--basis adjoint --correlator 1,3",
        ),
        ("g g > g g", {"basis": "complete"}, "--basis complete"),
        ("u g > u g", {"basis": "flow", "order": "lc"}, "--basis flow --order lc"),
        ("u g > u g", {"operator": "T1.T3*d(1,2,4)"}, "--operator T1.T3*d(1,2,4)"),
        ("u g > u g", {"basis": "multiplet", "emit": 1, "nc": 4}, "--basis multiplet --emit 2"),
        ("g g > t t~", {"basis": "complete", "emit": 2}, "--basis complete --emit 3"),
        ("u g > u g", {"basis": "complete", "exchange": (0, 3)}, "--basis complete --exchange 1,4"),
    ],
)
def test_matrices_are_those_of_the_command(table, process, choices, flags):
    rows = table("matrix", process, "--nc", 4, *flags.split())
    matrix = pickle.loads(pickle.dumps(fierz.colour_matrix(process, **choices)))
    assert list(matrix.basis) == [row[0] for row in rows]
    assert matrix.exact(4).tolist() == [[Fraction(entry) for entry in row[1:]] for row in rows]
    assert_allclose(matrix.values(4), matrix.exact(4).astype(float), rtol=1e-15)


def test_numpy_takes_a_matrix_at_three_colours():
    assert np.linalg.eigvalsh(fierz.colour_matrix("g g > t t~")) == pytest.approx([14 / 3, 6])


def test_sympy_gets_exact_entries_and_gives_them_back():
    nc = sympy.Symbol("Nc")
    matrix = fierz.colour_matrix("g g > t t~")
    assert sympy.Matrix(matrix) == matrix.to_sympy()
    assert sympy.Matrix(matrix)[0, 1] == 1 / (4 * nc) - nc / 4
    exchange = fierz.colour_matrix("g g > g g", basis="multiplet", action="I*E*T1.T3 + T1.T4")
    back = fierz.ColourMatrix.from_sympy(exchange.to_sympy().applyfunc(sympy.factor))
    assert back[5] == exchange[5]
    numbers = exchange.to_sympy().subs({nc: 5, sympy.Symbol("E"): 2})
    assert_allclose(exchange.values(5, E=2), np.array(numbers, dtype=complex), rtol=1e-14)
    tensor = fierz.reduce("I*pi*T(a;i,j)*T(;k,l)*tr(b,c,e)/(Nc - 3) + T(a,b,c,e;i,l)*T(;k,j)")
    assert fierz.reduce(2 * tensor.to_sympy()) == 2 * tensor


def test_a_basis_of_ones_own_has_every_matrix():
    own = ["T(;i2,i1)*T(;i3,i4)", fierz.reduce("T(a;i2,i1)*T(a;i3,i4)")]
    exchange = fierz.colour_matrix("u u~ > t t~", basis=own, exchange=(1, 2))
    assert exchange.exact(3).tolist() == [[0, Fraction(2, 9)], [1, Fraction(-1, 3)]]
    assert exchange.polynomial(1, 1) == {-1: -1}
    assert fierz.colour_matrix(basis=own, emit="i3").shape == (4, 2)
    assert fierz.eigenvalues(basis=own, exchange=("i2", "i3"), nc=3) == [("-2/3", 1), ("1/3", 1)]
    assert fierz.orthonormal(basis=own).shape == (2, 2)


def test_eigenvalues_are_those_of_sympy():
    gamma = "x*T1.T3 + I*pi*T1.T4"
    matrix = fierz.colour_matrix("u d > u d", basis="complete", action=gamma).to_sympy()
    for found in fierz.eigenvalues("u d > u d", operator=gamma):
        assert sympy.simplify((matrix - found.to_sympy() * sympy.eye(2)).det()) == 0
    assert fierz.count("g g > 6g", nc=3) == 3598


def test_other_groups():
    loop = pickle.loads(pickle.dumps(fierz.reduce("tr(a,b,a,b)", invariants=True)))
    assert loop.format(factored=True) == "-TR*NA*(CA - 2*CF)/2"
    assert fierz.reduce(loop.to_sympy(), group="so", nc=5) == Fraction(5, 4)
    assert fierz.reduce("tr(a,b,a,b)", representation="symmetric").value(3) == Fraction(110, 3)
    assert fierz.reduce("T(;i,l)*T(;k,j)").in_basis("multiplet")[0] == fierz.reduce("1/Nc")


@pytest.mark.parametrize("process", ["g g > g g g", "u u > u u g z"])
def test_amplitudes_are_vectors_in_the_basis_of_the_matrices(process):
    element = fierz.MatrixElement(process)
    momenta = fierz.rambo(process, points=3, energy=500)
    couplings = [0.1, 0.2, 0.3]
    found = element.amplitudes(momenta, alpha_s=couplings)

    def between(matrix):
        assert matrix.basis == found.basis
        return (
            found.averaging
            * np.einsum("phl,lk,phk->ph", found.values.conj(), matrix, found.values).real
        )

    squares = between(fierz.colour_matrix(process))
    assert_allclose(squares.sum(axis=1), element(momenta, alpha_s=couplings), rtol=1e-12)
    largest = squares[0].argmax()
    one = element(momenta[0], alpha_s=0.1, helicities=found.helicities[largest])
    assert squares[0, largest] == pytest.approx(one, rel=1e-12, abs=0)
    operator = "T1.T3*T1.T4 + f(1,2,5)"
    expected = between(fierz.colour_matrix(process, operator=operator)).sum(axis=1)
    assert_allclose(element.operator(momenta, operator, alpha_s=couplings), expected, rtol=1e-11)
    leading = element.colour_correlators(momenta, order="lc")
    assert abs(leading.sum(axis=1)).max() < 1e-12 * abs(leading).max()
    assert not np.allclose(leading, element.colour_correlators(momenta), rtol=1e-2, atol=0)


def test_orthonormal_vectors_carry_the_exchange_and_the_emission():
    process = "g g > g g"
    vectors = fierz.orthonormal(process, nc=3)
    products = fierz.colour_matrix(process, basis="complete").values(3)
    assert_allclose(vectors @ products @ vectors.T, np.eye(8), atol=1e-12)
    correlator = fierz.colour_matrix(process, basis="complete", correlator=(0, 1)).values(3)
    exchange = fierz.orthonormal(process, exchange=(0, 1))
    assert_allclose(exchange, vectors @ correlator @ vectors.T, atol=1e-12)
    emissions = [fierz.orthonormal(process, emit=leg) for leg in (0, 1)]
    assert_allclose(emissions[0].T @ emissions[1], exchange, atol=1e-12)


def test_other_notations_and_bases():
    commutator = fierz.reduce("I*f(a,b,c)*T(c;i,j)")
    assert commutator.in_basis(["T(a,b;i,j)", fierz.reduce("2*T(b,a;i,j)")]) == [1, Fraction(-1, 2)]
    assert fierz.reduce(commutator.format(structure_constants=True)) == commutator
    assert fierz.reduce("SUNF[a,b,c] SUNF[a,b,c]", notation="feyncalc").value(3) == 24
    assert fierz.reduce("eps(i,j,k)*epsbar(i,j,k)") == 6
    assert "(Nc - 1)" in fierz.reduce("tr(a,a)").format(factored=True)
    with pytest.raises(ValueError, match="basis"):
        commutator.in_basis(["T(a,b;i,j)"])


def test_tables_are_those_of_the_command(table):
    saved = fierz.read_table(ROOT / "data/tables/version-1.json")
    computed = fierz.row_table("u u~ > u u~ g g")
    assert saved.flows == computed.flows
    assert_array_equal(saved.exact(), computed.exact())
    entries = saved.exact(3).reshape(len(saved.flows), -1)
    orders = saved.orders.reshape(entries.shape)
    listed = [
        [str(row), str(column), str(orders[row, column]), str(entries[row, column])]
        for row, column in zip(*(orders >= 0).nonzero())
    ]
    assert listed == table("table", "u u~ > u u~ g g", "--nc", 3)


@pytest.mark.parametrize("module", [fierz, fierz._expression])
def test_the_docstrings_are_right(module):
    failed, attempted = doctest.testmod(module)
    assert (failed, attempted > 0) == (0, True)
