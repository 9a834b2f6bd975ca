"""Cross sections and events, against the command and a closed form."""

import math
import pickle
import sys
import tarfile

import pytest

import fierz


def test_a_cross_section_is_that_of_the_command(table):
    lines = ("g g > t t~", "g g > g g")
    flags = ["--energy", 800, "--set", "ptj=60", "--seed", 5, "--precision", 0.02]
    *parts, total = table("integrate", *lines, *flags, "--order", "full")
    sigma = fierz.integrate(*lines, energy=800, set={"ptj": 60}, seed=5, precision=0.02)
    assert sigma.unit == "pb"
    assert [sigma.value, sigma.error] == pytest.approx([float(x) for x in total[4:]], rel=1e-6)
    assert [(row.process, row.quark_lines) for row in sigma.classes] == [
        (row[1], int(row[2])) for row in parts
    ]
    assert sum(row.value for row in sigma.subprocesses) == pytest.approx(sigma.value)
    assert pickle.loads(pickle.dumps(sigma)) == sigma


def test_muon_pairs_have_the_textbook_value():
    sigma = fierz.integrate("e+ e- > a > mu+ mu-", energy=50, set={"ptl": 0, "etal": -1, "drll": 0})
    picobarns = 0.3893794e9
    expected = 4 * math.pi / 132.507**2 / (3 * 50**2) * picobarns
    assert abs(sigma.value - expected) < 4 * sigma.error < 0.02 * expected


def test_labels_and_orders_reach_a_width():
    width = fierz.integrate("z > q q", labels={"q": "u u~"}, orders="all")
    assert width.unit == "GeV"
    assert [row.process for row in width.subprocesses][-1] == "z > u u~"
    assert width.values["full"] == width.value


def test_events_are_those_of_the_command(run, command, tmp_path):
    def events(name):
        text = (tmp_path / name).read_text()
        return text[text.index("<init>") :]

    sample = fierz.generate("u u~ > t t~", events=50, output=tmp_path / "ours.lhe", seed=3)
    flags = ["-n", 50, "--seed", 3, "--order", "full", "-o", "theirs.lhe"]
    run(command, "generate", "u u~ > t t~", *flags, cwd=tmp_path)
    assert events("ours.lhe") == events("theirs.lhe")
    assert sample.events == events("ours.lhe").count("<event>") == 50
    assert 0 < sample.efficiency <= 1


def test_a_scan_has_the_result_of_each_point():
    points = fierz.scan("t > b w+", masses={"t": "scan:[170, 180]"})
    assert [values for values, _ in points] == [{"mass(t)": 170}, {"mass(t)": 180}]
    assert points[1][1] == fierz.integrate("t > b w+", masses={"t": 180})
    assert points[1][1].value == pytest.approx(1.7115, rel=1e-3)


def test_an_auto_width_makes_the_only_decay_certain():
    options = {"masses": {"t": 200}, "set": {"bwcutoff": 50}, "precision": 0.003}
    decayed = fierz.integrate("e+ e- > t t~, t > b w+", widths={"t": "auto"}, **options)
    assert decayed.value == pytest.approx(fierz.integrate("e+ e- > t t~", **options).value, 0.03)


def test_saved_grids_and_a_rerun_need_no_process(tmp_path):
    grids, first, second = tmp_path / "grids", tmp_path / "1.lhe", tmp_path / "2.lhe"
    options = {"bias": "ptj^2", "precision": 0.05, "variations": True}
    sample = fierz.generate("u u~ > g g", events=9, output=first, save_grids=grids, **options)
    band = sample.cross_sections.bands["full"]
    assert band.scale_down < sample.cross_sections.value < band.scale_up
    fierz.generate(events=9, output=second, grids=grids, seed=sample.seed)
    assert second.read_text() == first.read_text()
    fierz.generate(events=9, output=second, rerun=first)
    assert second.read_text() == first.read_text()
    with pytest.raises(ValueError, match="input file"):
        fierz.generate(events=9, output=first, rerun=first)
    for source in ({"rerun": first}, {"grids": grids}):
        with pytest.raises(ValueError, match="no effect"):
            fierz.generate(events=9, output=second, masses={"t": 170}, **source)
    with pytest.raises(ValueError, match="save_grids"):
        fierz.integrate("u u~ > g g", set={"gridpack": True})


def test_a_histogram_is_that_of_the_command(table, tmp_path):
    file = tmp_path / "events.lhe"
    sample = fierz.generate("u u~ > g g", events=300, output=file, precision=0.02)
    (spectrum,) = fierz.histogram(file, of="ptj1:4:20:60")
    rows = table("histogram", file, "--of", "ptj1:4:20:60")
    assert list(spectrum.edges[:-1]) == [float(row[3]) for row in rows]
    assert list(spectrum.values) == [float(row[5]) for row in rows]
    assert spectrum.values.sum() == pytest.approx(sample.cross_sections.value, rel=0.05)


def test_a_set_is_installed_and_listed(run, command, tmp_path):
    source = tmp_path / "Toy"
    source.mkdir()
    (source / "Toy.info").write_text("SetIndex: 987600\nNumMembers: 1\n")
    grid = "Format: lhagrid1\n---\n1e-3 0.01 0.1 1\n2 5 10 100\n21\n" + "1\n" * 16 + "---\n"
    (source / "Toy_0000.dat").write_text(grid)
    with tarfile.open(tmp_path / "Toy.tar.gz", "w:gz") as archive:
        archive.add(source, "Toy")
    script = (
        "import fierz, sys; folder = fierz.pdf.install('Toy', sys.argv[1])\n"
        "assert ('Toy', 987600, 1, '', folder) in fierz.pdf.list()"
    )
    run(sys.executable, "-c", script, tmp_path.as_uri(), XDG_DATA_HOME=tmp_path / "one")
    other = {"XDG_DATA_HOME": tmp_path / "other"}
    run(command, "pdf", "install", "Toy", "--from", tmp_path.as_uri(), **other)
    assert "Toy,987600,1," in run(command, "pdf", "list", "--format=csv", **other).stdout


def test_what_progress_raises_ends_the_run_and_leaves_no_file(tmp_path):
    class Enough(Exception):
        pass

    def progress(stage, done, value, error):
        if stage == "generating":
            raise Enough

    with pytest.raises(Enough):
        fierz.generate("u u~ > t t~", events=1e5, output=tmp_path / "x.lhe", progress=progress)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("options", "kind", "message"),
    [
        ({"set": {"ptjj": 30}}, ValueError, "ptjj"),
        ({"energy": -1}, ValueError, "energy"),
        ({"precision": float("nan")}, ValueError, "precision"),
        ({"threads": 0}, ValueError, "threads"),
        ({"pdf": "no_such_set"}, ValueError, "no_such_set"),
        ({"run_card": "no_such_card"}, ValueError, "no_such_card"),
        ({"set": {"scale": 173}}, ValueError, "fixed_ren_scale"),
        ({"energy": "scan:[500, 600]"}, ValueError, "fierz.scan"),
        ({"ptj": 30}, TypeError, "unexpected keyword"),
        ({"progress": True}, TypeError, "function"),
    ],
)
def test_a_bad_option_is_named(options, kind, message):
    with pytest.raises(kind, match=message):
        fierz.integrate("g g > t t~", **options)
