"""The hidden checks of a lab. Their cases and mistakes stay in the instructor's course folder."""

from collections.abc import Callable
from contextvars import ContextVar

from nlpkit.checks.authored import AuthoredChecks, found_on_disk
from nlpkit.checks.outcomes import NOTEBOOK_SECONDS, as_answer
from nlpkit.checks.reviews import Review, review
from nlpkit.checks.suites import try_out
from nlpkit.checks.verdicts import CheckFailed
from nlpkit.core.errors import NlpkitError

in_use: ContextVar[AuthoredChecks | None] = ContextVar("in_use", default=None)  # Set by the grader.


class HiddenFailure(CheckFailed):
    """It carries the whole review, and the points that are still earned, for the feedback page."""

    def __init__(self, found: Review, points: float) -> None:
        assert found.failure
        super().__init__("\n".join(filter(None, [found.failure.text, found.remark])), found.hint)
        self.review, self.points = found, points


class PartialCredit(float):
    """The value of a test cell that earns some of its points."""

    failure: HiddenFailure


def hidden(lab: str, task: str, function: Callable[..., object]) -> float | None:
    """Run the hidden cases of a task. This belongs between a test cell's hidden-test markers.

    As the cell's last line, it gives the points earned if only some groups of cases pass.
    """
    checks = in_use.get() or found_on_disk(lab)
    if checks is None:
        raise NlpkitError(
            f"The hidden cases of {lab} are not here: only its course folder has them."
        )
    suite = checks.hidden(task)
    seconds = checks.seconds if len(suite.parts) > 1 else max(checks.seconds, NOTEBOOK_SECONDS)
    found = review(try_out(suite, as_answer(function, seconds)))
    if not found.failure:
        return None
    points = round(found.share * (checks.points_of(task) or 0), 4) if found.share else 0
    failure = HiddenFailure(found, points)
    if not points:
        raise failure
    print(failure)
    credit = PartialCredit(points)
    credit.failure = failure
    return credit
