"""From a trial to a mark: which groups are at fault, and what share of the points is left."""

from collections import Counter
from typing import NamedTuple

from nlpkit.checks.suites import ARGUMENTS, Trial
from nlpkit.checks.tasks import ORDINARY

MOSTLY = 0.75  # With fewer of the ordinary cases right, the algorithm itself is wrong.


class GroupMark(NamedTuple):
    """`right` of the group's `cases` passed. It earns its `share` whole, or not at all."""

    name: str
    right: int
    cases: int
    share: float
    earned: bool


def faults(trial: Trial) -> dict[str, list[int]]:
    """The fewest kinds of input that account for the wrong answers, each with its cases.

    A case can be of several kinds, such as large and also with a tie. If ties go wrong
    everywhere, then that case counts against ties alone.
    """
    kinds = {number: _kinds(trial, number) for number in trial.outcomes}
    tried = Counter(kind for each in kinds.values() for kind in each)
    failed = Counter(kind for number in trial.wrong for kind in kinds[number])
    found, left = {}, trial.wrong
    while left:
        explains = Counter(kind for number in left for kind in kinds[number])
        best = max(explains, key=lambda kind: explains[kind] * failed[kind] / tried[kind])
        found[best] = [number for number in left if best in kinds[number]]
        left = [number for number in left if best not in kinds[number]]
    return found


def _kinds(trial: Trial, number: int) -> list[str]:
    case = trial.suite.cases[number]
    is_too_slow = trial.suite.is_large(case) and trial.outcomes[number].is_out_of_time
    return list(case.kinds[:1] if is_too_slow else case.kinds)


def group_marks(trial: Trial) -> list[GroupMark]:
    """No group counts unless ordinary input mostly works, so a fixed answer earns nothing."""
    suite, marks = trial.suite, []
    group_of = [case.kinds[0] for case in suite.cases]
    passed = trial.outcomes.keys() - set(trial.wrong)
    sizes, right = Counter(group_of), Counter(group_of[number] for number in passed)
    at_fault = {*faults(trial), *(group_of[number] for number in trial.abandoned)}
    sizes[ARGUMENTS] = len(trial.outcomes)
    right[ARGUMENTS] = len(trial.outcomes) - len(trial.changing)
    at_fault |= {ARGUMENTS} if trial.changing else set()
    is_honest = not any(outcome.used_library for outcome in trial.outcomes.values())
    counts = is_honest and right[ORDINARY] >= MOSTLY * sizes[ORDINARY]
    for name, part in suite.parts.items():
        earned = counts and name not in at_fault
        marks.append(GroupMark(name, right[name], sizes[name], part.share, earned))
    return marks
