"""Read labelled texts from a CSV or TSV file, as a spreadsheet really saves it."""

import os
from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from nlpkit.core.decoding import FilePath, normalize
from nlpkit.core.errors import InputError, NlpkitError, Place, TooLargeError
from nlpkit.core.sheets import Row, Sheet, regularity, split_rows
from nlpkit.text.wordlists import listed

MAX_BYTES = 50_000_000
MAX_TITLE_ROWS = 10
TEXT_HEADINGS = listed("text texte texto message sms review sentence document tweet comment body")
LABEL_HEADINGS = listed("label class category sentiment polarity target tag topic emotion")

Column = str | int | None  # A heading, a number from 1, or None for us to find it.


def read_labelled(
    path: FilePath,
    *,
    text: Column = None,
    label: Column = None,
    header: bool | None = None,
    encoding: str | None = None,
) -> list[tuple[str, str]]:
    """The (text, label) pairs of a file. Say which columns hold them if we cannot tell."""
    if os.path.isfile(path) and os.path.getsize(path) > MAX_BYTES:
        raise TooLargeError(f"{path} is larger than the limit of {MAX_BYTES // 10**6} MB.")
    sheet = Sheet(Path(path), encoding)
    body = "\n" * sheet.declares_delimiter + normalize(sheet.body)  # A line keeps its number.
    cuts = {sign: split_rows(body, sign) for sign in f"\t;,{sheet.delimiter}"}
    delimiter = max(cuts, key=lambda sign: regularity(cuts[sign])[0])
    table = Table([row for row in cuts[delimiter] if _filled(row)], delimiter, str(path))
    return table.examples(text, label, header)


def _filled(row: Row) -> int:
    return sum(map(bool, row.cells))


def _headed(row: Row, column: Column, usual: frozenset[str]) -> list[int]:
    """The columns with the heading that was asked for, or else with one of the usual ones."""
    names = {normalize(column).strip().casefold()} if isinstance(column, str) else usual
    return [n for n, cell in enumerate(row.cells) if cell.casefold() in names]


def _spelt_alike(pairs: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Spreadsheets add capitals unasked, so Spam and spam are one label, spelt as is commoner."""
    ranked = Counter(label for _, label in pairs).most_common()
    spelling = {label.casefold(): label for label, _ in reversed(ranked)}
    return [(text, spelling[label.casefold()]) for text, label in pairs]


@dataclass
class Table:
    """The rows that are not empty: perhaps a title, perhaps headings, and then the examples."""

    rows: list[Row]
    delimiter: str
    source: str
    width: int = 0
    text: int = 0  # The number of the column, from 0.
    label: int = 0
    labels: Counter[str] = field(default_factory=Counter)

    def examples(self, text: Column, label: Column, header: bool | None) -> list[tuple[str, str]]:
        headings = None if header is False else self._take_headings(text, label, bool(header))
        if not self.rows:
            raise NlpkitError(f"{self.source} has no examples.")
        widths = [len(row.raw) for row in self.rows if _filled(row) > 1]
        self.width = len(headings.raw) if headings else min(widths, default=0)
        self.text, self.label = self._columns(headings, text, label)
        self.labels = Counter(row[self.label].casefold() for row in self.rows)
        rows = [line for row in self.rows for line in self._without_stray_quotes(row)]
        if not headings:
            rows = self._without_title(rows)
            rows = rows if header is False else self._without_odd_headings(rows)
        return _spelt_alike([self._example(row) for row in rows])

    def _take_headings(self, text: Column, label: Column, is_there: bool) -> Row | None:
        """Remove the row of headings, and any title above it."""
        top = [row for row in self.rows[:MAX_TITLE_ROWS] if _filled(row) > 1]
        named = [
            row
            for row in top
            if _headed(row, text, TEXT_HEADINGS) and _headed(row, label, LABEL_HEADINGS)
        ]
        is_there = is_there or isinstance(text, str) or isinstance(label, str)
        if not (named or (top and is_there)):
            return None
        headings = (named or top)[0]
        del self.rows[: self.rows.index(headings) + 1]
        return headings

    def _columns(self, headings: Row | None, text: Column, label: Column) -> tuple[int, int]:
        """Failing a heading, the text is the column with most in it, and labels are what recur."""
        rows = [row for row in self.rows if _filled(row) > 1]
        values = {n: [row[n] for row in rows if row[n]] for n in range(min(self.width, 1000))}
        used = [n for n in values if 2 * len(values[n]) > len(rows)]
        if len(used) < 2:
            problem = "Expected a text and a label, with a tab, semicolon or comma between them."
            raise self._error(problem, self.rows[0])
        labels = self._chosen(headings, label, LABEL_HEADINGS)
        texts = self._chosen(headings, text, TEXT_HEADINGS) or [n for n in used if [n] != labels]
        longest = max(texts, key=lambda n: sum(map(len, set(values.get(n, ())))))
        others = [n for n in used if n != longest]
        labels = labels or [n for n in others if len(set(values[n])) < len(values[n])] or others
        if len(labels) > 1 or labels == [longest]:
            problem = "Which column holds the labels? Give label= its heading, or its number."
            raise self._error(problem, headings or self.rows[0])
        return longest, labels[0]

    def _chosen(self, headings: Row | None, column: Column, usual: frozenset[str]) -> list[int]:
        if isinstance(column, int) and 1 <= column <= self.width:
            return [column - 1]
        found = _headed(headings, column, usual) if headings else []
        if column is not None and not (found and isinstance(column, str)):
            raise self._error(f"There is no column {column!r}.", headings or self.rows[0])
        return found

    def _without_stray_quotes(self, row: Row) -> list[Row]:
        """A quoted cell may have several lines. But two stray quotes can swallow whole examples."""
        written = self.delimiter.join(row.raw).split("\n")
        if len(written) == 1:
            return [row]
        parts = enumerate((split_rows(line, self.delimiter)[0] for line in written), row.line)
        lines = [replace(part, line=number) for number, part in parts if _filled(part)]
        whole = [line for line in lines if line[self.text] and line[self.label]]
        examples = [line for line in whole if self.delimiter == "\t" or self._uses(line)]
        return lines if len(examples) > 1 else [row]

    def _uses(self, row: Row) -> int:
        """How many rows have this row's label."""
        return self.labels[row[self.label].casefold()] if row[self.label] else 0

    def _without_title(self, rows: list[Row]) -> list[Row]:
        """A lone cell is a title if it is set apart by an empty row, or stands for no label."""
        start = 0
        for row, below in pairwise(rows[:MAX_TITLE_ROWS]):
            is_apart = below.line > row.line + 1 and self._uses(row) == 0
            if _filled(row) > 1 or not (is_apart or self._uses(row) == 1):
                break
            start += 1
        return rows[start:]

    def _without_odd_headings(self, rows: list[Row]) -> list[Row]:
        """Headings that are not both usual give themselves away by a label that never recurs."""
        titles = next((n for n, row in enumerate(rows) if _filled(row) > 1), 0)
        first, *rest = rows[titles:]
        if self._uses(first) == 1 and len(rest) > 1:
            if _headed(first, None, TEXT_HEADINGS | LABEL_HEADINGS):
                return rest
            if len(rest) > 3 + 10 * sum(self._uses(row) == 1 for row in rest):
                raise self._error("Are these headings? Say header=True or header=False.", first)
        return rows

    def _example(self, row: Row) -> tuple[str, str]:
        if any(row.cells[self.width :]):
            problem = f"Expected {self.width} columns, but found {len(row.raw)}. A text that holds "
            raise self._error(
                f"{problem}{self.delimiter!r} needs a quotation mark at each end.", row
            )
        for name, column in [("label", self.label), ("text", self.text)]:
            if not row[column]:
                advice = "Fill it in, or delete the row."
                raise self._error(f"There is no {name} in column {column + 1}. {advice}", row)
        return row[self.text], row[self.label]

    def _error(self, problem: str, row: Row) -> InputError:
        first_line = self.delimiter.join(row.raw).partition("\n")[0]
        return InputError(problem, Place(first_line, row.line, source=self.source))
