from contextlib import nullcontext

import pytest

from pipeflow_teach.grading import runner
from pipeflow_teach.grading.running import Limits, Runner, local_workers
from tests.grading.helpers import Desk


@pytest.fixture(scope="session")
def shared_worker():
    """A real, confined worker, which takes too long to start for each test to have its own."""
    with local_workers(limits=Limits(cell_seconds=5)) as workers:
        yield workers.run


@pytest.fixture
def desk(tmp_path, monkeypatch, shared_worker):
    desk = Desk(tmp_path)

    def run(jobs):
        return shared_worker(desk.ran.append(job) or job for job in jobs)

    def local_workers(limits, **_):
        return nullcontext(Runner(run, limits, lambda: desk.is_loading))

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(runner, "local_workers", local_workers)
    return desk
