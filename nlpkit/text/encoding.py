"""From characters to bytes and back: UTF-8, UTF-16, mojibake and grapheme clusters."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import regex

from nlpkit.core.decoding import require_text
from nlpkit.core.errors import InputError, NlpkitError, Place
from nlpkit.core.results import Pictured, Result

UTF8_TEMPLATES = [  # The x's are room for the bits of the code point: 7, 11, 16 and 21 of them.
    "0xxxxxxx",
    "110xxxxx 10xxxxxx",
    "1110xxxx 10xxxxxx 10xxxxxx",
    "11110xxx 10xxxxxx 10xxxxxx 10xxxxxx",
]


def utf8_template(code_point: int) -> str:
    """The shortest template with room for the code point."""
    return next(t for t in UTF8_TEMPLATES if t.count("x") >= code_point.bit_length())


def utf8_bytes(code_point: int) -> bytes:
    """Pad the code point with zeros on the left, and pour its bits into the template."""
    template = utf8_template(code_point)
    bits = iter(f"{code_point:b}".zfill(template.count("x")))
    filled = "".join(next(bits) if slot == "x" else slot for slot in template)
    return bytes(int(byte, 2) for byte in filled.split())


def utf16_units(code_point: int) -> list[int]:
    """One 16-bit unit if the code point fits in it, and otherwise a pair of surrogates."""
    if code_point < 0x10000:
        return [code_point]
    high, low = divmod(code_point - 0x10000, 1024)
    return [0xD800 + high, 0xDC00 + low]


class EncodingStep(NamedTuple):
    """One character, the template that it needs, and its bytes."""

    character: str
    template: str
    content: bytes


@dataclass(frozen=True)
class UTF8Encoding(Result[EncodingStep]):
    """A `text`, and the bytes (`content`) that UTF-8 makes of it."""

    text: str
    content: bytes

    def _replay(self) -> Iterator[EncodingStep]:
        for char in self.text:
            yield EncodingStep(char, utf8_template(ord(char)), utf8_bytes(ord(char)))


def utf8(text: str) -> UTF8Encoding:
    """Encode a text as `text.encode()` does, but by hand."""
    return UTF8Encoding(text, b"".join(utf8_bytes(ord(char)) for char in _encodable(text)))


def mojibake(text: str, *, written: str = "utf-8", read: str = "cp1252") -> str:
    """What appears when a text is written in one encoding and read in another."""
    try:
        return _encodable(text).encode(written).decode(read, errors="replace")
    except UnicodeEncodeError as error:
        problem = f"{written} has no code for {text[error.start]!r}."
        raise InputError(problem, Place(text).at(error.start)) from None
    except (LookupError, UnicodeError) as error:
        raise NlpkitError(f"Cannot write in {written} and read in {read}: {error}.") from None


class Graphemes(list[str], Pictured):
    """A list of grapheme clusters that shows its code points and bytes in a notebook."""


def graphemes(text: str) -> Graphemes:
    """What a reader takes for single characters: the grapheme clusters of Unicode Annex 29."""
    return Graphemes(regex.findall(r"\X", _encodable(text)))


def _encodable(text: str) -> str:
    if found := regex.search(r"\p{Surrogate}", require_text(text)):
        where = f"U+{ord(found[0]):04X}, at offset {found.start()},"
        raise NlpkitError(f"{where} is half of a UTF-16 surrogate pair, and not a character.")
    return text
