"""XML as an outline with the reach of a path marked, and annotations as bars under their text."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import pairwise
from xml.etree.ElementTree import Element

from markupsafe import Markup

from nlpkit.annotation.paths import PathStep, Selection, XMLDocument
from nlpkit.annotation.standoff import AnnotatedText, Annotation
from nlpkit.core.xml import local_name
from nlpkit.viz.markup import counted, grid, join, legend, note, row, tag
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_ELEMENTS, MAX_HITS, MAX_CHARACTERS, MAX_LANES = 40, 8, 160, 12


def _brief(text: str, width: int = 50) -> str:
    text = " ".join(text.split())
    return text if len(text) <= width else text[: width - 1] + "…"


def _outline(document: XMLDocument, marks: Mapping[Element, str]) -> Markup:
    def line(element: Element, address: str) -> Markup:
        attributes = "".join(f' {local_name(name)}="{value}"' for name, value in element.items())
        name = tag("b", local_name(element.tag)) + (f" {_brief(attributes)}" if attributes else "")
        own = " ".join([element.text or "", *(child.tail or "" for child in element)])
        chip = tag("span", name, mark=f"chip {marks.get(element, '')}")
        indent = f"padding-left:{1.4 * (address.count('/') - 1):.1f}em"
        return tag("div", chip, " ", tag("i", _brief(own)), style=indent)

    lines = list(document.addresses.items())
    extra = len(lines) - MAX_ELEMENTS
    rest = note(f"… and {counted(extra, 'more element')}.") if extra > 0 else Markup()
    return join(line(*each) for each in lines[:MAX_ELEMENTS]) + rest


@draw.register
def _(document: XMLDocument) -> Markup:
    return _outline(document, {})


def _hits(selection: Selection) -> Markup:
    ranked, addresses = selection.ranked[:MAX_HITS], selection.document.addresses
    columns = 3 if any(score for _, score in ranked) else 2
    rows = [[addresses[e], _brief(" ".join(e.itertext()), 36), f"{s:.3f}"] for e, s in ranked]
    header = ["element", "text", "score"][:columns]
    return grid([cells[:columns] for cells in rows], header, "left") if rows else Markup()


def _summary(selection: Selection) -> str:
    size, path = len(selection.elements), "".join(move.text for move in selection.moves)
    cut = f" Here are {MAX_HITS}." if size > MAX_HITS else ""
    return f"{path} selects {counted(size, 'element') if size else 'nothing'}.{cut}"


def _outcome(selection: Selection) -> Markup:
    if len(selection.document.addresses) > MAX_ELEMENTS:
        return _hits(selection)
    return row(
        _outline(selection.document, dict.fromkeys(selection.elements, "best")), _hits(selection)
    )


@draw.register
def _(selection: Selection) -> Markup:
    return note(_summary(selection)) + _outcome(selection)


def _caption(step: PathStep, first: bool) -> str:
    move, context, found = step
    origin = "above the root" if first else counted(len(context), "element")
    reach = "at any depth" if move.deep else "one level down"
    wanted = " or ".join(sorted(move.names)) or "any element"
    tests = " that passes the test in brackets" if move.filters else ""
    return f"{move.text}: from {origin}, look {reach} for {wanted}{tests}, and find {len(found)}."


def _moment(selection: Selection, at: int) -> Markup:
    _, context, found = selection.steps[at]
    marks = dict.fromkeys(context, "from") | dict.fromkeys(found, "now")
    moves = enumerate(selection.moves)
    path = (tag("span", move.text, mark=f"chip {'now' * (n == at)}") for n, move in moves)
    key = legend(from_="where this move starts", now="what it finds")
    return note(tag("code", *path)) + _outline(selection.document, marks) + key


@film.register
def _(selection: Selection) -> Iterator[Frame]:
    if len(selection.document.addresses) > MAX_ELEMENTS:
        yield too_large_to_step(selection, f"{MAX_ELEMENTS} elements")
        return
    for at, step in enumerate(selection.steps):
        yield Frame(_caption(step, first=at == 0), partial(_moment, selection, at))
    yield Frame(_summary(selection), partial(_outcome, selection))


def _lanes(annotations: list[Annotation]) -> list[list[Annotation]]:
    """Rows that each hold annotations of one type, none overlapping."""
    lanes: list[list[Annotation]] = []
    for each in annotations:
        free = (lane for lane in lanes if lane[-1].type == each.type and lane[-1].end <= each.start)
        if lane := next(free, None):
            lane.append(each)
        else:
            lanes.append([each])
    return lanes


@draw.register
def layered_text(document: AnnotatedText) -> Markup:
    text, everything = document.text[:MAX_CHARACTERS], document.annotations
    visible = [each for each in everything if each.start < min(each.end, len(text))]
    lanes = _lanes(visible)[:MAX_LANES]
    crossed = {
        id(each) for pair in AnnotatedText(text, {}, {"": visible}).crossings() for each in pair
    }
    cuts = sorted({0, len(text), *(min(at, len(text)) for a in visible for at in (a.start, a.end))})

    def bars(lane: list[Annotation]) -> Iterator[Markup]:
        column = 0
        for each in lane:
            first, last = cuts.index(each.start), cuts.index(min(each.end, len(text)))
            if first > column:
                yield tag("td", mark="void", colspan=first - column)
            label = _brief(" ".join(map(str, each.features.values()))) or f"{each.start}–{each.end}"
            mark = "wrong" if id(each) in crossed else "from"
            yield tag("td", tag("small", label), mark=mark, colspan=last - first)
            column = last

    pieces = (tag("td", text[a:b].replace("\n", "↵"), mark="void") for a, b in pairwise(cuts))
    lines = [tag("tr", tag("td", mark="void"), *pieces)]
    lines += [tag("tr", tag("th", lane[0].type), *bars(lane)) for lane in lanes]
    drawn = sum(map(len, lanes))
    size = (
        f"{counted(len(document.text), 'character')} and {counted(len(everything), 'annotation')}"
    )
    summary = note(size, f", of which {drawn} are drawn." if drawn < len(everything) else ".")
    key = legend(wrong="crosses another") if crossed else Markup()
    return summary + tag("div", tag("table", *lines, mark="standoff"), mark="scroll") + key
