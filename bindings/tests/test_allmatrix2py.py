"""The drop-in, against values that MadGraph 3.5.7's own module gave at the first RAMBO point."""

import pytest

import fierz
from fierz import allmatrix2py

# The sum, and the rows 2 and 7 of the helicities, at alpha_s = 0.13.
MADGRAPH = {
    "g g > t t~": [0.5288174184618603, 0.1981369887389302, 0.04254288217275617],
    "g u > t t~ u": [2.695334426931273e-05, 1.3769399283191752e-05, 0.0],
    "e+ e- > w+ w-": [0.04388088519295112, 6.940141305836802e-05, 5.900648871652905e-07],
    "u u~ > b w+ t~": [5.706991670246989e-06, 6.121503323005399e-08, 8.583622696792476e-12],
}
CODES = {"g": 21, "u": 2, "b": 5, "t": 6, "e-": 11, "w+": 24}
CODES |= {"u~": -2, "t~": -6, "e+": -11, "w-": -24}
TOPS = [21, 21, 6, -6]


@pytest.fixture(autouse=True)
def _generate():
    lines = ["p p > t t~", "p p > t t~ j", "e+ e- > w+ w- @7", "u u~ > t t~, t > b w+"]
    allmatrix2py.generate(*lines, widths={"t": 1.4915})


@pytest.mark.parametrize("process", MADGRAPH)
def test_values_are_madgraphs(process):
    pdgs = [CODES[word] for word in process.split() if word != ">"]
    p = fierz.rambo(process)[0].T
    values = [allmatrix2py.smatrixhel(pdgs, -1, p, 0.13, 0, nhel) for nhel in (-1, 2, 7)]
    assert values == pytest.approx(MADGRAPH[process], rel=1e-10, abs=1e-15 * values[0])


def test_the_listing_is_madgraphs():
    pdgs, numbers = allmatrix2py.get_pdg_order()
    assert numbers.tolist() == [1] * 5 + [2] * 13 + [7, 4]
    row = pdgs.tolist().index([21, 2, 6, -6, 2])
    prefix = allmatrix2py.get_prefix()[row].decode().strip().lower()
    assert getattr(allmatrix2py, prefix + "process_nhel").nhel[:, 1].tolist() == [-1, 1, -1, 1, 1]
    p = fierz.rambo("g u > t t~ u")[0].T
    value = getattr(allmatrix2py, prefix + "get_value")(p, 0.13, -1)
    assert value == pytest.approx(MADGRAPH["g u > t t~ u"][0], rel=1e-12)


def test_a_subprocess_keeps_the_coupling_of_its_last_get_value(tmp_path):
    card = tmp_path / "param_card.dat"
    card.write_text("Block SMINPUTS\n 3 0.065\nBlock MASS\n 6 173\n")
    row = allmatrix2py.get_pdg_order()[0].tolist().index([*TOPS, 0])
    initialise, get_value, smatrix, smatrixhel = (
        getattr(allmatrix2py, f"m{row}_{name}")
        for name in ("initialisemodel", "get_value", "smatrix", "smatrixhel")
    )
    p = fierz.rambo("g g > t t~")[0].T
    total, second, _ = MADGRAPH["g g > t t~"]
    assert get_value(p, 0.13, 0) == pytest.approx(total, rel=1e-12)
    allmatrix2py.smatrixhel(TOPS, -1, p, 0.1, 0, -1)
    assert [smatrix(p), smatrixhel(p, 2)] == pytest.approx([total, second], rel=1e-12)
    initialise(card)
    assert smatrix(p) == pytest.approx(total / 4, rel=1e-12)
    assert not hasattr(allmatrix2py, "m99_smatrix")


def test_legs_may_come_in_another_order():
    p = fierz.rambo("g u > t t~ u")[0][[1, 0, 4, 2, 3]].T
    # The helicities of row 2 above stand in row 1 + 0b00100 of the table for this order.
    values = [allmatrix2py.smatrixhel([2, 21, 2, 6, -6], 2, p, 0.13, 0, nhel) for nhel in (-1, 5)]
    assert values == pytest.approx(MADGRAPH["g u > t t~ u"][:2], rel=1e-12)


def test_parameters_change_until_a_card_is_read(tmp_path):
    card = tmp_path / "param_card.dat"
    card.write_text("Block SMINPUTS\n 3 0.118\nBlock MASS\n 6 173\n")
    light, heavy = (fierz.rambo("g g > t t~", masses={"t": mass})[0].T for mass in (165, 173))
    allmatrix2py.change_para("MASS_6", 165)
    allmatrix2py.set_asmz(0.2)
    allmatrix2py.update_all_coup()
    assert allmatrix2py.smatrixhel(TOPS, 0, light, 0.13, 0, -1) == pytest.approx(0.5225627842911851)
    allmatrix2py.initialise(card)
    card.unlink()
    assert allmatrix2py.smatrixhel(TOPS, 0, heavy, 0.13, 0, -1) == pytest.approx(0.5288174184618603)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda p: allmatrix2py.smatrixhel([21, 21, 5, -5], -1, p, 0.1, 0, -1), "no process"),
        (lambda p: allmatrix2py.smatrixhel(TOPS, 2, p, 0.1, 0, -1), "number 2"),
        (lambda p: allmatrix2py.smatrixhel(TOPS, -1, p, 0.1, 0, 17), "1 to 16"),
        (lambda p: allmatrix2py.smatrixhel(TOPS, -1, p.T, 0.1, 0, -1), "g g > t t~"),
        (lambda p: allmatrix2py.smatrixhel(TOPS, -1, p, 0.1, 0, -1, npdg=5), "npdg"),
        (lambda p: allmatrix2py.change_para("MX", 1), "no setting"),
    ],
)
def test_nothing_gives_a_silent_zero(call, message):
    with pytest.raises(ValueError, match=message):
        call(fierz.rambo("g g > t t~")[0].T)
