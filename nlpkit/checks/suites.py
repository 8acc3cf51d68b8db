"""A task's cases with their answers, and a trial of a student's function on them.

The hidden cases and the practice cases are two suites of one task, drawn from different seeds.
"""

from collections.abc import Callable, Container, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from nlpkit.checks import plain
from nlpkit.checks.outcomes import Answer, Outcome
from nlpkit.checks.tasks import ORDINARY, Task, generated, kinds_of
from nlpkit.checks.verdicts import Judge, equal, is_right
from nlpkit.core.errors import NlpkitError

ARGUMENTS = "arguments left unchanged"
ARGUMENTS_SHARE = 0.1
LEAST_ORDINARY_SHARE = 0.2
HOOKS = ("judge", "explain", "show_input", "show_answer")  # The functions that the coach needs.
BATCH = 16
MOST_REMEMBERED = 10
MOST_STALLS = 3  # Calls that run out of time or crash, before the rest are given up.


@dataclass
class Case:
    """`request` encodes the arguments. `kinds` names its group first, then others that it fits."""

    request: str
    expected: Any
    kinds: Sequence[str]
    accepted: set[str] = field(default_factory=set)  # Right answers seen so far, encoded.

    @cached_property
    def args(self) -> tuple:
        return plain.loads(self.request, trusted=True)


class Part(NamedTuple):
    """A group, without the code that generates it."""

    name: str
    share: float
    hint: str = ""
    large: bool = False


class KnownMistake(NamedTuple):
    """Its hint, and what it does on each case that it gets wrong. Cases go by their numbers."""

    hint: str
    wrong: dict[int, Outcome]
    untried: Container[int] = ()


@dataclass
class Suite:
    """The cases are in the order in which they are tried: ordinary ones first, large ones last."""

    name: str
    cases: list[Case]
    parts: dict[str, Part]
    judge: Judge = equal
    explain: Callable[..., str | None] | None = None
    show_input: Callable[..., object] | None = None
    show_answer: Callable[..., object] | None = None
    new_answer: bool = False
    mistakes: Callable[[], Iterable[KnownMistake]] = tuple

    @classmethod
    def of(cls, name: str, task: Task, cases: Iterable[tuple[str, tuple]]) -> "Suite":
        """Work out the answers to cases, each given with the name of its group."""
        parts, made = _parts(name, task), []
        for group, args in cases:
            expected = plain.copy(task.oracle(*plain.copy(args, trusted=True)))
            kinds = list(dict.fromkeys([group, *kinds_of(args, task.groups)]))
            made.append(Case(plain.dumps(args), expected, kinds))
        made.sort(key=lambda c: (parts[c.kinds[0]].large, c.kinds[0] != ORDINARY, len(c.request)))
        hooks = {hook: getattr(task, hook) for hook in HOOKS}
        return cls(name, made, parts, new_answer=task.new_answer, **hooks)

    def explanation(self, case: Case, outcome: Outcome) -> str:
        """What the lab's `explain` says of a wrong answer. Any data can defeat it."""
        if self.explain is None or outcome.problem or self.is_large(case):
            return ""
        try:
            copies = plain.copy([outcome.value, case.expected, *case.args], trusted=True)
            return str(self.explain(*copies) or "")[:1000]
        except Exception:
            return ""

    def is_large(self, case: Case) -> bool:
        return self.parts[case.kinds[0]].large

    def accepts(self, case: Case, outcome: Outcome) -> bool:
        """A judge can be slow, and a class gives the same few right answers again and again."""
        if self.judge is equal or outcome.problem:
            return is_right(outcome, case.expected, (), equal)
        answer = plain.dumps(outcome.value)
        if answer in case.accepted:
            return True
        if not is_right(outcome, case.expected, case.args, self.judge):
            return False
        if len(case.accepted) < MOST_REMEMBERED:
            case.accepted.add(answer)
        return True


def practice_cases(name: str, task: Task) -> list[tuple[str, tuple]]:
    """The same in every course. `edge_cases` are left out, since they are hidden cases too."""
    return list(generated(task, f"practice cases of {name}"))


def hidden_cases(name: str, task: Task, secret: str) -> list[tuple[str, tuple]]:
    practice = {plain.dumps(args) for _, args in practice_cases(name, task)} if task.groups else ()
    fixed = [(ORDINARY, args) for args in task.edge_cases]
    return [*fixed, *generated(task, f"{secret}/{name}", avoid=practice)]


def _parts(name: str, task: Task) -> dict[str, Part]:
    others = [Part(group.name, group.share, group.hint, group.large) for group in task.groups]
    others += (
        [Part(ARGUMENTS, ARGUMENTS_SHARE)] if task.protect_arguments or task.new_answer else []
    )
    rest = round(1 - sum(part.share for part in others), 6)
    parts = {part.name: part for part in [Part(ORDINARY, rest), *others]}
    if len(parts) <= len(others):
        raise NlpkitError(f"Two groups of {name} have the same name.")
    if rest < LEAST_ORDINARY_SHARE or any(part.share <= 0 for part in others):
        raise NlpkitError(
            f"Each group of {name} needs a share above 0, and together they must leave at least "
            f"{LEAST_ORDINARY_SHARE} for ordinary input. They leave {rest:g}."
        )
    return parts


@dataclass
class Trial:
    """What a function did, by the number of each case that was tried."""

    suite: Suite
    answer: Answer
    outcomes: dict[int, Outcome] = field(default_factory=dict)
    wrong: list[int] = field(default_factory=list)  # The smallest input comes first.
    abandoned: list[int] = field(default_factory=list)  # Not tried, since we gave up before them.

    @property
    def changing(self) -> list[int]:
        """The cases on which it changed an argument, or returned one where that is forbidden."""
        return self.smallest_first(
            number
            for number, outcome in self.outcomes.items()
            if outcome.changed or (outcome.shared and self.suite.new_answer)
        )

    def smallest_first(self, numbers: Iterable[int]) -> list[int]:
        return sorted(numbers, key=lambda number: len(self.suite.cases[number].request))


def try_out(suite: Suite, answer: Answer, until_wrong: bool = False) -> Trial:
    """Try the cases in order. After a call that stalls, others of its kind are passed over."""
    trial, stalls = Trial(suite, answer), 0
    stalling: set[str] = set()
    ahead: list[Outcome] = []  # Of the cases that come next.
    small = [case.request for case in suite.cases if not suite.is_large(case)]
    for number, case in enumerate(suite.cases):
        if stalling.intersection(case.kinds):
            continue
        if not ahead and 0 < number < len(small) and not (stalls or until_wrong):
            ahead = answer.first_outcomes(small[number : number + BATCH])
        outcome = ahead.pop(0) if ahead else answer.outcome(case.request, suite.is_large(case))
        trial.outcomes[number] = outcome
        if suite.accepts(case, outcome):
            continue
        trial.wrong.append(number)
        if outcome.fatal:
            stalls, ahead = stalls + 1, []
            stalling |= {case.kinds[0]} - {ORDINARY}
        is_hopeless = len(trial.wrong) == len(trial.outcomes) or len(suite.parts) == 1
        is_over = is_hopeless or stalls == MOST_STALLS or outcome.used_library
        if until_wrong or (outcome.fatal and is_over):
            later = range(number + 1, len(suite.cases))
            trial.abandoned = [n for n in later if not stalling.intersection(suite.cases[n].kinds)]
            break
    trial.wrong = trial.smallest_first(trial.wrong)
    return trial
