"""Ends the processes that a notebook started, and removes the files that it made."""

import os
import signal
import sys
import uuid
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import psutil

from pipeflow_teach.grading.running.environment import MARKER


def is_alive(process: psutil.Process) -> bool:
    try:
        return bool(process.is_running() and process.status() != psutil.STATUS_ZOMBIE)
    except psutil.NoSuchProcess:
        return False


def kill(processes: Iterable[psutil.Process]) -> None:
    for process in processes:
        with suppress(psutil.Error):
            process.kill()


def kill_family(process: psutil.Process) -> None:
    with suppress(psutil.NoSuchProcess):
        process.suspend()  # so that it starts nothing more
        kill([*process.children(recursive=True), process])


def kill_group(leader: int) -> None:
    if sys.platform != "win32":
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(leader, signal.SIGKILL)


def kill_marked(folder: Path) -> None:
    """Kill whatever has inherited a worker's environment, but for this process and its parents."""
    spared = {os.getpid(), *(parent.pid for parent in psutil.Process().parents())}
    for process in psutil.process_iter():
        with suppress(psutil.Error, OSError):
            if process.pid not in spared and process.environ().get(MARKER) == str(folder):
                process.kill()


def end_family(child: int, folder: Path) -> None:
    """In the template, end a child and all its descendants, even those that left its group."""
    kill_group(child)
    if sys.platform != "linux":
        kill(psutil.Process().children(recursive=True))
        kill_marked(folder)
        return
    # Orphans come to this process, so no child means none at all.
    with suppress(ChildProcessError):
        while True:
            if os.waitpid(-1, os.WNOHANG)[0] == 0:
                kill(psutil.Process().children(recursive=True))


def remove_folder(folder: Path) -> None:
    """Remove a folder, however deep its tree and whatever its modes, and follow no link."""
    waiting = [folder]
    while waiting:
        current = waiting.pop()
        with suppress(OSError), os.scandir(current) as entries:
            for entry in list(entries):
                with suppress(OSError):
                    waiting += _remove_or_lift(entry, folder)
        if current != folder:
            with suppress(OSError):
                current.rmdir()
    with suppress(OSError):
        folder.rmdir()


def _remove_or_lift(entry: os.DirEntry[str], top: Path) -> list[Path]:
    """Remove a file or link. A folder is moved to the top, so that no path grows too long."""
    path = Path(entry.path)
    is_junction = getattr(entry.stat(follow_symlinks=False), "st_reparse_tag", 0)
    if is_junction or not entry.is_dir(follow_symlinks=False):
        path.unlink()
        return []
    path.chmod(0o700)
    return [path.rename(top / uuid.uuid4().hex)]
