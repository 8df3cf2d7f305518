"""Sees one notebook at a time through to its last cell, whatever its cells do.

A cell that crashes, or will not stop, takes its process with it. The notebook is then run again in
a new one, without the statement at fault and the rest of that cell, to reach the later answers.
"""

import signal
import tempfile
import threading
import time
from concurrent.futures import CancelledError
from pathlib import Path
from typing import BinaryIO

from pipeflow_teach.grading.running.exchange import Exchange
from pipeflow_teach.grading.running.guarantees import protections
from pipeflow_teach.grading.running.jobs import Job, Limits, RunResult, Trouble, timed_out
from pipeflow_teach.grading.running.launcher import LOST, Launcher
from pipeflow_teach.grading.running.leftovers import remove_folder
from pipeflow_teach.grading.running.loader import Loader
from pipeflow_teach.grading.running.transcript import REPORT_BYTES, Transcript
from pipeflow_teach.grading.running.usage import excess

MOST_ATTEMPTS = 20
_TICK_SECONDS = 0.1
_GRACE_SECONDS = 1.0
_START_SECONDS = 600
_KILL_SECONDS = 10
_HANG_UP_KILL_TERMINATE = (1, 9, 15)

_Reason = tuple[Trouble, str]


class Worker:
    def __init__(self, limits: Limits, loader: Loader, cancelled: threading.Event) -> None:
        self._limits, self._loader, self._cancelled = limits, loader, cancelled
        self._launcher: Launcher | None = None
        self._was_killed = False

    def start(self) -> Launcher:
        self._launcher = self._launcher or Launcher(self._loader)
        return self._launcher

    def run(self, job: Job) -> RunResult:
        self._was_killed = False
        result = self._run(job)
        # A kill may have come from outside, as when the computer is short of memory.
        return self._run(job) if self._was_killed else result

    def _run(self, job: Job) -> RunResult:
        transcript, seconds_left = Transcript(job), self._limits.notebook_seconds
        for _ in range(MOST_ATTEMPTS):
            seconds_left -= self._attempt(job, transcript, seconds_left)
            if not transcript.has_cells_left:
                break
            if seconds_left <= 0:
                transcript.give_up(f"it ran for {self._limits.notebook_seconds:g} s in all")
                break
        else:
            transcript.give_up(f"it had to be restarted {MOST_ATTEMPTS} times")
        return transcript.result(protections())

    def close(self) -> None:
        if self._launcher:
            self._launcher.close()
            self._launcher = None

    def _attempt(self, job: Job, transcript: Transcript, seconds_left: float) -> float:
        """Run the notebook until it ends or dies, and return the seconds that its cells took."""
        launcher, exchange = self._launch(job, transcript)
        began = time.monotonic()
        with exchange.report.open("rb", buffering=0) as report:
            reason = self._follow(launcher, exchange, report, transcript, began + seconds_left)
            transcript.read(report)
        seconds = time.monotonic() - began
        if not transcript.is_done:
            transcript.cut_short(*reason)
        if launcher.is_lost:
            self.close()
        remove_folder(exchange.folder)
        return seconds

    def _launch(self, job: Job, transcript: Transcript) -> tuple[Launcher, Exchange]:
        """Get a confined process going. A template that died while idle is replaced."""
        for _ in range(2):
            launcher = self.start()
            try:
                exchange = self._lay_out(launcher.folder, job, transcript)
            except FileNotFoundError:  # The template has gone, and taken its folder.
                pass
            else:
                launcher.launch(exchange.folder)
                if self._await(launcher, _START_SECONDS) == "started":
                    return launcher, exchange
            complaints = launcher.complaints()
            self.close()
        raise RuntimeError(f"The process that runs notebooks did not start.\n{complaints}")

    def _lay_out(self, folder: Path, job: Job, transcript: Transcript) -> Exchange:
        exchange = Exchange(Path(tempfile.mkdtemp(dir=folder)))
        exchange.scratch.mkdir()
        exchange.report.touch()
        exchange.write_orders(transcript.begin_attempt(), self._limits)
        for name, text in job.files.items():
            (exchange.scratch / name).write_text(text, encoding="utf-8", newline="")
        return exchange

    def _follow(
        self,
        launcher: Launcher,
        exchange: Exchange,
        report: BinaryIO,
        transcript: Transcript,
        deadline: float,
    ) -> _Reason:
        """Watch the process to its end. Return why it ended, supposing that it did not finish."""
        cell, cell_began, reason = 0, time.monotonic(), None
        while reason is None:
            word, code = self._news(launcher)
            if word:
                self._was_killed |= word == LOST or -code in _HANG_UP_KILL_TERMINATE
                return Trouble.CRASHED, _crash(code)
            transcript.read(report)
            if transcript.cell != cell:
                cell, cell_began = transcript.cell, time.monotonic()
            if time.monotonic() > cell_began + self._limits.cell_seconds + _GRACE_SECONDS:
                reason = timed_out(self._limits)
            elif time.monotonic() > deadline:
                reason = Trouble.TIMED_OUT, "was stopped when the notebook's time ran out."
            elif report.tell() >= REPORT_BYTES:
                reason = Trouble.TOO_MUCH_OUTPUT, "was stopped for recording too much."
            elif words := excess(launcher.notebook_processes(), exchange.scratch, self._limits):
                reason = Trouble.OVER_LIMIT, words
        launcher.kill_notebook()
        launcher.is_lost |= self._await(launcher, _KILL_SECONDS) != "ended"
        return reason

    def _await(self, launcher: Launcher, seconds: float) -> str:
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            if (word := self._news(launcher)[0]) in ("started", "ended", LOST):
                return word
        return LOST

    def _news(self, launcher: Launcher) -> tuple[str, int]:
        if self._cancelled.is_set():
            raise CancelledError
        return launcher.news(_TICK_SECONDS)


def _crash(code: int) -> str:
    if code < 0 and -code in list(signal.Signals):
        return f"crashed Python ({signal.Signals(-code).name})."
    return "ended Python before it had finished."
