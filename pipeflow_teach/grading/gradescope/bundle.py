"""Packs this very package, the course's problems and its settings as a Gradescope autograder."""

import zipfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

import pipeflow_teach
from pipeflow_teach.grading.course import SETTINGS, Course
from pipeflow_teach.problems import Assignment, Written
from pipeflow_teach.saving import replacing

ASSIGNMENT_FILE = "assignment.txt"
_SCRIPTS = ("setup.sh", "run_autograder")


def write_autograder(course: Course, assignment: Assignment, path: Path) -> None:
    package = Path(pipeflow_teach.__file__).parent
    # JupyterLab is a large part of the download, and a grader never opens it.
    needs = [
        need
        for need in metadata.requires("pipeflow_teach") or ()
        if "extra ==" not in need and not need.startswith("jupyterlab")
    ]
    with replacing(path) as draft, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in _SCRIPTS:
            script = zipfile.ZipInfo(name)
            script.create_system, script.external_attr = 3, 0o100755 << 16
            # Read as text, so that a checkout on Windows leaves no carriage returns in it.
            archive.writestr(script, Path(__file__).with_name(name).read_text(encoding="utf-8"))
        archive.writestr("requirements.txt", "\n".join(needs) + "\n")
        release = metadata.version("pipeflow_teach")
        about = f"Metadata-Version: 2.1\nName: pipeflow_teach\nVersion: {release}\n"
        archive.writestr(f"pipeflow_teach-{release}.dist-info/METADATA", about)
        archive.writestr(ASSIGNMENT_FILE, assignment.name)
        for file in _files_in(package):
            archive.writestr(file.relative_to(package.parent).as_posix(), file.read_bytes())
        folders = course.folder / "problems", course.folder / "handouts" / assignment.name
        for file in course.folder / SETTINGS, *_files_in(*folders):
            name = file.relative_to(course.folder).as_posix()
            archive.writestr(f"course/{name}", file.read_bytes())


def automatic_marks(assignment: Assignment) -> float:
    return sum(part.marks for part in assignment.parts.values() if not isinstance(part, Written))


def _files_in(*folders: Path) -> Iterator[Path]:
    for path in sorted(path for folder in folders for path in folder.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            yield path
