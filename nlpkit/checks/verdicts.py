"""Is an answer right, and how do we say that it is not?"""

import inspect
import math
import pprint
from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any

import numpy as np

from nlpkit.checks import plain
from nlpkit.checks.outcomes import Outcome

Judge = Callable[..., bool]  # Called as judge(got, expected, *args).
MAX_SHOWN = 1500


class CheckFailed(AssertionError):
    """A check that did not pass. `hint` is set when the answers match a known mistake."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(f"{message}\nHint: {hint}" if hint else message)
        self.message, self.hint = message, hint

    def _render_traceback_(self) -> list[str]:
        """IPython shows this in place of a traceback through our code."""
        return str(self).split("\n")


def equal(got: Any, expected: Any, *_: object) -> bool:
    """Equality that forgives float noise, and a tuple or array where a list is expected."""
    got, expected = (it.tolist() if isinstance(it, np.ndarray) else it for it in (got, expected))
    if isinstance(expected, list | tuple):
        same_length = isinstance(got, list | tuple) and len(got) == len(expected)
        return same_length and all(map(equal, got, expected))
    if isinstance(expected, dict):
        same_keys = isinstance(got, dict) and got.keys() == expected.keys()
        return same_keys and all(equal(got[key], expected[key]) for key in expected)
    numbers = all(isinstance(it, int | float | Fraction) for it in (got, expected))
    if numbers and (isinstance(got, float) or isinstance(expected, float)):
        # Relative, since a probability of 1e-30 is not 0. But 0 itself may be reached noisily.
        close = math.isclose(got, expected, rel_tol=1e-7, abs_tol=1e-15 * (expected == 0))
        return close and (not isinstance(expected, int) or round(got) == expected)
    return bool(got == expected)


def is_right(outcome: Outcome, expected: object, args: Sequence[object], judge: Judge) -> bool:
    if outcome.problem:
        return False
    with suppress(ValueError):  # Arrays cannot be compared like this.
        if (outcome.value == expected) is True:  # The usual case, and much the quickest.
            return True
    try:
        got = outcome.value if judge is equal else plain.copy(outcome.value)  # It may be changed.
        return bool(judge(got, expected, *args))
    except Exception:  # An answer of the wrong shape is simply wrong.
        return False


def describe_failure(
    name: str,
    parameters: Sequence[str],
    args: Sequence[object],
    expected: object,
    got: Outcome,
    judge: Judge,
) -> str:
    """The input, what was expected and what came back."""
    if got.error == "NotImplementedError":
        return f"{name} {got.problem}."
    problem = got.problem or "gave a wrong answer"
    rows = list(zip([*parameters, *["input"] * len(args)], args))
    rows.append(
        ("expected" if judge is equal or expected is None else "one right answer", expected)
    )
    rows += [] if got.problem else [("returned", got.value)]
    width = max(len(label) for label, _ in rows) + 4
    lines = [f"  {label}: ".ljust(width) + shown(value, width) for label, value in rows]
    if judge is equal and not got.problem and len(shown(expected)) > 60:
        if where := _first_difference(got.value, expected):
            lines.append(f"  They first differ {where}.")
    elif not got.problem and (reason := _judges_reason(got.value, expected, args, judge)):
        lines.append(f"  {reason}")
    return "\n".join([f"{name} {problem}{'' if problem.endswith('?') else '.'}", *lines])


def _judges_reason(got: object, expected: object, args: Sequence[object], judge: Judge) -> str:
    """A judge may say why an answer is wrong, by raising CheckFailed."""
    try:
        judge(plain.copy(got), expected, *args)
    except Exception as error:
        return error.message if isinstance(error, CheckFailed) else ""
    return ""


def _first_difference(got: Any, expected: Any, path: str = "") -> str:
    """Where to look in two answers that are too long to compare by eye."""
    if isinstance(got, list | tuple) and isinstance(expected, list | tuple):
        got, expected = dict(enumerate(got)), dict(enumerate(expected))
    if isinstance(got, dict) and isinstance(expected, dict):
        for key in {**expected, **got}:
            place = f"{path}[{shown(key)}]"
            if key not in got or key not in expected:
                return (
                    f"at {place}, which {'you lack' if key in expected else 'should not be there'}"
                )
            if not is_right(Outcome(got[key]), expected[key], (), equal):
                return _first_difference(got[key], expected[key], place)
    if isinstance(got, set | frozenset) and isinstance(expected, set | frozenset):
        odd, where = min(got ^ expected, key=repr), f"at {path} " if path else ""
        return f"{where}in that you {'have' if odd in got else 'lack'} {shown(odd)}"
    return f"at {path}: you have {shown(got)}, not {shown(expected)}" if path else ""


def parameters_of(function: Any) -> list[str]:
    try:
        return list(getattr(function, "parameters", None) or inspect.signature(function).parameters)
    except (TypeError, ValueError):
        return []


def shown(value: object, indent: int = 0) -> str:
    try:
        text = pprint.pformat(_tidied(value), width=100 - indent, compact=True, sort_dicts=False)
    except (ValueError, RecursionError):
        text = "(too large to show)"
    text = text if len(text) <= MAX_SHOWN else text[:MAX_SHOWN] + " …"
    return text.replace("\n", "\n" + " " * indent)


class _Written(str):
    __repr__ = str.__str__


def _tidied(value: Any) -> Any:
    """The value with its sets in order, so that it reads the same on every run."""
    if isinstance(value, set | frozenset):
        members = (
            "{" + ", ".join(sorted(repr(_tidied(item)) for item in value)) + "}" if value else ""
        )
        return _Written(
            members if members and isinstance(value, set) else f"{type(value).__name__}({members})"
        )
    if isinstance(value, dict):
        return {_Written(repr(_tidied(key))): _tidied(item) for key, item in value.items()}
    return type(value)(map(_tidied, value)) if type(value) in (list, tuple) else value
