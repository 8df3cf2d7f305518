"""An assignment, and the paper that it gives to one student."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

from pipeflow_teach.errors import InputError
from pipeflow_teach.problems.arguments import need_list
from pipeflow_teach.problems.frozen import draws_of
from pipeflow_teach.problems.identity import variant_index
from pipeflow_teach.problems.marking import mark_variant
from pipeflow_teach.problems.marks import PartMark
from pipeflow_teach.problems.parts import Part
from pipeflow_teach.problems.problem import NAME, Problem
from pipeflow_teach.problems.question import Question
from pipeflow_teach.problems.sheet import Sheet, SheetProblem
from pipeflow_teach.problems.variant import Variant


@dataclass(frozen=True)
class Paper:
    """One student's variants of an assignment's problems."""

    variants: tuple[Variant, ...]

    @property
    def questions(self) -> tuple[Question, ...]:
        return tuple(variant.question for variant in self.variants)

    def hints(self, label: str) -> list[str]:
        return self._holding(label).hints(label)

    def solution(self, label: str) -> str:
        return self._holding(label).solution(label)

    def mark(
        self,
        answers: Mapping[str, object],
        *,
        seed: int = 0,
        tolerances: Mapping[str, float] | None = None,
    ) -> list[PartMark]:
        """A mark for every part, from recorded answers by label.

        `seed` is the one that function answers were recorded with. `tolerances` replaces the
        relative tolerance of the parts that it names.
        """
        return [
            mark
            for variant in self.variants
            for mark in mark_variant(variant, answers, seed=seed, tolerances=tolerances)
        ]

    def _holding(self, label: str) -> Variant:
        return {each: variant for variant in self.variants for each in variant.parts}[label]


@dataclass(frozen=True, eq=False)
class Assignment:
    """Problems in order, under the `name` that a student passes to `start`."""

    name: str
    _: KW_ONLY
    title: str
    problems: Sequence[Problem]

    def __post_init__(self) -> None:
        if not NAME.fullmatch(self.name):
            raise InputError(f"An assignment's name is like 'week_3', but got {self.name!r}.")
        example = 'my_problem, problems()["core_sampler"]'
        need_list(f"problems of {self.name}", self.problems or None, Problem, example)
        if len({problem.id for problem in self.problems}) < len(self.problems):
            raise InputError(f"Two problems of {self.name} have the same id.")

    @cached_property
    def labels(self) -> tuple[str, ...]:
        numbered = enumerate(self.problems, 1)
        return tuple(label for n, problem in numbered for label in problem.wording.labels(n))

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        """Every part, by its label."""
        parts = (part for problem in self.problems for part in problem.parts)
        return dict(zip(self.labels, parts, strict=True))

    @cached_property
    def max_score(self) -> float:
        return sum(part.marks for part in self.parts.values())

    def paper(self, student: str, handout: str = "") -> Paper:
        """The variants that this id picks, on the handout with this label if there is one."""
        variants = []
        for number, problem in enumerate(self.problems, 1):
            draws = draws_of(problem)
            draw = draws[variant_index(student, handout, problem.id, len(draws))]
            variants.append(Variant(problem, draw, number))
        return Paper(tuple(variants))

    def public(self) -> dict[str, object]:
        """Every student's questions as JSON, with no key and no working."""
        problems = []
        for problem in self.problems:
            questions = [Variant(problem, draw).question for draw in draws_of(problem)]
            rows = [(dict(question.printed_values), question.options) for question in questions]
            problems.append(SheetProblem(problem.wording, rows))
        return Sheet(self.name, self.title, problems).to_json()
