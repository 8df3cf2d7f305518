"""Times `pipeflow grade` on made-up classes, beside `nbgrader autograde` on the same code.

Each figure is of the whole command, with confinement, gradebook and feedback all on. It needs
Linux, to pin a command to its cores. nbgrader is looked for beside this Python, then on PATH.
"""

import argparse
import csv
import json
import os
import shutil
import sys
import tempfile
import time
import zipfile
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import psutil

from benchmarks.timing import report

SOLUTION = Path(__file__).parent.parent / "solutions" / "laminar_flow.ipynb"
PIPEFLOW = (sys.executable, "-m", "pipeflow_teach")
ROUNDS = 5


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_bytes: int


def measure(*command: object, cores: int, folder: Path, watch_memory: bool = False) -> Cost:
    """Memory is the proportional set size of the command and all that it starts."""
    chosen = sorted(os.sched_getaffinity(0))[:cores]
    programs = [str(Path(str(command[0])).parent), os.environ["PATH"]]  # nbgrader calls alembic
    environment = os.environ | {"PATH": ":".join(programs), "JUPYTER_PATH": str(folder / "jupyter")}
    began, peak = time.perf_counter(), 0
    with tempfile.TemporaryFile() as log:
        process = psutil.Popen(
            list(map(str, command)),
            cwd=folder,
            env=environment,
            stdout=log,
            stderr=log,
            preexec_fn=lambda: os.sched_setaffinity(0, chosen),
        )
        while True:
            with suppress(psutil.TimeoutExpired):
                code = process.wait(0.5 if watch_memory else None)
                break
            peak = max(peak, _memory(process))
        if code:
            log.seek(0)
            sys.exit(f"{command} failed:\n{log.read().decode()[-3000:]}")
    return Cost(time.perf_counter() - began, peak)


def _memory(process: psutil.Process) -> int:
    total = 0
    with suppress(psutil.Error):
        for each in [process, *process.children(recursive=True)]:
            with suppress(psutil.Error):
                total += each.memory_full_info().pss
    return total


def submission(number: int) -> dict:
    """The solution notebook under another id. Every third student makes a slip."""
    text = SOLUTION.read_text(encoding="utf-8").replace("your-id", f"me{number:05d}")
    notebook = json.loads(text.replace("64 / Re", "16 / Re") if number % 3 == 0 else text)
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            cell["outputs"] = []
    return notebook


def grade(folder: Path, size: int, *, cores: int, watch_memory: bool = False) -> Cost:
    """Grade a Canvas download of this size into a new course."""
    shutil.rmtree(folder / "course", ignore_errors=True)
    with zipfile.ZipFile(folder / "class.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(size):
            name = f"student_{number}_{10_000 + number}_laminar_flow.ipynb"
            archive.writestr(name, json.dumps(submission(number)))
    command = *PIPEFLOW, "grade", "class.zip", "--jobs", cores, "--require-confinement"
    cost = measure(*command, cores=cores, folder=folder, watch_memory=watch_memory)
    with (folder / "course" / "grades.csv").open(encoding="utf-8", newline="") as file:
        passes = [row for row in csv.DictReader(file) if float(row["score"]) > 15]
    if not len(passes) == len(list(folder.glob("course/feedback/*/*.html"))) == size:
        sys.exit("The class was not graded in full.")
    return cost


def nbgrader_seconds(nbgrader: Path, folder: Path, size: int) -> float:
    """The time that `nbgrader autograde` takes over a class of this size."""
    kernel = {"argv": [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]}
    _write(folder / "jupyter/kernels/bench/kernel.json", kernel | {"display_name": "bench"})
    if not (folder / "release").exists():
        _write(folder / "source/hw/hw.ipynb", _for_nbgrader(0))
        measure(nbgrader, "generate_assignment", "hw", cores=1, folder=folder)
    shutil.rmtree(folder / "submitted", ignore_errors=True)
    for number in range(size):
        _write(folder / f"submitted/s{number}/hw/hw.ipynb", _for_nbgrader(number))
    seconds = measure(nbgrader, "autograde", "hw", "--force", cores=1, folder=folder).seconds
    for path in folder.glob("autograded/*/hw/hw.ipynb"):
        if '"output_type": "error"' in path.read_text(encoding="utf-8"):
            sys.exit("The notebooks did not run cleanly under nbgrader.")
    return seconds


def _for_nbgrader(number: int) -> dict:
    """The same cells, and one test that costs nothing. nbgrader writes no feedback here either."""
    notebook = submission(number)
    notebook["metadata"]["kernelspec"] = {"name": "bench", "display_name": "bench"}
    test = {"cell_type": "code", "id": "test", "source": "assert hw", "execution_count": None}
    notebook["cells"].append(test | {"outputs": []})
    for index, cell in enumerate(notebook["cells"]):
        if cell["cell_type"] == "code":
            is_test = cell["id"] == "test"
            role = {"grade": is_test, "locked": is_test, "solution": not is_test, "task": False}
            role |= {"grade_id": f"cell_{index}", "schema_version": 3}
            cell["metadata"] = {"nbgrader": role | ({"points": 1} if is_test else {})}
    return notebook


def _write(path: Path, data: dict) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(data), encoding="utf-8")


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    beside = shutil.which("nbgrader", path=Path(sys.executable).parent)
    parser.add_argument("--nbgrader", default=beside or shutil.which("nbgrader"))
    parser.add_argument("--size", type=int, default=200, help="the large class is ten times it")
    parser.add_argument("--sample", type=int, default=10, help="students for nbgrader")
    options = parser.parse_args()
    if not options.nbgrader:
        sys.exit("nbgrader was not found. Install it, or give its command with --nbgrader.")
    nbgrader, size, large = Path(options.nbgrader).absolute(), options.size, 10 * options.size
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        grade(folder, 1, cores=2)  # fills the disk's and Matplotlib's caches
        # A shared machine's speed drifts, so each ratio is of two runs that were side by side.
        rounds = []
        for _ in range(ROUNDS):
            first, more = (nbgrader_seconds(nbgrader, folder, n) for n in (1, 1 + options.sample))
            theirs = (more - first) / options.sample  # Its start-up is not held against it.
            one, two = (grade(folder, size, cores=cores).seconds for cores in (1, 2))
            rounds.append((theirs, one, theirs * size / one, one / two))
            print(f"A round: {rounds[-1][2]:.1f}× nbgrader, {one / two:.2f}× on two cores")
        theirs, one, throughput, speed_up = map(median, zip(*rounds, strict=True))
        small, big = (grade(folder, n, cores=2, watch_memory=True) for n in (size, large))
        settings = '[assignments.laminar_flow]\ntolerance_percent = { "1a" = 5 }\n'
        (folder / "course" / "course.toml").write_text(settings, encoding="utf-8")
        again = measure(*PIPEFLOW, "regrade", cores=2, folder=folder).seconds
    growth = big.peak_bytes / small.peak_bytes
    return all(
        [
            report("nbgrader autograde, a student, one core", theirs, "s"),
            report(f"pipeflow grade, {size} students, one core", one, "s"),
            report(f"pipeflow grade, {large} students, two cores", big.seconds, "s"),
            report(f"Peak memory, {size} students, two cores", small.peak_bytes / 2**20, "MB"),
            report("Throughput against nbgrader's, one core", throughput, at_least=20),
            report("Two cores against one", speed_up, at_least=1.7),
            report(f"Time, {large} against {size}", big.seconds / small.seconds, at_most=11),
            report(f"Peak memory, {large} against {size}", growth, at_most=1.5),
            report(f"Regrade of {large} against its first run", again / big.seconds, at_most=1 / 3),
        ]
    )


if __name__ == "__main__":
    sys.exit(not main())
