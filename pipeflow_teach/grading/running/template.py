"""The process that starts one process for each notebook, and clears up after it.

It reads the name of an exchange folder from each line of its input, and writes "ended" and an exit
code when nothing of that notebook is left running. It never opens the folder itself. It outlives
a grader that is killed for just long enough to clear up.

Started to "share", the process only loads the libraries, and forks a template for each request.
"""

import gc
import os
import signal
import socket
import subprocess
import sys
import traceback
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NoReturn

import psutil

from pipeflow_teach.grading.running import leftovers, linux
from pipeflow_teach.grading.running.environment import MARKER, python_command
from pipeflow_teach.grading.running.exchange import Exchange

_TICK_SECONDS = 0.2
_LONGEST_PATH = 4096

Start = Callable[[Path], psutil.Process]


def serve(grader_pid: int, folder: Path, start: Start) -> None:
    grader = psutil.Process(grader_pid)
    if sys.platform == "linux":
        linux.adopt_orphans()
    os.write(1, f"ready {os.getpid()}\n".encode())
    for line in sys.stdin:
        child = start(folder / line.strip())
        try:
            code = _wait(child, grader)
        finally:
            leftovers.end_family(child.pid, folder)
        os.write(1, f"ended {code}\n".encode())


def share(grader_pid: int, start: Start) -> None:
    """Each request brings a template's folder, and the pipes for its input and output."""
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # so that ended templates are reaped
    requests = socket.socket(fileno=os.dup(0))
    while True:
        name, pipes, *_ = socket.recv_fds(requests, _LONGEST_PATH, 2)
        if not name:
            break
        if is_template := os.fork() == 0:
            # Nothing of the way to this process may reach a notebook.
            requests.close()
            for stream, pipe in enumerate(pipes):
                os.dup2(pipe, stream)
        for pipe in pipes:
            os.close(pipe)
        if is_template:
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            folder = os.environ[MARKER] = os.fsdecode(name)
            _to_the_end(Path(folder), partial(serve, grader_pid, Path(folder), start))
    with suppress(ChildProcessError):
        os.wait()  # With the signal ignored, this waits for them all.


def _wait(child: psutil.Process, grader: psutil.Process) -> int:
    while leftovers.is_alive(grader):
        try:
            return int(child.wait(_TICK_SECONDS) or 0)
        except psutil.TimeoutExpired:
            pass
    raise SystemExit


def _by_fork(hidden: Sequence[Path]) -> Start:
    # The collector would slow the loading, and then make each fork copy every page that it scans.
    gc.disable()
    from pipeflow_teach.grading.running.child import Loaded

    loaded = Loaded(hidden, for_many=True)
    gc.freeze()
    gc.enable()
    if sys.platform == "linux":
        linux.use_huge_pages()

    def start(folder: Path) -> psutil.Process:
        if pid := os.fork():
            return psutil.Process(pid)
        try:
            loaded.run(Exchange(folder))
        except BaseException:
            traceback.print_exc(file=sys.__stderr__)
        finally:
            os._exit(1)

    return start


def _afresh(hidden: Sequence[Path]) -> Start:
    return lambda folder: psutil.Popen(
        python_command("child", folder, *hidden), stdin=subprocess.DEVNULL, stdout=1, stderr=2
    )


def _to_the_end(folder: Path, work: Callable[[], None]) -> NoReturn:
    try:
        work()
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
    finally:
        os.chdir(folder.parent)
        leftovers.remove_folder(folder)
        os._exit(0)  # Unloading the libraries would keep the grader waiting.


def main() -> NoReturn:
    method, grader_pid, *paths = sys.argv[1:]
    folder, *hidden = map(Path, paths)

    def work() -> None:
        start = _afresh(hidden) if method == "afresh" else _by_fork(hidden)
        if method == "share":
            share(int(grader_pid), start)
        else:
            serve(int(grader_pid), folder, start)

    _to_the_end(folder, work)


if __name__ == "__main__":
    main()
