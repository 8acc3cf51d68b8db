"""The one XML reader. It expands no declared entity, and opens nothing that a document names."""

import re
from pathlib import Path
from typing import cast
from xml.etree import ElementTree
from xml.parsers.expat import ErrorString
from xml.sax.saxutils import escape

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from nlpkit.core.decoding import FilePath, decode, require_text
from nlpkit.core.errors import InputError, NlpkitError, Place, TooLargeError

MAX_CHARACTERS, MAX_DEPTH = 50_000_000, 100
DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,40}encoding\s*=\s*["']([\w.-]+)["']""")
TYPESET = tuple("“”‘’\xa0")
ILLEGAL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Element(ElementTree.Element):
    """The standard library's element, which also knows where its start tag is."""

    place: Place


def read_xml(path: FilePath) -> Element:
    """The root element of a file, in the encoding that it declares or else the likely one."""
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise NlpkitError(f"Cannot read {path}: {error.strerror}.") from None
    declared = DECLARED_ENCODING.match(content)
    encoding = declared[1].decode() if declared else None
    if encoding and encoding.lower().startswith("utf"):
        encoding = None  # Editors change the bytes and leave the declaration.
    return parse_xml(decode(content, encoding, name=str(path)), source=str(path))


def parse_xml(text: str, source: str | None = None) -> Element:
    """The root element of a document. Its text is not normalised, since offsets point into it."""
    if len(require_text(text)) > MAX_CHARACTERS:
        raise TooLargeError(f"An XML document may have at most {MAX_CHARACTERS:,} characters.")
    builder = _Builder(text.lstrip("\ufeff"), source)
    try:
        builder.parser.feed(builder.document.encode("utf-8", "surrogatepass"))
        return cast(Element, builder.parser.close())
    except DefusedXmlException:
        problem = "Entity declarations are refused. Write the text out in full."
        raise InputError(problem, builder.here()) from None
    except ElementTree.ParseError as error:
        problem = f"This is not well-formed XML: {ErrorString(error.code)}."
        place = builder.place(*error.position)
        if place.text.startswith(TYPESET, place.column - 1):
            problem += " Inside a tag, type straight quotes and ordinary spaces."
        elif builder.unclosed:
            inside = builder.unclosed[-1]
            problem += f" <{inside.tag}> from line {inside.place.line} is still open."
        raise InputError(problem, place) from None


def local_name(name: str) -> str:
    """The name of an element or attribute, without its {namespace}."""
    return name.rpartition("}")[2]


def legal(text: str) -> str:
    """The text with a space for each character that XML forbids, so that offsets still hold."""
    return ILLEGAL.sub(" ", text)


def escaped(text: str) -> str:
    """Text as it is written between tags. A bare carriage return would be read as a line feed."""
    return escape(legal(text), {"\r": "&#13;"})


class _Builder(ElementTree.TreeBuilder):
    """Builds the tree, noting where each element starts and how deep it lies."""

    def __init__(self, text: str, source: str | None) -> None:
        super().__init__(element_factory=Element)
        self.lines, self.source = re.split(r"\r\n?|\n", text), source
        self.document = text.lstrip()  # XML allows nothing before its declaration; people do.
        self.skipped = re.split(r"\r\n?|\n", text[: len(text) - len(self.document)])
        self.unclosed: list[Element] = []
        self.parser = DefusedXMLParser(target=self, encoding="utf-8")
        self.expat = self.parser.parser
        self.expat.specified_attributes = True  # A DTD's defaults multiply text, as entities do.

    def place(self, line: int, offset: int) -> Place:
        offset += len(self.skipped[-1]) if line == 1 else 0
        line = min(line + len(self.skipped) - 1, len(self.lines))
        return Place(self.lines[line - 1], line, offset + 1, self.source)

    def here(self) -> Place:
        return self.place(self.expat.CurrentLineNumber, self.expat.CurrentColumnNumber)

    def start(self, tag: str, attributes: dict[str, str], /) -> Element:
        if len(self.unclosed) == MAX_DEPTH:
            raise InputError(f"Elements may be nested at most {MAX_DEPTH} deep.", self.here())
        element = cast(Element, super().start(tag, attributes))
        element.place = self.here()
        self.unclosed.append(element)
        return element

    def end(self, tag: str, /) -> ElementTree.Element:
        self.unclosed.pop()
        return super().end(tag)
