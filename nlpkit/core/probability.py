"""Probabilities as people type and read them. Fractions stay exact, as in an exam answer."""

import math
from fractions import Fraction
from typing import NamedTuple

from nlpkit.core.errors import InputError, Place

Probability = float | Fraction


class Ratio(NamedTuple):
    """A fraction that is not yet reduced, so that the counts can be seen in it."""

    part: Probability
    whole: Probability

    def value(self, exact: bool = False) -> Probability:
        """A Fraction if `exact`, and otherwise a float. A share of nothing is 0."""
        part, whole = self if self.whole else (0, 1)
        return Fraction(part) / Fraction(whole) if exact else float(part / whole)

    def log(self) -> float:
        return math.log(self.part / self.whole) if self.part else -math.inf

    def __str__(self) -> str:
        written = (f"{n:.10g}" if isinstance(n, float) else str(n) for n in self)
        return "/".join(f"({n})" if "/" in n else n for n in written)


def read_probability(text: str, place: Place) -> Probability:
    """Read 1/3 as a Fraction, 0 and 1 as integers, and .25 or 0,25 as a float."""
    value: Probability
    try:
        if "/" in text:
            value = Fraction(text.replace(" ", ""))
        else:
            value = int(text) if text.isdigit() else float(text.replace(",", "."))
    except (ValueError, ZeroDivisionError):
        raise InputError(f"{text!r} is not a probability such as 0.25 or 1/4.", place) from None
    if not 0 <= value <= 1:
        raise InputError(f"A probability lies between 0 and 1, and {text} does not.", place)
    return value


def format_probability(value: Probability) -> str:
    """A fraction as it is, and a float to five significant figures."""
    return f"{value:.5g}" if isinstance(value, float) else str(value)


def log(value: Probability) -> float:
    """The natural logarithm, with log 0 = −∞, of even a fraction too small for a float."""
    if value == 0:
        return -math.inf
    if isinstance(value, Fraction):
        return math.log(value.numerator) - math.log(value.denominator)
    return math.log(value)
