"""Probabilities as people type and read them. Fractions stay exact, as in an exam answer."""

import math
from fractions import Fraction

from nlpkit.core.errors import InputError, Place

Probability = float | Fraction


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
