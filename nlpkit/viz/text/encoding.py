"""Bits poured into UTF-8 templates, and the code points inside grapheme clusters."""

import unicodedata
from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.text.encoding import UTF8_TEMPLATES, Graphemes, UTF8Encoding, utf8_bytes, utf16_units
from nlpkit.viz.markup import Cell, counted, grid, legend, note, tag
from nlpkit.viz.text.tokens import MAX_SHOWN, box, boxes, left_out
from nlpkit.viz.views import Frame, draw, film, too_large_to_step


def _visible(char: str) -> str:
    """A mark sits on a dotted circle, and a character with no shape gets a stand-in."""
    category = unicodedata.category(char)[0]
    return "␣" if char == " " else {"M": f"◌{char}", "C": "▯", "Z": "▯"}.get(category, char)


def _code(char: str) -> str:
    return f"U+{ord(char):04X}"


def _hex(content: bytes) -> str:
    return content.hex(" ").upper()


def _tape(encoding: UTF8Encoding, done: int, now: int | None = None) -> Markup:
    shown = (
        box(_visible(char), "now" * (n == now), _hex(utf8_bytes(ord(char))) if n < done else "?")
        for n, char in enumerate(encoding.text[:MAX_SHOWN])
    )
    return boxes(shown) + left_out(len(encoding.text))


def _choosing(encoding: UTF8Encoding, n: int) -> Markup:
    def line(template: str) -> list[Cell]:
        mark, room = "now" * (template == encoding.steps[n].template), template.count("x")
        return [Cell(f"{room} bits"), Cell(tag("code", template), mark)]

    return _tape(encoding, n, n) + grid(map(line, UTF8_TEMPLATES), ["room for", "template"], "left")


def _pouring(encoding: UTF8Encoding, n: int) -> Markup:
    _, template, content = encoding.steps[n]
    frames = [slots.rstrip("x") for slots in template.split()]
    payloads = [f"{byte:08b}"[len(frame) :] for frame, byte in zip(frames, content)]
    filled = (tag("code", f, tag("span", p, mark="chip from")) for f, p in zip(frames, payloads))
    rows = [
        ["bits", *(tag("code", payload) for payload in payloads)],
        ["template", *(tag("code", slots) for slots in template.split())],
        ["byte", *filled],
        ["in hex", *_hex(content).split()],
    ]
    table = grid(rows, ["", *(f"byte {k + 1}" for k in range(len(content)))])
    return _tape(encoding, n + 1, n) + table + legend(from_="bits of the code point")


def _size(encoding: UTF8Encoding) -> str:
    return (
        f"{counted(len(encoding.text), 'code point')} in {counted(len(encoding.content), 'byte')}."
    )


@draw.register
def _(encoding: UTF8Encoding) -> Markup:
    return note(_size(encoding)) + _tape(encoding, len(encoding.text))


@film.register
def _(encoding: UTF8Encoding) -> Iterator[Frame]:
    if len(encoding.text) > MAX_SHOWN:
        yield too_large_to_step(encoding, f"{MAX_SHOWN} characters")
        return
    for n, (char, template, content) in enumerate(encoding.steps):
        bits, room = f"{ord(char):b}", template.count("x")
        yield Frame(
            f"{_visible(char)} is {_code(char)}, or {bits} in binary: {counted(len(bits), 'bit')}, "
            f"so it takes {counted(len(content), 'byte')}.",
            partial(_choosing, encoding, n),
        )
        yield Frame(
            f"Written in {room} bits it is {bits.zfill(room)}, which fills the x's to give "
            f"{_hex(content)}.",
            partial(_pouring, encoding, n),
        )
    yield Frame(_size(encoding), partial(_tape, encoding, len(encoding.text)))


@draw.register
def _(clusters: Graphemes) -> Markup:
    def line(cluster: str, n: int) -> list[object]:
        char = cluster[n]
        units = " ".join(f"{unit:04X}" for unit in utf16_units(ord(char)))
        name = unicodedata.name(char, "no name").lower()
        return [cluster * (n == 0), _visible(char), _code(char), name, _hex(char.encode()), units]

    text = "".join(clusters)
    sizes = {"grapheme": clusters, "code point": text, "UTF-8 byte": text.encode()}
    summary = ", ".join(counted(len(items), noun) for noun, items in sizes.items())
    rows = [line(cluster, n) for cluster in clusters[:MAX_SHOWN] for n in range(len(cluster))]
    header = ["grapheme", "part", "code point", "name", "UTF-8", "UTF-16"]
    return note(summary, ".") + grid(rows, header, "left") + left_out(len(clusters))
