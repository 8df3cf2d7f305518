import itertools
import math
import time

import pytest

from pipeflow_teach import InputError
from pipeflow_teach.grading.running import Job, Limits, RunResult, local_workers, run_locally
from tests.grading.running.helpers import eventually, job, told


def test_a_result_survives_being_stored(run):
    result = run("hw.answer('1a', '3 µm/s')", "1 / 0", "hw.mark()")
    assert result.events and result.incidents and result.reached_for_keys
    assert RunResult.from_json(result.to_json()) == result


def test_a_result_from_a_newer_release_is_refused():
    with pytest.raises(InputError, match="newer"):
        RunResult.from_json('{"format": 99}')


def test_jobs_are_drawn_only_a_few_ahead_and_shared_among_workers():
    numbers = itertools.count()
    endless = (job(f"tell([{n}, os.getppid()])", key=str(n)) for n in numbers)
    results, templates, taken = run_locally(endless, workers=2), set(), 0
    while len(templates) < 2 or taken < 20:
        ((number, template),) = told(result := next(results))
        assert result.key == str(number)
        templates, taken = templates | {template}, taken + 1
    results.close()
    assert len(templates) == 2 and next(numbers) <= taken + 8


def test_workers_say_when_they_have_loaded():
    with local_workers() as runner:
        assert runner.is_loading()
        eventually(lambda: not runner.is_loading())


def test_a_slow_caller_gets_a_job_started_for_each_result_that_it_takes():
    drawn = []
    results = run_locally(drawn.append(n) or job(key=str(n)) for n in itertools.count())
    next(results)
    ahead = len(drawn)
    time.sleep(1)
    for taken in range(1, 4):
        next(results)
        assert len(drawn) == ahead + taken
    results.close()


@pytest.mark.parametrize("name", ["../up", "/root", "a/b", "a\\b", "C:x", "..", ".", ""])
def test_a_jobs_files_stay_in_its_folder(name):
    with pytest.raises(InputError, match="plain names"):
        Job("", (), {name: ""})


@pytest.mark.parametrize("seconds", [0, -1, math.nan, math.inf])
def test_a_limit_is_positive(seconds):
    with pytest.raises(InputError, match="cell_seconds"):
        Limits(cell_seconds=seconds)


def test_there_is_at_least_one_worker():
    with pytest.raises(InputError, match="workers"):
        next(run_locally([], workers=0))
