from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from pipeflow_teach.grading.running import Job, local_workers
from pipeflow_teach.workbook.recording import MIME

SOLUTIONS = sorted((Path(__file__).parents[3] / "solutions").glob("*.ipynb"))


@pytest.fixture(scope="module")
def run_jobs():
    with local_workers() as runner:
        yield runner.run


def test_there_are_solutions_to_compare():
    assert SOLUTIONS


@pytest.mark.parametrize("path", SOLUTIONS, ids=lambda path: path.stem)
def test_a_fork_records_exactly_what_a_jupyter_kernel_does(run_jobs, path, tmp_path):
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    bundles = [output.get("data", {}) for cell in code for output in cell.outputs]
    from_kernel = [bundle[MIME] for bundle in bundles if MIME in bundle]

    (result,) = run_jobs([Job(path.stem, tuple(cell.source for cell in code))])

    assert sum(event["event"] == "answer" for event in from_kernel) >= 6
    assert list(result.events) == from_kernel
    assert result.incidents == result.reached_for_keys == ()
