"""A failing case as a picture: the input in the subject's own form, and the two answers."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from markupsafe import Markup

from nlpkit.checks import plain, verdicts
from nlpkit.checks.marking import GroupMark
from nlpkit.checks.outcomes import Outcome
from nlpkit.viz.markup import Cell, grid, join, legend, note, row, tag, titled
from nlpkit.viz.views import Html, drawn, finish

if TYPE_CHECKING:
    from nlpkit.checks.reviews import Failure

MOST_LINES = 12  # Rows or columns of a table. A longer one is cut down around its wrong cell.
MOST_DRAWN = 4000  # Characters of encoded input or answer. A larger one makes no useful picture.
SHORT = 50  # Characters of an argument that is always written out, since no picture may show it.
ABSENT = object()


def subjects(show: Callable[..., object] | None, *values: object) -> dict[str, object]:
    """What a lab's `show_input` or `show_answer` gives, by title. Any data can defeat it."""
    if show is None or max(len(plain.dumps(value)) for value in values) > MOST_DRAWN:
        return {}
    try:
        given = show(*plain.copy(values, trusted=True))
    except Exception:
        return {}
    return dict(given) if isinstance(given, Mapping) else {"": given} if given is not None else {}


def _drawn(titles: Mapping[str, object]) -> Markup:
    try:
        pictures = [
            titled(title, drawn(it)) if title else drawn(it) for title, it in titles.items()
        ]
    except Exception:
        return Markup()
    return row(*pictures) if pictures else Markup()


def failure_picture(failure: "Failure") -> Markup:
    suite, case, outcome = failure.suite, failure.case, failure.outcome
    first, *trace = failure.headline
    first = f"{first.partition(', at `')[0].rstrip('.')}."  # The trace below has that line.
    parts = [note(tag("b", with_code(first))), _text([line.strip() for line in trace])]
    if outcome.is_unwritten:
        return join(parts)
    given = _drawn(subjects(suite.show_input, *case.args)) if case.args else Markup()
    answers = Markup() if outcome.problem or failure.is_right else _answers(failure)
    values = _text(verdicts.aligned([*failure.inputs, *failure.answers]))
    is_told = answers and suite.judge is verdicts.equal
    reason = note(failure.reason) if failure.reason and not is_told else ""
    if given and answers and len(failure.text.splitlines()) > MOST_LINES // 2:
        folded = tag("details", tag("summary", "The input and both answers, as Python"), values)
        short = [each for each in failure.inputs if len(verdicts.shown(each[1])) <= SHORT]
        return join([*parts, _text(verdicts.aligned(short)), row(given, answers), reason, folded])
    return join([*parts, given, values, reason, answers])


def _answers(failure: "Failure") -> Markup:
    suite, case, got = failure.suite, failure.case, failure.outcome.value
    own = _drawn(subjects(suite.show_answer, got, case.expected, *case.args))
    return own or (_tables(got, case.expected) if suite.judge is verdicts.equal else Markup())


def _text(lines: list[str]) -> Markup:
    return tag("pre", "\n".join(lines), mark="listing wrapped") if lines else Markup()


def with_code(sentence: str) -> Markup:
    """What stands between backquotes is set as code."""
    pieces = re.split(r"`([^`]+)`", sentence)
    return join(tag("code", piece) if n % 2 else piece for n, piece in enumerate(pieces))


def groups_picture(groups: Iterable[GroupMark]) -> Markup:
    def chip(group: GroupMark) -> Markup:
        is_whole = group.right == group.cases
        label = f"{'✓' if is_whole else '✗'} {group.name}: {group.right} of {group.cases}"
        return tag("span", label, mark="piece" if is_whole else "piece wrong")

    return tag("div", *map(chip, groups), mark="pieces")


def compared(got: object, expected: object, *_: object) -> Html | None:
    """Two lists, dicts or tables side by side, with the first wrong cell marked."""
    tables = _tables(got, expected)
    return finish(tables) if tables else None


def _entries(value: Any) -> dict | None:
    value = value.tolist() if isinstance(value, np.ndarray) else value
    if isinstance(value, list):
        return dict(enumerate(value))
    return value if isinstance(value, dict) else None


def _cells(value: Any) -> dict[tuple, Any] | None:
    """A table by (row, column): from a dict with pairs as keys, or from rows within rows."""
    entries = _entries(value)
    if entries is None or all(isinstance(key, tuple) and len(key) == 2 for key in entries):
        return entries
    rows = {key: _entries(inner) for key, inner in entries.items()}
    if any(inner is None for inner in rows.values()):
        return None
    return {(a, b): cell for a, inner in rows.items() for b, cell in (inner or {}).items()}


def _first_wrong(mine: dict, right: dict) -> Any:
    for key in {**right, **mine}:
        is_shared = key in mine and key in right
        if not (
            is_shared and verdicts.is_right(Outcome(mine[key]), right[key], (), verdicts.equal)
        ):
            return key
    return ABSENT


def _tables(got: Any, expected: Any) -> Markup:
    mine, right = _cells(got), _cells(expected)
    if mine is not None and right and (wrong := _first_wrong(mine, right)) is not ABSENT:
        places = [*right, *mine]
        rows, columns = (_around([p[axis] for p in places], wrong[axis]) for axis in (0, 1))

        def table(cells: dict, mark: str) -> Markup:
            body = [
                [_short(a), *(_cell(cells, (a, b), wrong, mark) for b in columns)] for a in rows
            ]
            return grid(body, ["", *map(_short, columns)], "sheet")

        tables = titled("Yours", table(mine, "wrong")), titled("Right", table(right, "best"))
        return row(*tables) + legend(wrong="your first wrong cell")
    mine, right = _entries(got), _entries(expected)
    if mine is None or not right or (wrong := _first_wrong(mine, right)) is ABSENT:
        return Markup()
    body = [
        [_short(key), _cell(mine, key, wrong, "wrong"), _cell(right, key, wrong, "best")]
        for key in _around([*right, *mine], wrong)
    ]
    header = ["key" if isinstance(expected, dict) else "position", "yours", "right"]
    return grid(body, header, "sheet") + legend(wrong="your first wrong entry")


def _around(keys: list, centre: object) -> list:
    keys = list(dict.fromkeys(keys))
    keys = sorted(keys) if all(type(key) is int for key in keys) else keys
    start = max(0, min(keys.index(centre) - MOST_LINES // 2, len(keys) - MOST_LINES))
    return keys[start : start + MOST_LINES]


def _cell(cells: dict, key: object, wrong: object, mark: str) -> Cell:
    if key == wrong:
        return Cell(_short(cells[key], 8) if key in cells else "no entry", mark)
    return Cell(_short(cells[key]) if key in cells else "")


def _short(value: object, digits: int = 4) -> str:
    if isinstance(value, float):
        return f"{value:.{digits}g}"
    text = value if isinstance(value, str) and value.strip() else verdicts.shown(value)
    text = " ".join(text.split())
    return text if len(text) <= 40 else text[:39] + "…"
