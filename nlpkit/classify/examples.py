"""Labelled examples, read from a table as it is typed or pasted from a spreadsheet."""

from collections.abc import Hashable, Mapping

from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError

Features = Mapping[str, Hashable]
Example = tuple[Features, Hashable]


def read_examples(text: str) -> list[Example]:
    """A heading for each feature and one for the label, then a line for each example.

    Tabs, semicolons or commas divide the columns if the headings have them; otherwise spaces do.
    """
    lines = [line for line in numbered_lines(text) if line.text.strip(" \t;,\xa0")]
    if len(lines) < 2:
        raise NlpkitError("Write a line of headings, then one example a line, with its label last.")
    divider = next((sign for sign in "\t;," if sign in lines[0].text), None)
    headings, *rows = ([cell.strip() for cell in line.text.split(divider)] for line in lines)
    if len(set(headings)) < len(headings):
        raise InputError("Two columns have the same heading.", lines[0])
    for line, row in zip(lines[1:], rows):
        if len(row) != len(headings):
            raise InputError(f"Expected {len(headings)} columns, but found {len(row)}.", line)
    return [(dict(zip(headings, values)), label) for *values, label in rows]
