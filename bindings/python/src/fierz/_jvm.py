"""The one Java virtual machine of a process, and the ways into it."""

from __future__ import annotations

import contextlib
import ctypes
import functools
import gc
import locale
import os
import re
import resource
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

import jpype
import jpype.config
import jpype.nio
from numpy.typing import NDArray

from fierz import _jdk

T = TypeVar("T")

_HOME = Path(__file__).parent / "java"
_FORKED = (
    "this process was forked after Fierz had started, and a JVM does not survive that; use"
    ' multiprocessing.get_context("spawn"), or threads, or fork before the first call'
)

_lock = threading.Lock()
_started = False
_forked = False


def _after_fork() -> None:
    """The child has none of the JVM's threads, and would hang at its first garbage collection."""
    global _forked
    if _started or _lock.locked():
        _forked = True
        jpype.config.onexit = False
        # JPype's hook would start a collection in Java even if the child never calls Fierz.
        gc.callbacks[:] = [hook for hook in gc.callbacks if hook.__module__ != "_jpype"]


os.register_at_fork(after_in_child=_after_fork)


@contextlib.contextmanager
def java() -> Iterator[None]:
    """Surrounds every use of Java: starts the JVM, and turns its exceptions into Python's."""
    if _forked:
        raise RuntimeError(_FORKED)
    if not _started:
        _start()
    try:
        yield
    except jpype.JException as thrown:
        message = str(facade("ForeignErrors").describe(thrown))
        if isinstance(thrown, java_class("org.fierz.InvalidInputException")):
            raise ValueError(message) from None
        if isinstance(thrown, java_class("java.lang.OutOfMemoryError")):
            raise MemoryError(message) from None
        raise RuntimeError(message) from thrown


@functools.cache
def java_class(name: str) -> Any:
    return jpype.JClass(name)


def facade(name: str) -> Any:
    return java_class(f"org.fierz.bindings.{name}")


def view(array: NDArray[Any] | None) -> Any:
    """A contiguous array as a Java buffer, which is valid while the caller keeps the array.

    JPype keeps what it wraps until Java collects garbage, which a batch never makes it do. So it
    gets the address, and not the array.
    """
    if array is None:
        return None
    memory = _MEMORY.from_address(array.ctypes.data)
    return jpype.nio.convertToDirectBuffer(memoryview(memory).cast("B")[: array.nbytes])


# A Java buffer holds no more. One type serves all sizes, since ctypes never frees a type.
_MEMORY = ctypes.c_char * (2**31 - 1)


def interruptible(work: Callable[[], T]) -> T:
    """Does long work in Java on another thread, so that this one can take Ctrl-C."""
    results: list[T] = []
    failures: list[BaseException] = []
    workers: list[Any] = []
    done = threading.Event()

    def run() -> None:
        try:
            with java():
                workers.append(threads.currentThread())
                results.append(work())
        except BaseException as failure:
            failures.append(failure)
        finally:
            threads.detach()
            done.set()

    with java():
        if threading.current_thread() is not threading.main_thread():
            return work()
        threads = java_class("java.lang.Thread")
        threading.Thread(target=run, name="fierz", daemon=True).start()
        try:
            # A signal that reaches one of the JVM's threads does not end the wait.
            while not done.wait(0.1):
                pass
        except BaseException:
            for worker in workers:
                worker.interrupt()
            raise
    if failures:
        raise failures.pop()
    return results[0]


def _start() -> None:
    global _started
    with _lock:
        if _started:
            return
        # The facade's manifest names what it needs. The command's jars add Symja, for FeynCalc.
        jars = sorted(_HOME.glob("lib/*.jar"), key=lambda jar: not jar.name.startswith("bindings-"))
        if jpype.isJVMStarted():
            for jar in jars:
                jpype.addClassPath(jar)
        else:
            _start_own(jars)
        _started = True


def _start_own(jars: list[Path]) -> None:
    libjvm = _jdk.find_libjvm()
    theirs = os.environ.get("JAVA_OPTS", "").split()
    inherited = os.environ.get("JAVA_TOOL_OPTIONS", "")
    flags = (_HOME / "jvm.options").read_text().split()
    if not re.search(r"-XX:\+Use\w+GC\b", " ".join([inherited, *theirs])):
        flags.append("-XX:+UseSerialGC")
    flags += theirs
    if theirs or inherited or resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY:
        _jdk.check_flags(libjvm, flags)
    with _host_unchanged(), _without_announcement():
        jpype.startJVM(*flags, jvmpath=str(libjvm), classpath=list(map(str, jars)), interrupt=True)
    # At its end the JVM would wait for the thread that started it. It comes back as a daemon.
    java_class("java.lang.Thread").detach()


@contextlib.contextmanager
def _host_unchanged() -> Iterator[None]:
    """The JVM sets the locale, and takes these signals although Fierz needs none of them."""
    taken = (signal.SIGPIPE, signal.SIGXFSZ, signal.SIGUSR2)
    handlers = {number: signal.getsignal(number) for number in taken}
    before = locale.setlocale(locale.LC_ALL)
    try:
        yield
    finally:
        locale.setlocale(locale.LC_ALL, before)
        if threading.current_thread() is threading.main_thread():
            for number, handler in handlers.items():
                if handler is not None:
                    signal.signal(number, handler)


@contextlib.contextmanager
def _without_announcement() -> Iterator[None]:
    """The JVM announces the Vector API on standard error, and has no switch against it."""
    with contextlib.ExitStack() as stack:
        try:
            real = stack.enter_context(os.fdopen(os.dup(2), "wb"))
            caught = stack.enter_context(tempfile.TemporaryFile())
        except OSError:
            yield
            return
        if sys.stderr is not None:
            sys.stderr.flush()
        os.dup2(caught.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(real.fileno(), 2)
            caught.seek(0)
            real.writelines(line for line in caught if b"Using incubator modules" not in line)
