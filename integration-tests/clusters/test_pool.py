"""Runs `fierz submit` on a real batch system, which it starts on loopback.

FIERZ names the launcher. The pool is a Slurm, unless HTCONDOR names the usr folder of an HTCondor.
"""

import gzip
import os
import subprocess
import tempfile
import time
from pathlib import Path

import pytest

FIERZ = os.path.abspath(os.environ["FIERZ"])
HTCONDOR = os.environ.get("HTCONDOR")
SYSTEM = "htcondor" if HTCONDOR else "slurm"
PATIENCE = 600
GENERATE = ["generate", "u u~ > t t~ g $ z", "--set", "ptj=50", "--order", "lc", "-n", "900"]
GENERATE += ["--seed", "1"]


@pytest.fixture(scope="module", autouse=True)
def pool():
    script = Path(__file__).parent / SYSTEM / "pool.sh"
    with tempfile.TemporaryDirectory() as folder, pytest.MonkeyPatch.context() as patch:
        # munge wants a socket that all can reach.
        os.chmod(folder, 0o755)
        if HTCONDOR:
            patch.setenv("CONDOR_CONFIG", f"{folder}/condor_config")
            patch.setenv("PATH", f"{HTCONDOR}/bin", prepend=os.pathsep)
        else:
            patch.setenv("SLURM_CONF", f"{folder}/slurm.conf")
        root = [] if HTCONDOR or os.geteuid() == 0 else ["sudo"]
        place = [folder, HTCONDOR] if HTCONDOR else [folder]
        try:
            run(*root, script, "start", *place)
            yield
        finally:
            run(*root, script, "stop", *place)
            run(*root, "find", folder, "-mindepth", "1", "-delete")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("pool")


@pytest.fixture(scope="module")
def events(home):
    run(FIERZ, *GENERATE, "-o", home / "single.lhe")
    return home / "single.lhe"


def run(*command, status=0):
    done = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
    assert done.returncode == status, done.stderr
    return done


def submit(folder, *options):
    return [FIERZ, "submit", SYSTEM, "--jobs", "3", "--dir", folder, *options]


def kill_part(number):
    if HTCONDOR:
        run("condor_rm", "-constraint", f'DAGNodeName == "part{number}"')
    else:
        rows = run("squeue", "--noheader", "--array", "--format=%i").stdout.split()
        run("scancel", *(job for job in rows if job.endswith(f"_{number}")))


def test_a_generation_is_the_single_run(home, events):
    output = home / "it's $(all).lhe.gz"
    site = ["--time", "10", "--memory", "1G", "--wait"]
    command = submit(home / 'a "b" $c %j', *site, "--", *GENERATE, "-o", output)
    assert "submitted the grids, parts 1-3 of 3 and the merge" in run(*command).stderr
    assert gzip.decompress(output.read_bytes()) == events.read_bytes()
    assert "nothing is missing" in run(*command).stderr


def test_a_killed_job_of_a_reweighting_is_submitted_again(home, events):
    folder = home / "re\\weighting %j"
    reweight = ["--", "reweight", events, "-o", home / "merged.lhe"]
    run(*submit(folder, "--dry-run", *reweight))
    common = folder / "common.sh"
    plain = common.read_text()
    common.write_text(f'{plain}[[ ${{part-}} != 2 ]] || (touch "$dir/stalled" && sleep 600)\n')

    command = submit(folder, "--wait", *reweight)
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as waiting:
        try:
            deadline = time.monotonic() + PATIENCE
            while not (folder / "stalled").exists():
                assert waiting.poll() is None, waiting.stderr.read()
                assert time.monotonic() < deadline
                time.sleep(0.1)
            assert "still queued" in run(*submit(folder, *reweight)).stderr
            kill_part(2)
            assert "part 2 of 3 failed" in waiting.communicate(timeout=PATIENCE)[1]
        finally:
            waiting.kill()
    assert waiting.returncode == 1
    assert not (home / "merged.lhe").exists()

    common.write_text(plain)
    made = (folder / "parts/1.lhe").stat().st_mtime_ns
    assert "submitted part 2 of 3 and the merge" in run(*command).stderr
    assert (folder / "parts/1.lhe").stat().st_mtime_ns == made
    run(FIERZ, "reweight", events, "-o", home / "whole.lhe")
    assert (home / "merged.lhe").read_bytes() == (home / "whole.lhe").read_bytes()
