"""The recipes of docs/showers.md, with a real Pythia.

FIERZ names the command, and pythia8-config must be on the PATH.
"""

import os
import re
import subprocess
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs/showers.md").read_text()
BUILD, *RECIPES = re.findall(r"```sh\n(.*?)```", PAGE, re.DOTALL)
SET = "NNPDF23_lo_as_0130_qed"
EVENTS = 1500

# Partons alone are enough here, and ten times as quick.
QUICK = "HadronLevel:all = off\nPartonLevel:MPI = off\nEND\n"


def bash(script, folder):
    command = Path(os.environ["FIERZ"]).resolve()
    start = f'set -e; fierz() {{ "{command}" "$@" --seed 1 --precision 0.02; }}\n'
    environment = {**os.environ, "LHAPDF_DATA_PATH": str(folder)}
    return subprocess.run(
        ["bash", "-c", start + script],
        cwd=folder,
        env=environment,
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Has the program, and a set of two members made of the one that comes with Pythia."""
    folder = tmp_path_factory.mktemp("showers")
    (folder / "shower.cc").write_text(re.search(r"```cpp\n(.*?)```", PAGE, re.DOTALL)[1])
    grid = (
        Path(bash("pythia8-config --xmldoc", folder).strip()).parent / "pdfdata" / f"{SET}_0000.dat"
    )
    (folder / SET).mkdir()
    for member in range(2):
        (folder / SET / f"{SET}_{member:04}.dat").symlink_to(grid)
    (folder / SET / f"{SET}.info").write_text(
        "SetIndex: 247000\nNumMembers: 2\nErrorType: replicas\nAlphaS_Type: ode\nAlphaS_MZ: 0.13\n"
        "AlphaS_OrderQCD: 1\nMCharm: 1.41\nMBottom: 4.75\nMTop: 175\n"
    )
    bash(BUILD, folder)
    return folder


@pytest.mark.parametrize(
    ("recipe", "name", "weights"), [(RECIPES[0], "mlm", 12), (RECIPES[1], "ckkwl", 10)]
)
def test_merging_keeps_the_inclusive_rate_and_the_weights(folder, recipe, name, weights):
    inclusive = float(
        bash('fierz integrate "p p > e+ ve" --set no_parton_cut --format csv', folder).split(",")[
            -2
        ]
    )
    script = (
        BUILD.splitlines()[-1]
        + "\n"
        + recipe.replace("10000", str(EVENTS)).replace("\nEND\n", "\n" + QUICK)
    )
    merged = float(re.search(r"merged: (\S+) pb", bash(script, folder))[1])
    assert merged == pytest.approx(inclusive, rel=0.12)

    lines = (folder / f"{name}.hepmc").read_text().splitlines()
    names, first, *_ = (line[2:] for line in lines if line.startswith("W "))
    values = [float(value) for value in first.split()]
    assert len(names.split("\\|")) == len(values) > weights
    assert len(set(values)) >= 3
