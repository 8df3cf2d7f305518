"""A student's questions and worked solutions as HTML.

Turning LaTeX into MathML costs more than all the rest of marking and feedback. So each variant is
typeset once for the class, and kept in the gradebook under the hash of its text.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from importlib.metadata import version

from markupsafe import Markup

from pipeflow_teach.grading.course import Course
from pipeflow_teach.grading.records import Identity, fingerprint
from pipeflow_teach.grading.reports.pages import typeset
from pipeflow_teach.problems.variant import Draw, Variant

_VARIANTS_IN_MEMORY = 2500


@dataclass(frozen=True)
class TypesetQuestion:
    """`prompts` and `solutions` are by label. There are no solutions if the course hides them."""

    title: str
    statement: Markup
    prompts: dict[str, Markup]
    solutions: dict[str, Markup]


class Typesetter:
    def __init__(self, course: Course) -> None:
        self._course, self._release = course, version("pipeflow_teach")
        self._question = lru_cache(_VARIANTS_IN_MEMORY)(self._typeset)

    def prepare(self, likely: Identity) -> None:
        """Use an idle moment on the questions that a notebook will probably turn out to have."""
        if assignment := self._course.assignments.get(likely.assignment):
            self.questions([likely] * len(assignment.problems))

    def questions(self, numbers: Sequence[Identity]) -> list[TypesetQuestion]:
        """Each question of an assignment, with the numbers of the identity in its place."""
        papers = {
            who: self._course.assignments[who.assignment].paper(who.student, who.handout)
            for who in set(numbers)
        }
        questions = []
        for index, who in enumerate(numbers):
            draw = papers[who].variants[index].draw
            values = tuple(draw.printed_values.items())
            questions.append(self._question(who.assignment, index, values, draw.order))
        return questions

    def _typeset(
        self, name: str, index: int, values: tuple[tuple[str, float], ...], order: tuple[int, ...]
    ) -> TypesetQuestion:
        problem, book = self._course.assignments[name].problems[index], self._course.book
        variant = Variant(problem, Draw(dict(values), order), index + 1)
        labels, question = list(variant.parts), variant.question
        texts = [question.statement, *(ask.markdown() for ask in question.parts)]
        if self._course.config.rules(name).show_solutions:
            texts += map(variant.solution, labels)
        key = fingerprint(self._release, *texts)
        if (html := book.typeset(key)) is None:
            book.add_typeset(key, html := [typeset(text) for text in texts])
        statement, *rest = map(Markup, html)
        prompts, solutions = rest[: len(labels)], rest[len(labels) :]
        return TypesetQuestion(
            question.title,
            statement,
            dict(zip(labels, prompts, strict=True)),
            dict(zip(labels, solutions, strict=False)),
        )
