"""The pieces that pictures are made of. Whatever is not Markup is escaped, so text stays text."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from nlpkit.core.errors import InputError
from nlpkit.core.probability import Probability, format_probability

SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Cell(NamedTuple):
    """A table cell with a mark: now, from, best, wrong, faint, unseen or void."""

    content: object
    mark: str = ""


def tag(name: str, *content: object, mark: str = "", **attributes: object) -> Markup:
    """An element. `mark` is its class; `aria_label` is written aria-label."""
    written = "".join(
        f' {key.replace("_", "-")}="{_escaped(value)}"'
        for key, value in {"class": mark or None, **attributes}.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{''.join(map(_escaped, content))}</{name}>")


def join(pieces: Iterable[object], separator: str = "") -> Markup:
    return Markup(_escaped(separator).join(map(_escaped, pieces)))


def _escaped(piece: object) -> str:
    """As a plain string, since joining Markup is slow and a picture has thousands of pieces."""
    return str(piece if type(piece) is Markup else escape(piece))


def grid(
    rows: Iterable[Sequence[object]], header: Sequence[object] = (), style: str = ""
) -> Markup:
    """The one table renderer. Under a header, the first column heads its row."""

    def cell(name: str, given: object) -> Markup:
        content, mark = given if isinstance(given, Cell) else (given, "")
        shown = format_probability(content) if isinstance(content, float | Fraction) else content
        return tag(name, "" if shown is None else shown, mark=mark)

    lines = [tag("tr", *(cell("th", heading) for heading in header))] if header else []
    for first, *rest in rows:
        lines.append(
            tag("tr", cell("th" if header else "td", first), *(cell("td", c) for c in rest))
        )
    return tag("div", tag("table", *lines, mark=style), mark="scroll")


def row(*pictures: Markup) -> Markup:
    """Side by side where there is room, and one under another where there is not."""
    return tag("div", *(tag("div", picture) for picture in pictures if picture), mark="row")


def titled(title: object, picture: Markup) -> Markup:
    return tag("div", title, mark="title") + picture


def note(*text: object) -> Markup:
    return tag("p", *text)


def legend(**meanings: str) -> Markup:
    """What each mark means here. Write `from_` for the mark called from."""
    keys = (tag("span", meaning, mark=mark.rstrip("_")) for mark, meaning in meanings.items())
    return tag("p", join(keys, " "), mark="legend")


def bar(share: Probability) -> Markup:
    """A probability as a length, followed by its value."""
    filled = tag("span", style=f"width:{min(100, 100 * float(share)):.1f}%")
    return tag("span", filled, mark="gauge") + f" {float(share):.3f}"


def problem(error: Exception | str) -> Markup:
    """A mistake in plain words, with a pointer to its place if it has one."""
    if isinstance(error, InputError):
        where = str(error.place)
        content = note(tag("b", f"{where[0].upper()}{where[1:]}: "), error.problem)
        content += tag("pre", error.place.pointer())
    else:
        content = note(error)
    return tag("div", content, mark="problem", role="alert")


def subscript(number: int) -> str:
    return str(number).translate(SUBSCRIPTS)


def braces(members: Iterable[Any]) -> str:
    """A set as it is written on the board, numbers in numerical order."""
    ordered = sorted(
        map(str, members), key=lambda name: (name.rstrip("0123456789"), len(name), name)
    )
    return "{" + ", ".join(ordered) + "}" if ordered else "∅"


def counted(number: float, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def quoted(words: Iterable[str]) -> str:
    return f"“{' '.join(words)}”"
