"""How a lab's author writes down its hidden cases (cases.py) and known mistakes (mistakes.py)."""

import math
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from random import Random

from nlpkit.checks import plain
from nlpkit.checks.verdicts import Judge, equal
from nlpkit.core.errors import NlpkitError

LARGEST_SIZE = 8
ORDINARY = "ordinary input"
TRIES = 300  # Of a generator, for one case that is ordinary.
TRIES_FOR_NEW = 4  # For one that is also new. A group such as "empty input" has few to give.
Generator = Callable[[Random, int], tuple]


@dataclass(frozen=True)
class Group:
    """One kind of input that is not ordinary, with its `share` of the task's hidden points.

    `generate(rng, size)` makes its `count` cases. `hint` states the rule for this kind, and is
    shown to a student whose code fails on it while ordinary input works. `when(*args)` says
    whether a case from anywhere else is of this kind too, so that one fault costs one share.
    The cases of a `large` group come last, and running out of time on them means "too slow".
    """

    name: str
    generate: Generator
    hint: str = ""
    _: KW_ONLY
    when: Callable[..., object] | None = None
    share: float = 0.1
    count: int = 8
    large: bool = False


@dataclass(frozen=True)
class Task:
    """`oracle` gives a right answer. Each case is a tuple of arguments.

    `generate(rng, size)` makes `count` ordinary cases, with `size` rising from 1 to 8. It must
    draw only on `rng`, and never on the order of a set. Where several answers are right,
    `judge(got, expected, *args)` decides. With no `groups`, a task gets all its points or none.

    `protect_arguments` makes it a fault to change an argument, and `new_answer` also to
    return one.

    `explain(got, expected, *args)` says in the subject's terms what is wrong with an answer.
    `show_input(*args)` and `show_answer(got, expected, *args)` each give something to draw, or
    a dict of such things by their titles.
    """

    oracle: Callable[..., object]
    _: KW_ONLY
    edge_cases: Sequence[tuple] = ()
    generate: Generator | None = None
    judge: Judge = equal
    count: int = 40
    groups: Sequence[Group] = ()
    protect_arguments: bool = False
    new_answer: bool = False
    explain: Callable[..., str | None] | None = None
    show_input: Callable[..., object] | None = None
    show_answer: Callable[..., object] | None = None

    def cases(self, seed: str) -> list[tuple]:
        return [*self.edge_cases, *(args for _, args in generated(self, seed))]


def generated(task: Task, seed: str, avoid: Container[str] = ()) -> Iterator[tuple[str, tuple]]:
    """Each generated case, with the name of its group. `avoid` holds cases in encoded form."""
    if not task.groups:
        rng = Random(seed)
        if task.generate:
            for n in range(task.count):
                yield ORDINARY, task.generate(rng, 1 + n * LARGEST_SIZE // task.count)
        return
    if task.generate is None:
        raise NlpkitError("A task with groups needs `generate`, for its ordinary cases.")
    ordinary = Group(ORDINARY, _only_ordinary(task.generate, task.groups), count=task.count)
    for group in ordinary, *task.groups:
        rng, seen = Random(f"{seed}/{group.name}"), set()
        for size in _sizes(group.count):
            for _ in range(TRIES_FOR_NEW):
                args = group.generate(rng, size)
                encoded = plain.dumps(args)
                if encoded not in seen and encoded not in avoid:
                    break
            if encoded not in seen and not (group is ordinary and encoded in avoid):
                seen.add(encoded)
                yield group.name, args


def _sizes(count: int) -> list[int]:
    """Evenly spaced, and ending at the largest, however few there are."""
    return [math.ceil((n + 1) * LARGEST_SIZE / count) for n in range(count)]


def _only_ordinary(generate: Generator, groups: Sequence[Group]) -> Generator:
    def draw(rng: Random, size: int) -> tuple:
        for _ in range(TRIES):
            args = generate(rng, size)
            if not (kinds := kinds_of(args, groups)):
                return args
        raise NlpkitError(
            f"At size {size}, `generate` makes no ordinary case: they are all of a kind such as "
            f"{kinds[0]!r}."
        )

    return draw


def kinds_of(args: tuple, groups: Sequence[Group]) -> list[str]:
    return [group.name for group in groups if group.when and group.when(*args)]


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
