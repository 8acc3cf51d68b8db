"""Sheets for the grader: those that it reads, and the cells that it writes."""

from nlpkit.core.sheets import Row, Sheet

__all__ = ["Row", "Sheet", "as_text", "number"]


def as_text(value: str) -> str:
    """A leading apostrophe stops a spreadsheet from taking a cell for a formula."""
    return f"'{value}" if value.lstrip()[:1] in tuple("=+-@") else value


def number(value: float | None) -> str:
    """No mark is an empty cell, never 0."""
    return "" if value is None else f"{round(value, 4) + 0:.10g}"
