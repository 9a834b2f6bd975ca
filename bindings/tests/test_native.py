"""libfierz and the examples, compiled outside the checkout against the installed copy."""

import shutil
import sys
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

HERE = Path(__file__).parent
WARNINGS = "-Wall -Wextra -Wpedantic -Werror"


@pytest.fixture(scope="module")
def examples(run, prefix, tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    shutil.copytree(HERE.parent / "examples", folder, dirs_exist_ok=True)
    flags = [f"-DCMAKE_{language}_FLAGS={WARNINGS}" for language in ("C", "CXX", "Fortran")]
    run("cmake", ".", f"-DCMAKE_PREFIX_PATH={prefix}", *flags, cwd=folder)
    run("cmake", "--build", ".", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def build(run, prefix, tmp_path_factory):
    def with_pkg_config(compiler, source, package, *more):
        found = next(prefix.glob("**/pkgconfig"))
        flags = run("pkg-config", "--cflags", "--libs", package, PKG_CONFIG_PATH=found).stdout
        program = tmp_path_factory.mktemp("host") / "host"
        run(compiler, *WARNINGS.split(), HERE / source, *flags.split(), *more, "-o", program)
        return program

    return with_pkg_config


@pytest.fixture(scope="module")
def host(build):
    return build("cc", "host.c", "fierz", "-pthread", "-lm")


@pytest.fixture(scope="module")
def expected(table):
    rows = table("eval", "g g > t t~ g", "--order", "lc,full", "--points", 3)
    return np.array(rows, dtype=float)[:, 1:]


@pytest.mark.parametrize(
    "command",
    [["./example_c"], ["./example_cpp"], ["./example_fortran"], [sys.executable, "example.py"]],
    ids=lambda command: command[-1],
)
def test_an_example_gives_the_values_of_eval(run, examples, expected, command):
    done = run(*command, cwd=examples)
    assert done.stderr == ""
    assert_allclose(np.loadtxt(done.stdout.splitlines()), expected, rtol=1e-14)


@pytest.mark.parametrize(
    "check", ["errors", "colour", "parameters", "threads", "surroundings", "forks"]
)
def test_the_host_is_safe(run, host, check):
    done = run(host, check, LC_ALL="C.UTF-8", JAVA_OPTS="-Xmn2m")
    assert (done.stdout, done.stderr) == ("", "")


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({"PATH": "/nowhere", "JAVA_HOME": ""}, "Fierz needs a JDK"),
        ({"JAVA_HOME": "/nowhere"}, "JAVA_HOME is /nowhere"),
        ({"JAVA_OPTS": "-Xmx1k"}, "heap"),
        ({"JAVA_OPTS": "-XX:+Unheard"}, "Unheard"),
    ],
)
def test_a_jvm_that_cannot_start_does_not_end_the_host(run, host, variables, message):
    assert message in run(host, "no_start", **variables).stdout


def test_the_fortran_module(run, build):
    run(build("gfortran", "host.f90", "fierz-fortran", "-ffpe-trap=invalid,zero,overflow"))


def test_blha_from_order_to_value(run, host, prefix, tmp_path):
    order = "AmplitudeType Tree\n21 21 -> 6 -6\nAmplitudeType Loop\n21 21 -> 6 -6\n"
    (tmp_path / "order").write_text(order)
    signing = run(prefix / "bin/fierz-olp", "order", "contract", cwd=tmp_path, status=2)
    assert "line 3" in signing.stderr
    run(host, "blha", cwd=tmp_path)
