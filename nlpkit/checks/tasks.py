"""How a lab's author writes down its hidden cases (cases.py) and known mistakes (mistakes.py)."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from random import Random

from nlpkit.checks.verdicts import Judge, equal
from nlpkit.core.errors import NlpkitError

LARGEST_SIZE = 8


@dataclass(frozen=True)
class Task:
    """`oracle` gives a right answer. Each case is a tuple of arguments.

    `generate(rng, size)` makes `count` more cases, with `size` rising from 1 to 8. It must draw
    only on `rng`, and never on the order of a set. Where several answers are right,
    `judge(got, expected, *args)` decides.
    """

    oracle: Callable[..., object]
    _: KW_ONLY
    edge_cases: Sequence[tuple] = ()
    generate: Callable[[Random, int], tuple] | None = None
    judge: Judge = equal
    count: int = 40

    def cases(self, seed: str) -> list[tuple]:
        rng, sizes = Random(seed), (1 + n * LARGEST_SIZE // self.count for n in range(self.count))
        return [*self.edge_cases, *(self.generate(rng, size) for size in sizes if self.generate)]


@dataclass(frozen=True)
class Mistake:
    """A wrong implementation of a task, and the hint for students whose answers match it.

    Write it as `edits` to the lab's solution cell, from old text to new, or as whole `code`.
    """

    task: str
    hint: str
    edits: Mapping[str, str] = field(default_factory=dict)
    _: KW_ONLY
    code: str = ""

    def applied_to(self, solution: str) -> str:
        for old, new in self.edits.items():
            if solution.count(old) != 1:
                raise NlpkitError(
                    f"A mistake for {self.task} edits {old!r}, which must occur once in the "
                    f"solution but occurs {solution.count(old)} times."
                )
            solution = solution.replace(old, new)
        return self.code or solution
