"""The state of a spell of practice, which plain calls and the widget both drive."""

from random import Random

from pipeflow_teach.problems import Problem
from pipeflow_teach.problems.answers import Answer
from pipeflow_teach.problems.frozen import draws_of
from pipeflow_teach.problems.marking import mark_variant
from pipeflow_teach.problems.marks import Outcome, PartMark
from pipeflow_teach.problems.variant import Variant
from pipeflow_teach.workbook import history
from pipeflow_teach.workbook.echo import echo, take_down
from pipeflow_teach.workbook.hints import Hints
from pipeflow_teach.workbook.showing import literal
from pipeflow_teach.workbook.topics import Topic, next_to_try, problems_of

_NOT_A_TRY = (Outcome.NOT_ATTEMPTED, Outcome.UNREADABLE, Outcome.AWAITING_MARKER)
_SIGNS = {"right": "✓ ", "wrong": "✗ ", "help": ""}


class Tutor:
    """One variant at a time, with the marks and the help that it has had. Replies are Markdown."""

    def __init__(self, topic: Topic, seed: int | None) -> None:
        self._random = Random(seed)
        problems = problems_of(topic)
        # A seed promises the same problem to everybody, whatever their record holds.
        first = next_to_try(problems, history.entries() if seed is None else [], self._random)
        self._pool = problems if problems[1:] else problems_of(first.lecture)
        self._pose(first, self._random.randrange(1 << 30) if seed is None else seed)

    def check(self, label: str, value: object) -> str:
        ask = next(ask for ask in self.variant.question.parts if ask.label == label)
        answer = take_down(ask, value, 0)
        is_new, self._answers[label] = answer != self._answers.get(label), answer
        mark = next(m for m in mark_variant(self.variant, self._answers) if m.label == label)
        self.marks[label] = mark
        if mark.outcome is Outcome.AWAITING_MARKER:
            return f"Set your answer beside this one.\n\n{self.solution(label)}"
        reply = verdict_markdown(mark)
        if mark.outcome.earns_marks and ask.kind in ("number", "formula"):
            reply += f" It was read as {echo(ask, answer, 0)[1]}"
        if is_new and mark.outcome not in _NOT_A_TRY:
            if not history.note(self.variant, mark, first_try=label not in self._tried):
                reply += f" (It is not on record: {literal(str(history.record_file()))} is locked.)"
            self._tried.add(label)
        return reply

    def hint(self, label: str) -> str:
        return self._hints.one_more(label, self.variant.hints(label))

    def solution(self, label: str) -> str:
        self._tried.add(label)
        return self.variant.solution(label)

    def new_numbers(self) -> None:
        others = max(len(draws_of(self.variant.problem)) - 1, 1)
        self._pose(self.variant.problem, self.index + 1 + self._random.randrange(others))

    def next_problem(self) -> None:
        others = [problem for problem in self._pool if problem is not self.variant.problem]
        problem = next_to_try(others or self._pool, history.entries(), self._random)
        self._pose(problem, self._random.randrange(1 << 30))

    def _pose(self, problem: Problem, index: int) -> None:
        draws = draws_of(problem)
        self.index = index % len(draws)
        self.variant = Variant(problem, draws[self.index], number=0)
        self.marks: dict[str, PartMark] = {}
        self._answers: dict[str, Answer] = {}
        self._tried: set[str] = set()
        self._hints = Hints()


def tone_of(mark: PartMark) -> str:
    if mark.outcome in _NOT_A_TRY:
        return "help"
    return "right" if mark.outcome.earns_marks else "wrong"


def verdict_markdown(mark: PartMark) -> str:
    return _SIGNS[tone_of(mark)] + literal(mark.message)
