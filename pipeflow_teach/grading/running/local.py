"""Runs notebooks on this computer, several at a time."""

import os
import threading
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any

from pipeflow_teach.errors import InputError
from pipeflow_teach.grading.running.guarantees import protections
from pipeflow_teach.grading.running.jobs import Job, Limits, Runner, RunResult
from pipeflow_teach.grading.running.launcher import Launcher
from pipeflow_teach.grading.running.loader import Loader
from pipeflow_teach.grading.running.worker import Worker

CAN_FORK = hasattr(os, "fork")
_JOBS_AHEAD = 4


class Pool:
    """A worker for each thread that is calling `run`, kept for the next call."""

    def __init__(self, limits: Limits, hidden: Sequence[Path], fork: bool = CAN_FORK) -> None:
        self._cancelled = threading.Event()
        self._settings = (limits, Loader(hidden, fork=fork), self._cancelled)
        self._idle: deque[Worker] = deque()

    def start(self, workers: int) -> list[Launcher]:
        self._idle.extend(Worker(*self._settings) for _ in range(workers))
        return [worker.start() for worker in self._idle]

    def run(self, job: Job) -> RunResult:
        try:
            worker = self._idle.pop()
        except IndexError:
            worker = Worker(*self._settings)
        try:
            result = worker.run(job)
        except BaseException:
            worker.close()
            raise
        self._idle.append(worker)
        if self._cancelled.is_set():
            self.close_idle()
        return result

    def close_idle(self) -> None:
        with suppress(IndexError):
            while True:
                self._idle.pop().close()

    def close(self) -> None:
        self._cancelled.set()
        self.close_idle()


@contextmanager
def local_workers(
    *,
    limits: Limits | None = None,
    workers: int = 1,
    hidden: Sequence[Path] = (),
    require_all: bool = False,
    fork: bool = CAN_FORK,
) -> Iterator[Runner]:
    """Start workers, which load while the caller gets ready.

    Only software is readable to a notebook; `hidden` paths are kept from it even if they lie among
    that. `require_all` refuses to run without every protection.
    """
    if workers < 1:
        raise InputError(f"workers needs to be at least 1, but got {workers}.")
    if require_all:
        protections().require_all()
    limits = limits or Limits()
    pool, threads = Pool(limits, hidden, fork), ThreadPoolExecutor(workers)

    def run(jobs: Iterable[Job]) -> Iterator[RunResult]:
        waiting, running = iter(jobs), set[Future[RunResult]]()
        while True:
            room = _JOBS_AHEAD * workers - len(running)
            running |= {threads.submit(pool.run, job) for job in islice(waiting, room)}
            if not running:
                return
            # Windows lets Ctrl-C in only when a wait ends.
            finished, _ = wait(running, timeout=1, return_when=FIRST_COMPLETED)
            if finished:  # One at a time, so that workers are fed while a slow caller catches up.
                running.remove(future := finished.pop())
                yield future.result()

    try:
        launchers = pool.start(workers)
        yield Runner(run, limits, lambda: all(each.is_loading for each in launchers))
    finally:
        pool.close()
        threads.shutdown(cancel_futures=True)


def run_locally(jobs: Iterable[Job], **settings: Any) -> Generator[RunResult, None, None]:
    """Run jobs with the settings of `local_workers`. Close the generator to stop early."""
    with local_workers(**settings) as runner:
        yield from runner.run(jobs)
