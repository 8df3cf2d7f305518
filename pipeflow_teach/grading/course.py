"""A course folder, open: its gradebook, its settings and its assignments."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from pipeflow_teach import bank
from pipeflow_teach.errors import InputError
from pipeflow_teach.grading.gradebook import Gradebook, open_gradebook
from pipeflow_teach.grading.reading.config import TEMPLATE, Config, read_config
from pipeflow_teach.problems import Assignment
from pipeflow_teach.problems.course import course_assignments
from pipeflow_teach.problems.sheet import sheet_name
from pipeflow_teach.saving import write_text

GRADEBOOK = "gradebook.sqlite"
SETTINGS = "course.toml"


@dataclass(frozen=True)
class Course:
    """`own` names the instructor's assignments. `handouts` holds each assignment's labels."""

    folder: Path
    book: Gradebook
    config: Config
    assignments: Mapping[str, Assignment]
    own: tuple[str, ...]
    handouts: Mapping[str, list[str]]

    def assignment(self, name: str) -> Assignment:
        if name not in self.assignments:
            known = ", ".join(self.assignments)
            raise InputError(f"There is no assignment called {name!r}. There are: {known}.")
        return self.assignments[name]


@contextmanager
def open_course(
    folder: Path, *, create: bool = False, waiting: Callable[[], object] = lambda: None
) -> Iterator[Course]:
    """The course, for this process alone. `waiting` is called if another grader has it first."""
    if not create and not (folder / GRADEBOOK).is_file():
        raise InputError(
            f"{folder} has no gradebook. Run `pipeflow grade` first, or name the course's folder "
            "with --course."
        )
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"The course folder {folder} cannot be made: {error.strerror}.") from None
    with open_gradebook(folder / GRADEBOOK, waiting) as book:
        if not (folder / SETTINGS).exists():
            write_text(folder / SETTINGS, TEMPLATE)
        own = course_assignments(folder)
        assignments = bank.assignments() | own
        labels = {name: assignment.labels for name, assignment in assignments.items()}
        config = read_config(folder / SETTINGS, labels)
        yield Course(folder, book, config, assignments, tuple(own), _handouts(folder, assignments))


def _handouts(folder: Path, assignments: Mapping[str, Assignment]) -> dict[str, list[str]]:
    """Refuses to go on if an assignment no longer asks what a handout of it asked."""
    if any(folder.glob(f"handouts/*/*/{sheet_name('*')}")):
        from pipeflow_teach.workbook.handouts import broken_promises  # slow to load

        if broken := next(broken_promises(folder, assignments), None):
            raise InputError(broken)
    return {
        name: sorted(path.name for path in folder.glob(f"handouts/{name}/*") if path.is_dir())
        for name in assignments
    }
