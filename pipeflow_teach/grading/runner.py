"""Starts what will run the notebooks. It loads nothing heavy, so that it can be started first."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from pipeflow_teach.grading.running import Limits, Runner, local_workers, run_on_cluster

# One process marks for all the workers, and cannot keep up with more than about this many.
_MOST_USEFUL_WORKERS = 8


@contextmanager
def start_runner(
    limits: Limits,
    hidden: Sequence[Path],
    *,
    workers: int | None = None,
    scheduler: str = "",
    require_all: bool = False,
) -> Iterator[Runner]:
    """A runner on this computer, or on the workers of a Dask `scheduler`."""
    if scheduler:
        send = partial(run_on_cluster, address=scheduler, require_all=require_all)
        yield Runner(partial(send, limits=limits, hidden=hidden), limits)
        return
    count = workers or min(_usable_cores(), _MOST_USEFUL_WORKERS)
    local = local_workers(limits=limits, workers=count, hidden=hidden, require_all=require_all)
    with local as runner:
        yield runner


def limits_for(cell_seconds: float | None, notebook_seconds: float | None) -> Limits:
    """Unless it is given, a notebook's time grows to hold three of the longest cells."""
    cell = Limits.cell_seconds if cell_seconds is None else cell_seconds
    usual = max(Limits.notebook_seconds, 3 * cell)
    return Limits(cell, usual if notebook_seconds is None else notebook_seconds)


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
