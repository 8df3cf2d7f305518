"""The grader's handle on one template process."""

import os
import queue
import re
import threading
from contextlib import suppress
from pathlib import Path

import psutil

from pipeflow_teach.grading.running import leftovers
from pipeflow_teach.grading.running.environment import new_folder
from pipeflow_teach.grading.running.loader import Loader

LOST = "lost"
_NEWS = re.compile(rb"(ready|started|ended) -?\d+\s*$")


class Launcher:
    def __init__(self, loader: Loader) -> None:
        self.folder = new_folder()
        self.is_loading, self.is_lost = True, False
        self._template: psutil.Process | None = None
        self._child: int | None = None
        self._lines: queue.SimpleQueue[str] = queue.SimpleQueue()
        (stdin, self._requests), (news, stdout) = os.pipe(), os.pipe()
        try:
            self._host = loader.start_template(self.folder, stdin, stdout)
        finally:
            os.close(stdin)
            os.close(stdout)
        threading.Thread(target=self._listen, args=[news], daemon=True).start()

    def launch(self, exchange: Path) -> None:
        with suppress(OSError):  # `news` tells of a template that has died.
            os.write(self._requests, f"{exchange.name}\n".encode())

    def news(self, seconds: float) -> tuple[str, int]:
        """The next word (ready, started, ended, lost or none) and its process id or exit code."""
        try:
            word, number = self._lines.get(timeout=seconds).split()
        except queue.Empty:
            return "", 0
        if word == "ready":
            with suppress(psutil.NoSuchProcess):
                self._template = psutil.Process(int(number))
        self.is_lost |= word == LOST
        if word != LOST:
            self._child = int(number) if word == "started" else None
        return word, int(number)

    def notebook_processes(self) -> list[psutil.Process]:
        with suppress(psutil.NoSuchProcess):
            return list(self._template.children(recursive=True)) if self._template else []
        return []

    def kill_notebook(self) -> None:
        if self._child:
            leftovers.kill_group(self._child)
        leftovers.kill(self.notebook_processes())

    def complaints(self) -> str:
        return self._host.complaints()

    def close(self) -> None:
        self.kill_notebook()
        self._host.release(self._template)
        os.close(self._requests)
        if self.is_lost:
            leftovers.kill_marked(self.folder)
        leftovers.remove_folder(self.folder)

    def _listen(self, news: int) -> None:
        with open(news, "rb") as lines:
            for line in lines:
                # A library may print as it loads.
                if found := _NEWS.search(line):
                    self.is_loading = False
                    self._lines.put(found[0].decode())
        self.is_loading = False
        self._lines.put(f"{LOST} 0")
