"""What users pass to an algorithm. Each check names the argument at fault."""

import math
from collections.abc import Iterable
from numbers import Integral, Real
from typing import Any

from nlpkit.core.errors import NlpkitError


def require_whole(least: int, most: float = math.inf, /, **settings: Any) -> None:
    for name, value in settings.items():
        if not (isinstance(value, Integral) and least <= int(value) <= most):
            span = f" from {least} to {most:,}" if most < math.inf else f", {least} or more"
            raise NlpkitError(f"{name} must be a whole number{span}, not {value!r}.")


def require_positive(**settings: Any) -> None:
    for name, value in settings.items():
        if (
            isinstance(value, bool)
            or not isinstance(value, Real)
            or value <= 0
            or not value < 1e100
        ):
            raise NlpkitError(f"{name} must be a number above 0, not {value!r}.")


def require_number(name: str, value: Any, low: float = -math.inf, high: float = math.inf) -> None:
    if not (isinstance(value, Real) and math.isfinite(value) and low <= float(value) <= high):
        span = f" from {low} to {high}" if high < math.inf else f" of {low} or more" * (low == 0)
        raise NlpkitError(f"{name} should be a number{span}, not {value!r}.")


def as_words(words: str | Iterable[str]) -> list[str]:
    """A list of words. A string is split at its spaces."""
    return words.split() if isinstance(words, str) else list(words)
