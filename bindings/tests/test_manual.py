"""The Python of the manual and of the README."""

import doctest
import math
import re
from pathlib import Path

import pytest

import fierz

ROOT = Path(__file__).parents[2]


def test_the_page_prints_what_it_shows(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert (failed, attempted > 0) == (0, True)


def test_the_readme_runs():
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    assert blocks
    exec("\n".join(blocks), {})


def test_the_table_format_gives_the_colour_sum(monkeypatch):
    monkeypatch.chdir(ROOT)
    page = {}
    text = (ROOT / "docs/table-format.md").read_text()
    exec("\n".join(re.findall(r"```python\n(.*?)```", text, re.DOTALL)), page)
    process, signs = "u u~ > u u~ g g", "+-+-+-"
    point = fierz.rambo(process, points=1, energy=500)[0]
    a = fierz.amplitudes(process, point, signs).values.reshape(-1, 2).tolist()
    leading, full = fierz.MatrixElement(process, orders=["lc", "full"], helicities=signs)(point)
    factor = (4 * math.pi * 0.118) ** 4 / 72
    assert factor * page["colour_sum"](a) / full == pytest.approx(1, rel=1e-12)
    assert factor * page["colour_sum"](a, 0) / leading == pytest.approx(1, rel=1e-12)
