"""Starts templates, from a fresh Python that inherits nothing of the grader's.

Loading the libraries takes seconds. So on Linux one such Python loads them, and forks a template
for each worker. Elsewhere each template is a fresh Python of its own.
"""

import os
import socket
import subprocess
import sys
import tempfile
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import psutil

from pipeflow_teach.grading.running import leftovers
from pipeflow_teach.grading.running.environment import clean_environment, new_folder, python_command

CAN_SHARE = sys.platform == "linux"
_KILL_SECONDS = 10


class Host:
    """A fresh Python that is itself a template."""

    def __init__(
        self, method: str, folder: Path, hidden: Sequence[Path], stdin: int, stdout: int
    ) -> None:
        self._folder = folder
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 (closed in `release`)
        self._process = psutil.Popen(
            python_command("template", method, os.getpid(), folder, folder.parent, *hidden),
            stdin=stdin,
            stdout=stdout,
            stderr=self._log,
            cwd=folder,
            env=clean_environment(folder),
            # Out of reach of Ctrl-C, so that it can clear up.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def complaints(self) -> str:
        self._log.seek(0)
        return self._log.read().decode(errors="replace")[-3000:]

    def release(self, template: psutil.Process | None) -> None:
        """End the template, which is None if it never said that it was ready."""
        leftovers.kill_family(self._process)
        self._process.wait()
        leftovers.kill_marked(self._folder)
        self._log.close()
        leftovers.remove_folder(self._folder)


class _SharedHost(Host):
    """A fresh Python that forks templates, and lasts until the last of them is released."""

    def __init__(self, hidden: Sequence[Path]) -> None:
        self._templates, self._lock = 0, threading.Lock()
        self._orders, theirs = socket.socketpair(socket.AF_UNIX, socket.SOCK_SEQPACKET)
        with theirs:
            super().__init__("share", new_folder(), hidden, theirs.fileno(), subprocess.DEVNULL)

    def add_template(self, folder: Path, stdin: int, stdout: int) -> bool:
        """False if this Python has ended."""
        with self._lock, suppress(OSError):
            socket.send_fds(self._orders, [os.fsencode(folder)], [stdin, stdout])
            self._templates += 1
            return True
        return False

    def release(self, template: psutil.Process | None) -> None:
        if template:
            leftovers.kill_family(template)
            psutil.wait_procs([template], _KILL_SECONDS)
        with self._lock:
            self._templates -= 1
            if self._templates <= 0:
                super().release(None)
                self._orders.close()


class Loader:
    def __init__(self, hidden: Sequence[Path], *, fork: bool) -> None:
        self._hidden, self._fork = [Path(path).absolute() for path in hidden], fork
        self._shared: _SharedHost | None = None
        self._lock = threading.Lock()

    def start_template(self, folder: Path, stdin: int, stdout: int) -> Host:
        """Give a template these pipes. If it cannot start, they are closed with nothing said."""
        if not (self._fork and CAN_SHARE):
            return Host("fork" if self._fork else "afresh", folder, self._hidden, stdin, stdout)
        with self._lock:
            if not (self._shared and self._shared.add_template(folder, stdin, stdout)):
                self._shared = _SharedHost(self._hidden)
                self._shared.add_template(folder, stdin, stdout)
            return self._shared
