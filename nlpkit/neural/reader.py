"""Weights, inputs and vectors, as they are typed or passed in."""

import re
from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np

from nlpkit.core.decoding import normalize, plain_number
from nlpkit.core.errors import InputError, NlpkitError, Place, TooLargeError
from nlpkit.neural.layers import Weights
from nlpkit.tagging.tables import read_cells

LARGEST, MAX_CHARACTERS = 1e12, 20_000
NUMBER = re.compile(r"[-+]?(?:\d{1,9}/\d{1,9}|(?:\d{1,9}|\d{0,9}\.\d{1,20})(?:[eE][-+]?\d{1,2})?)")
Table = dict[str, Mapping[str, float]]


def read_number(text: str, place: Place) -> float:
    plain = plain_number(text)
    if not NUMBER.fullmatch(plain) or not int(plain.partition("/")[2] or 1):
        raise InputError(f"{text!r} is not a number such as 2, -0.5 or 1/4.", place)
    return float(Fraction(plain))


def read_numbers(text: str, name: str) -> Table:
    """A line of headings, then a named row of numbers on each line."""
    if len(normalize(text)) > MAX_CHARACTERS:
        raise TooLargeError(f"A typed table may have at most {MAX_CHARACTERS:,} characters.")
    table = read_cells(text, name, read_number)[0]
    if not (table and all(table.values())):
        raise NlpkitError(f"The table of {name} has no numbers.")
    return table


def read_layers(hidden: str, output: str) -> tuple[Weights, tuple[list[str], list[str], list[str]]]:
    """The weights, and the names of the units. Without a column called bias, biases are 0."""
    first, second = read_numbers(hidden, "hidden"), read_numbers(output, "output")
    inputs, units = _sources(first), list(first)
    if not inputs:
        raise NlpkitError("The hidden table needs a column for at least one input.")
    if len(second) > 1 or set(_sources(second)) != set(units):
        problem = f"Expected one row, with a column for each of {', '.join(units)}."
        raise InputError(problem, Place(normalize(output).split("\n")[0], 1, source="output"))
    weights = {}
    for n, table, sources in [(1, first, inputs), (2, second, units)]:
        weights[f"W{n}"] = np.array([[row[name] for row in table.values()] for name in sources])
        biases = ([w for name, w in row.items() if name not in sources] for row in table.values())
        weights[f"b{n}"] = np.array([sum(bias) for bias in biases])
    return weights, (inputs, units, list(second))


def _sources(table: Table) -> list[str]:
    return [name for name in next(iter(table.values())) if name.lower() != "bias"]


def read_inputs(text: str, names: Sequence[str]) -> list[float]:
    """A word sets its input to 1, and x1=0.5 to any number. Other words are passed over."""
    text, values = normalize(text), dict.fromkeys(names, 0.0)
    for item in re.finditer(r"([^\s=,;]+)(?:\s*=\s*([^\s;]*?),?(?![^\s;]))?", text):
        name, number, place = item[1], item[2], Place(text, source="inputs").at(item.start())
        if name in values:
            values[name] = 1 if number is None else read_number(number, place.at(item.start(2)))
        elif number is not None or NUMBER.fullmatch(name):
            raise InputError(f"Name one of the inputs, as in {names[0]}=0.5.", place)
    return list(values.values())


def as_array(numbers: object, name: str, shape: tuple[int | None, ...]) -> np.ndarray:
    """A copy as floats, of the given shape. None stands for any length but 0."""
    try:
        array = np.array(numbers, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise NlpkitError(f"{name} must be numbers, in rows of equal length.") from None
    fits = all(n and wanted in (n, None) for n, wanted in zip(array.shape, shape))
    if array.ndim != len(shape) or not fits:
        expected = str(shape).replace("None", "n")
        raise NlpkitError(f"{name} must have the shape {expected}, not {array.shape}.")
    if not (np.abs(array) <= LARGEST).all():
        raise NlpkitError(f"{name} must be numbers between −{LARGEST:g} and {LARGEST:g}.")
    return array
