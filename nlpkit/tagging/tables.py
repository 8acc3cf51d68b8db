"""Read a table of probabilities as it is typed, or pasted from a spreadsheet or Markdown."""

import re
from collections.abc import Callable, Mapping
from numbers import Real
from typing import TypeVar

from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError, Place
from nlpkit.core.probability import Probability, format_probability, read_probability

Distribution = Mapping[str, Probability]
Number = TypeVar("Number")
TOLERANCE = 1e-6


def read_table(text: str, name: str) -> tuple[dict[str, Distribution], dict[str, Place]]:
    """Each row as a distribution over the column headings, and where each row stands."""
    rows, places = read_cells(text, name, read_probability)
    for label, row in rows.items():
        if problem := fault_in(row):
            raise InputError(f"The row for {label} {problem}", places[label])
    return rows, places


def read_cells(
    text: str, name: str, read: Callable[[str, Place], Number]
) -> tuple[dict[str, Mapping[str, Number]], dict[str, Place]]:
    """Each row's numbers by their column headings, and where each row stands."""
    lines = [line for line in numbered_lines(text, name) if not line.text.lstrip().startswith("#")]
    lines = [line for line in lines if line.text.strip(" \t\xa0|:;,-")]
    if len(lines) < 2:
        raise NlpkitError(
            f"The table of {name} needs a line of headings, then a line for each row."
        )
    commas = not any(re.search(r"[^,\s]\s+[^,\s]|[|;]", line.text) for line in lines)
    cell = re.compile(r"[^\s,]+" if commas else r"[^\s|;]+")
    header, *body = [
        [(m[0], line.at(m.start())) for m in cell.finditer(line.text)] for line in lines
    ]
    if sum(len(row) == len(header) for row in body) > len(body) / 2:
        header = header[1:]  # The corner cell has a heading too.
    columns = [heading for heading, _ in header]
    for index, (heading, place) in enumerate(header):
        if heading in columns[:index]:
            raise InputError(f"There are two columns for {heading}.", place)
    rows: dict[str, Mapping[str, Number]] = {}
    places = {}
    for (label, place), *cells in body:
        if label in rows:
            raise InputError(f"There are two rows for {label}.", place)
        if len(cells) != len(columns):
            problem = f"Expected a name, then one number for each of {', '.join(columns)}."
            raise InputError(problem, place)
        rows[label] = {column: read(*cell) for column, cell in zip(columns, cells)}
        places[label] = place
    return rows, places


def fault_in(distribution: Distribution) -> str:
    """Why this is not a probability distribution, or nothing if it is one."""
    if not isinstance(distribution, Mapping):
        return f"must be a dict from each outcome to its probability, not {distribution!r:.60}."
    for outcome, value in distribution.items():
        if not isinstance(value, Real) or not 0 <= value <= 1:
            return f"gives {outcome} the value {value!r}, which is not a probability."
    total = sum(distribution.values())
    if abs(float(total) - 1) <= TOLERANCE:
        return ""
    advice = (
        " Write rounded values as fractions, such as 1/3." if abs(float(total) - 1) < 0.03 else ""
    )
    return f"sums to {format_probability(total)}, not 1.{advice}"
