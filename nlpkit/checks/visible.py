"""The checks that students see and run."""

from collections.abc import Callable

from nlpkit.checks.outcomes import call
from nlpkit.checks.verdicts import (
    CheckFailed,
    Judge,
    describe_failure,
    equal,
    is_right,
    parameters_of,
)


def example(
    function: Callable[..., object],
    *args: object,
    expected: object,
    judge: Judge = equal,
    about: str = "",
) -> None:
    """Check that `function(*args)` gives what is expected, and explain if it does not.

    Where several answers are right, `judge(got, expected, *args)` decides. `about` says in a few
    words what the example tries.
    """
    name = getattr(function, "__name__", "Your function")
    outcome = call(function, args, quiet=False)
    if not is_right(outcome, expected, args, judge):
        message = describe_failure(name, parameters_of(function), args, expected, outcome, judge)
        raise CheckFailed(
            message + (f"\nThis example tries {about}." if about and not outcome.fatal else "")
        )
    print(f"✓ {name}: {about or 'right'}")
