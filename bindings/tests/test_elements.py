"""Matrix elements, amplitudes and RAMBO from Python, against the command line."""

import itertools
import pickle
import weakref
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import fierz

TOPS = "g g > t t~ g"
CARD = """Block SMINPUTS
 1 132.507
 2 1.16639e-5
 3 0.118
Block MASS
 5 4.7
 6 {}
 23 91.188
"""


@pytest.fixture(scope="module")
def element():
    return fierz.MatrixElement(TOPS, orders=["lc", "full"])


@pytest.fixture(scope="module")
def momenta():
    return fierz.rambo(TOPS, points=300)


@pytest.mark.parametrize(
    ("process", "choices", "parameters", "flags"),
    [
        (TOPS, {"orders": "all"}, {}, "--order all"),
        (TOPS, {"helicities": [1, -1, 1, -1, 1]}, {}, "--helicity=+-+-+"),
        (TOPS, {"method": "reference"}, {"masses": {6: 150}}, "--method reference --mass t=150"),
        ("g g > 4g", {"orders": "lc", "definition": "mod"}, {}, "--order lc --definition mod"),
        ("u d~ > e+ ve g", {}, {"model": "sm-ckm"}, "--model sm-ckm"),
        ("e+ e- > mu+ mu- h", {}, {"complex_mass": True}, "--complex-mass"),
        ("t > b e+ ve", {}, {"widths": {"w+": 3}}, "--width w+=3"),
        ("u u~ > z g", {}, {"alpha_s": np.float32(0.125), "nc": 5}, "--alpha-s 0.125 --nc 5"),
    ],
)
def test_values_are_those_of_eval(table, process, choices, parameters, flags):
    energy = [] if process.startswith("t >") else ["--energy", 800]
    rows = table("eval", process, "--points", 20, "--seed", 7, *energy, *flags.split())
    points = fierz.rambo(process, 20, energy=800, seed=7, **parameters)
    values = fierz.MatrixElement(process, **choices, **parameters)(points)
    assert_allclose(values, np.array(rows, dtype=float)[:, 1:].squeeze(), rtol=1e-13)


def test_the_result_has_the_axes_of_the_points(element, momenta):
    values = element(momenta)
    assert values.shape == (300, 2)
    assert_array_equal(element(momenta.reshape(3, 100, 5, 4)), values.reshape(3, 100, 2))
    assert element(momenta[:0]).shape == (0, 2)
    full = fierz.MatrixElement(TOPS, orders=["full"])
    assert full(momenta).shape == (300,)
    assert isinstance(full(momenta[4]), float)
    assert full(momenta[4].tolist()) == pytest.approx(values[4, 1], rel=1e-13)


def test_any_layout_of_floats_is_converted(element, momenta):
    frozen = momenta.copy()
    frozen.flags.writeable = False
    unaligned = np.frombuffer(b"x" + momenta.tobytes(), offset=1).reshape(momenta.shape)
    strided = np.repeat(momenta, 2, axis=0)[::2]
    others = [np.asfortranarray(momenta), momenta.astype(">f8"), momenta.astype(np.longdouble)]
    for same in [frozen, unaligned, strided, *others]:
        assert_array_equal(element(same), element(momenta))


def test_single_precision_is_converted_and_six_digits_warn(element, momenta):
    assert_allclose(element(momenta.astype(np.float32)), element(momenta), rtol=1e-3)
    rounded = np.char.mod("%.5e", momenta).astype(float)
    with pytest.warns(fierz.PrecisionWarning, match=r"momenta\[\d+\]"):
        assert_allclose(element(rounded), element(momenta), rtol=1e-2)


def test_each_point_has_its_own_coupling_and_helicities(element, momenta):
    couplings = np.linspace(0.1, 0.2, len(momenta))
    scaled = element(momenta) * (couplings[:, None] / 0.118) ** 3
    assert_allclose(element(momenta, alpha_s=couplings), scaled, rtol=1e-13)
    signs = list(itertools.product([-1, 1], repeat=5))
    terms = element(np.repeat(momenta[:1], len(signs), axis=0), helicities=signs)
    assert_allclose(terms.sum(axis=0), element(momenta[0]), rtol=1e-12)
    assert_allclose(element(momenta[0], helicities="--+-+"), terms[0b00101], rtol=1e-12)
    pairs = element.colour_correlators(np.repeat(momenta[:1], len(signs), axis=0), helicities=signs)
    assert_allclose(pairs[:, 0, 0], 3 * terms[:, -1], rtol=1e-10)
    assert_allclose(pairs.sum(axis=0), element.colour_correlators(momenta[0]), rtol=1e-11)
    with pytest.raises(ValueError, match="each helicity"):
        element(momenta, helicities="+-+-L")


def test_correlators_have_the_order_of_their_element(element, momenta):
    leading = fierz.MatrixElement(TOPS, orders="lc").colour_correlators(momenta)
    assert_allclose(leading, element.colour_correlators(momenta, order="lc"), rtol=1e-12)
    assert not np.allclose(leading, element.colour_correlators(momenta), atol=0)


def test_correlators_are_those_of_the_conventions():
    process = "u g > z u g"
    element = fierz.MatrixElement(process)
    momenta = fierz.rambo(process, 5)
    born = element(momenta, alpha_s=0.2)
    matrices = element.colour_correlators(momenta, alpha_s=0.2) / born[:, None, None]
    assert_allclose(matrices.diagonal(0, 1, 2), [[4 / 3, 3, 0, 4 / 3, 3]] * 5, atol=1e-12)
    assert_allclose(matrices.sum(axis=2), 0, atol=1e-12)
    tensors = element.spin_correlator(momenta, 4, colour=(0, 4), alpha_s=0.2)
    traces = np.einsum("pmm,m->p", tensors, [-1, 1, 1, 1])
    assert_allclose(traces / born, matrices[:, 0, 4], rtol=1e-11)
    assert np.trace(element.spin_correlator(momenta[0], 1)) == pytest.approx(element(momenta[0]))
    with pytest.raises(ValueError, match="gluon"):
        element.spin_correlator(momenta, 0)


def test_a_bad_point_is_named_or_gets_nan(element, momenta):
    broken = momenta.copy()
    broken[277, 2, 0] *= 2
    with pytest.raises(fierz.PointError, match=r"momenta\[277\]") as caught:
        element(broken)
    assert pickle.loads(pickle.dumps(caught.value)).index == (277,)
    expected = element(momenta)
    expected[277] = np.nan
    assert_allclose(element(broken, errors="nan"), expected, rtol=1e-13)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda e, p: fierz.MatrixElement("g g > t x"), "x"),
        (lambda e, p: fierz.MatrixElement(TOPS, orders="best"), "orders: .*best"),
        (lambda e, p: fierz.MatrixElement(TOPS, alpha_s=-1), "alpha_s"),
        (lambda e, p: fierz.MatrixElement(TOPS, param_card="absent.dat"), "absent.dat"),
        (lambda e, p: fierz.MatrixElement(TOPS, inputs={"MX": 1}), "no setting"),
        (lambda e, p: fierz.rambo(TOPS, energy=100), "346"),
        (lambda e, p: e(p.transpose(0, 2, 1)), r"\(points, 5, 4\)"),
        (lambda e, p: e(p.astype(complex)), "real numbers"),
        (lambda e, p: e(np.ma.masked_less(p, 0)), "masked"),
        (lambda e, p: e(p, alpha_s=[0.1, 0.2]), r"shape \(300,\)"),
        (lambda e, p: e(p, helicities=[1, 1, 0.5, 1, 1]), "-1, 0 or 1"),
        (lambda e, p: e(p, helicities=[1, 1, 0, 1, 1]), "helicit"),
    ],
)
def test_bad_input_is_a_value_error(element, momenta, call, message):
    with pytest.raises(ValueError, match=message):
        call(element, momenta)


def test_an_unknown_keyword_is_not_ignored():
    with pytest.raises(TypeError, match=r"alphas.*alpha_s"):
        fierz.MatrixElement(TOPS, alphas=0.13)


def test_threads_share_an_element(element, momenta):
    with ThreadPoolExecutor(4) as pool:
        parts = list(pool.map(element, np.split(momenta, 30)))
    assert_allclose(np.concatenate(parts), element(momenta), rtol=1e-13)


def test_a_batch_is_not_kept_alive(element, momenta):
    batch = momenta.copy()
    element(batch)
    reference = weakref.ref(batch)
    del batch
    assert reference() is None


def test_a_pickle_notices_that_its_card_has_changed(tmp_path):
    card = tmp_path / "param_card.dat"
    card.write_text(CARD.format(150))
    saved = pickle.dumps(fierz.MatrixElement(TOPS, param_card=card))
    momenta = fierz.rambo(TOPS, 3, masses={"t": 150})
    assert_array_equal(
        pickle.loads(saved)(momenta), fierz.MatrixElement(TOPS, masses={"t": 150})(momenta)
    )
    card.write_text(CARD.format(150) + "DECAY 23 3\n")
    with pytest.raises(ValueError, match="has changed"):
        pickle.loads(saved)(momenta)


def test_rambo_numbers_its_points_and_fills_phase_space(momenta):
    assert_array_equal(fierz.rambo(TOPS, 5, first=200), momenta[200:205])
    assert_allclose(fierz.rambo_weights("g g > g g", 3), 1 / (8 * np.pi), rtol=1e-13)


def test_amplitudes_and_the_colour_matrix_give_the_square():
    process, signs = "g g > g g g", "++-++"
    point = fierz.rambo(process)[0]
    found = fierz.amplitudes(process, point, signs)
    matrix = fierz.colour_matrix(process)
    assert found.structures == matrix.basis
    assert not found.u1_gluons.any()
    square = (found.values.conj() @ matrix.values(nc=3) @ found.values).real
    value = fierz.MatrixElement(process, helicities=signs)(point)
    assert value > 0
    assert square * (4 * np.pi * 0.118) ** 3 / (256 * 6) == pytest.approx(value, rel=1e-11)


def test_lone_points_of_several_threads_have_the_values_of_a_batch():
    element = fierz.MatrixElement("g g > t t~ g", orders=["lc", "full"])
    momenta = fierz.rambo("g g > t t~ g", points=200, energy=1000)
    with ThreadPoolExecutor(4) as pool:
        lone = list(pool.map(lambda point: element(point, alpha_s=0.2), momenta))
    assert np.array_equal(lone, element(momenta, alpha_s=0.2))
    with pytest.raises(fierz.PointError):
        element(2 * momenta[0])
