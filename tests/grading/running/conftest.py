import pytest

from pipeflow_teach.grading.running import Limits, local_workers
from tests.grading.running.helpers import one_at_a_time


@pytest.fixture(scope="session")
def run():
    """Runs cells as one notebook, under the usual limits."""
    with local_workers() as runner:
        yield one_at_a_time(runner)


@pytest.fixture(scope="session")
def run_tightly():
    """The same, under limits that a runaway cell soon meets."""
    limits = Limits(cell_seconds=2, memory_bytes=200 * 2**20, scratch_bytes=20_000_000, processes=8)
    with local_workers(limits=limits) as runner:
        yield one_at_a_time(runner)
