"""The teaching plan. Its only copy is the manual's page, whose tables are read here."""

import re
from typing import NamedTuple

from nlpkit.core.decoding import read_text
from nlpkit.core.materials import TEACHING_PLAN


class Lecture(NamedTuple):
    """`sections` are headings of the lesson with the number `lesson`."""

    number: str
    title: str
    lesson: str
    sections: list[str]
    labs: list[str]


def teaching_plan() -> dict[str, list[Lecture]]:
    """The lectures under the title of each module."""
    _, *parts = re.split(r"(?m)^## (Module .*)$", read_text(TEACHING_PLAN))
    return {title: _lectures(table) for title, table in zip(parts[::2], parts[1::2])}


def _lectures(table: str) -> list[Lecture]:
    lines = [line for line in table.split("\n") if line.startswith("|")][2:]
    rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines)
    return [
        Lecture(number, title, lesson, sections.split(" · "), re.findall(r"`(\w+)`", labs))
        for number, title, lesson, sections, labs in rows
    ]
