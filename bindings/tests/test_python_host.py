"""What the JVM does to a Python process, each in a process of its own."""

import signal
import subprocess
import sys
import textwrap
import time

import pytest

START = """
import fierz
element = fierz.MatrixElement("g g > g g")
points = fierz.rambo("g g > g g", 10)
"""


@pytest.fixture
def script(tmp_path):
    def write(*parts):
        file = tmp_path / "script.py"
        file.write_text("\n".join(map(textwrap.dedent, parts)))
        return sys.executable, file

    return write


def test_the_start_is_silent_and_changes_nothing(run, script):
    before = """
        import locale, os, signal
        caught = []
        for number in (signal.SIGTERM, signal.SIGPIPE, signal.SIGUSR2, signal.SIGHUP):
            signal.signal(number, lambda number, frame: caught.append(number))
        locale.setlocale(locale.LC_ALL, "C")
        """
    after = """
        assert locale.setlocale(locale.LC_ALL) == "C"
        for number in (signal.SIGTERM, signal.SIGPIPE, signal.SIGUSR2, signal.SIGHUP):
            signal.raise_signal(number)
        assert len(caught) == 4
        """
    done = run(*script(before, START, after), LC_ALL="C.UTF-8")
    assert (done.stdout, done.stderr) == ("", "")


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({"PATH": "/nowhere", "JAVA_HOME": ""}, "Fierz needs a JDK, version 17 or later: install"),
        ({"JAVA_HOME": "/nowhere"}, "/nowhere has no lib/server/libjvm"),
        ({"JAVA_OPTS": "-Xmx1k"}, "Java does not start"),
    ],
)
def test_a_missing_jdk_is_said_plainly(run, script, variables, message):
    last_line = run(*script(START), status=1, **variables).stderr.split("RuntimeError: ")[-1]
    assert message in last_line


def test_a_spawned_worker_works_and_a_forked_one_raises(run, script):
    main = """
        import multiprocessing
        import fierz

        if __name__ == "__main__":
            element = fierz.MatrixElement("g g > g g", alpha_s=0.2)
            points = fierz.rambo("g g > g g", 10)
            with multiprocessing.get_context("spawn").Pool(1) as pool:
                assert (pool.map(element, [points])[0] == element(points)).all()
            with multiprocessing.get_context("fork").Pool(1) as pool:
                pool.map_async(element, [points]).get(30)
        """
    assert "RuntimeError: this process was forked" in run(*script(main), status=1).stderr


def test_a_forked_child_that_leaves_fierz_alone_ends(run, script):
    fork = """
        import gc, os, sys
        if os.fork() == 0:
            for _ in range(20):
                ballast = [bytearray(1 << 20) for _ in range(100)]
                gc.collect()
            sys.exit(0)
        assert os.wait()[1] == 0
        """
    run(*script(START, fork))


def test_a_process_ends_if_another_thread_started_fierz(run, script):
    threaded = """
        import threading
        import fierz
        thread = threading.Thread(target=lambda: print(fierz.reduce("tr(a,a)", nc=3)))
        thread.start()
        thread.join()
        """
    assert run(*script(threaded)).stdout == "4\n"


@pytest.mark.parametrize(
    "work",
    [
        'fierz.MatrixElement("g g > 5g")(fierz.rambo("g g > 5g", 1).repeat(500_000, axis=0))',
        'fierz.MatrixElement("g g > 6g", method="reference")(fierz.rambo("g g > 6g", 8))',
    ],
)
def test_ctrl_c_interrupts_and_leaves_fierz_usable(script, work):
    interrupted = f"""
        import signal
        signal.signal(signal.SIGINT, signal.default_int_handler)
        print("started", flush=True)
        try:
            while True:
                {work}
        except KeyboardInterrupt:
            print(len(element(points)))
        """
    with subprocess.Popen(script(START, interrupted), stdout=subprocess.PIPE, text=True) as child:
        try:
            assert child.stdout.readline() == "started\n"
            time.sleep(1)
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=20)[0] == "10\n"
        finally:
            child.kill()
    assert child.returncode == 0
