"""One submission leaves nothing behind: for the next one, or on the computer."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from pipeflow_teach.grading.running import Trouble, leftovers, local_workers, run_locally
from pipeflow_teach.grading.running.environment import MARKER
from pipeflow_teach.grading.running.loader import CAN_SHARE
from tests.grading.running.helpers import (
    eventually,
    is_running,
    job,
    needs_confinement,
    one_at_a_time,
    told,
    troubles,
)

SLEEPER = "subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(300)'], {})"
OBSERVER = """
import builtins, math, random, numpy
hw.answer("1a", (3 * pf.ureg("inch")).to("m") * math.pi)
tell([random.random(), numpy.random.rand(), os.listdir(), os.environ.get("LEFT"), len(In)])
tell([hasattr(builtins, "left"), "left" in globals(), "furlongs_left" in pf.ureg, abs(-1)])
"""
VANDAL = """
import builtins, math, random, numpy
left = builtins.left = os.environ["LEFT"] = "behind"
random.random(), numpy.random.rand()
open("numpy.py", "w").write("1 / 0")
pf.ureg.define("furlongs_left = 2 m")
math.pi, builtins.abs, type(hw).answer, pf.start = 3, str, print, None
tell("done")
"""


def test_one_submission_cannot_change_the_next_ones_result(run):
    first = run(OBSERVER)
    assert told(run(VANDAL)) == ["done"]
    assert run(OBSERVER) == first
    assert first.incidents == () and len(first.events) == 4


@needs_confinement
def test_the_template_holds_neither_students_work_nor_the_graders_secrets():
    secret = os.urandom(12).hex()
    with local_workers() as runner:
        run = one_at_a_time(runner)
        cell = f"tell(os.getppid())\ntell({secret!r})\nopen({secret!r}, 'w')\nos.abort()"
        template, echoed = told(run(cell, key=secret, files={"sheet": secret}))
        assert echoed == secret
        assert _memory_holds(template, b"laminar_flow")
        assert not _memory_holds(template, secret.encode())


def _memory_holds(pid, wanted):
    with Path(f"/proc/{pid}/mem").open("rb", buffering=0) as memory:
        for line in Path(f"/proc/{pid}/maps").read_text().splitlines():
            span, modes = line.split()[:2]
            start, end = (int(address, 16) for address in span.split("-"))
            with suppress(OSError):
                if "w" in modes and wanted in os.pread(memory.fileno(), end - start, start):
                    return True
    return False


@pytest.mark.parametrize("ending", ["", "os.abort()"])
def test_no_process_or_file_outlives_its_notebook(run, ending):
    daemon = SLEEPER.format("start_new_session=True")
    deep = "for _ in range(1500): os.mkdir('deep'); os.chdir('deep')\nos.mkdir('shut', 0)"
    result = run(f"tell([os.getcwd(), os.getpid(), {daemon}.pid])\n{deep}\n{ending}")
    ((scratch, *pids),) = told(result)
    assert not any(map(is_running, pids))
    assert not Path(scratch).parent.exists()


def test_a_notebook_that_forks_reports_once(run):
    assert told(run("if os.fork(): os.wait()", "tell(1)")) == [1]


@pytest.mark.parametrize(("fork", "share"), [(True, CAN_SHARE), (True, False), (False, False)])
def test_nothing_outlives_a_grader_that_is_killed(tmp_path, fork, share):
    cells = job(SLEEPER.format(""), "open('waiting', 'w')\ntime.sleep(300)").cells
    script = f"""
from pipeflow_teach.grading.running import *
from pipeflow_teach.grading.running import loader
loader.CAN_SHARE = {share}
list(run_locally([Job("", {cells!r})], limits=Limits(cell_seconds=300), fork={fork}))
"""
    environment = {**os.environ, "TMPDIR": str(tmp_path)}
    with subprocess.Popen([sys.executable, "-c", script], env=environment) as grader:
        try:
            eventually(lambda: list(tmp_path.glob("*/*/scratch/waiting")))
            family = psutil.Process(grader.pid).children(recursive=True)
        finally:
            grader.kill()
    assert len(family) == 3 + share
    eventually(lambda: not any(map(leftovers.is_alive, family)), 20)
    assert list(tmp_path.iterdir()) == []


def test_stopping_early_ends_the_notebooks_that_are_running():
    before = set(psutil.Process().children(recursive=True))
    results = run_locally([job(), job("time.sleep(300)"), job()])
    next(results)
    family = set(psutil.Process().children(recursive=True)) - before
    results.close()
    assert family
    eventually(lambda: not any(map(leftovers.is_alive, family)), 5)


def test_a_template_that_dies_is_replaced(run):
    (template,) = told(run("tell(os.getppid())"))
    psutil.Process(template).kill()
    result = run("tell(1)")
    assert (told(result), result.incidents) == ([1], ())


@pytest.mark.skipif(not CAN_SHARE, reason="only Linux shares the loading")
def test_workers_share_one_loading_and_outlive_it():
    def templates_of(runner):
        found = set()
        while len(found) < 2:
            results = list(runner.run([job("tell(os.getppid())")] * 4))
            assert [result.incidents for result in results] == [()] * 4
            found |= {psutil.Process(told(result)[0]) for result in results}
        return found

    with local_workers(workers=2) as runner:
        kept, killed = templates_of(runner)
        loader = kept.parent()
        assert loader == killed.parent() != psutil.Process()
        leftovers.kill([loader, killed])
        (new,) = templates_of(runner) - {kept}
        family = [kept, new, new.parent()]
    assert not any(map(leftovers.is_alive, family))


@needs_confinement
def test_a_notebook_holds_no_way_to_its_template_or_to_another_worker():
    cell = """
import contextlib, stat
for descriptor in range(256):
    with contextlib.suppress(OSError):
        tell(stat.filemode(os.fstat(descriptor).st_mode)[0])
"""
    for result in run_locally([job(cell)] * 4, workers=2):
        assert set(told(result)) == {"c", "-"}  # /dev/null and its report, but no pipe or socket


@pytest.mark.parametrize("share", [CAN_SHARE, False])
def test_workers_that_are_never_used_leave_nothing(tmp_path, monkeypatch, share):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setattr("pipeflow_teach.grading.running.loader.CAN_SHARE", share)
    before = set(psutil.Process().children())
    with local_workers(workers=3):
        family = set(psutil.Process().children()) - before
    assert len(family) == (1 if share else 3)
    assert not any(map(leftovers.is_alive, family)) and list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("victim", ["os.getpid()", "os.getppid()"])
def test_a_kill_from_outside_is_not_blamed_on_the_notebook(run, victim, tmp_path):
    (folder,) = told(run(f"tell(os.environ[{MARKER!r}])"))
    doomed = f"""
if not os.path.exists({str(tmp_path / "killed")!r}):
    open(f"{{{victim}}}.victim", "w")
    time.sleep(15)
tell(1)
"""
    with ThreadPoolExecutor() as thread:
        running = thread.submit(run, doomed)
        (note,) = eventually(lambda: list(Path(folder).glob("*/scratch/*.victim")))
        (tmp_path / "killed").touch()
        psutil.Process(int(note.stem)).kill()
    assert (told(running.result()), running.result().incidents) == ([1], ())


def test_where_orphans_are_not_adopted_they_are_found_by_their_environment(tmp_path):
    command = [sys.executable, "-c", "import sys; print(flush=True); sys.stdin.read()"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with (
        subprocess.Popen(command, env={**os.environ, MARKER: str(tmp_path)}, **pipes) as stray,
        subprocess.Popen(command, env={**os.environ, MARKER: "another"}, **pipes) as other,
    ):
        stray.stdout.readline()
        leftovers.kill_marked(tmp_path)
        assert stray.wait(20) != 0 and other.poll() is None


def test_clearing_up_follows_no_link(tmp_path):
    (tmp_path / "kept").mkdir()
    (tmp_path / "kept/file").touch()
    (tmp_path / "scratch").mkdir()
    (tmp_path / "scratch/link").symlink_to(tmp_path / "kept")
    leftovers.remove_folder(tmp_path / "scratch")
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["file", "kept"]


def test_a_report_that_a_notebook_scribbles_on_stays_bounded_json(run):
    cell = r"""
report = get_ipython().may_run.__self__._reporter._file
for line in [b'\xff', b'["', b'["cell", 99]', b'["cell", -1]', b'["incident", "odd", 1]',
             b'["event", {"a": NaN}]', b'["event", {"a": 1e999}]', b'["event", {"a": "\\ud800"}]',
             b'["event", {"a": ' + b'[' * 500 + b']' * 500 + b'}]', b'["a", ' + b'[' * 10**5]:
    report.write(line + b'\n')
tell("scribbled")
"""
    result = run(cell, "tell('a' * 10**6)", "for n in range(9000): record(str(n) * 99)")
    assert [event["event"] for event in result.events[:3]] == ["start", "told", "0" * 99]
    assert troubles(result) == [(2, Trouble.TOO_MUCH_OUTPUT), (3, Trouble.TOO_MUCH_OUTPUT)]
    assert len(result.to_json()) < 1_100_000


def test_a_beginners_hints_are_not_switched_on(run):
    watchers = "get_ipython().events.callbacks['post_run_cell']"
    modules = told(run(f"tell([type(each).__module__ for each in {watchers}])"))[0]
    assert not any(module.startswith("pipeflow_teach") for module in modules)
