"""VerbNet: classes of verbs that take the same roles in the same frames."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, cast
from xml.etree import ElementTree

from nlpkit.core.decoding import FilePath, normalize
from nlpkit.core.errors import InputError, NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.core.xml import Element, read_xml
from nlpkit.data.corpora import SAMPLES
from nlpkit.data.download import find


class VerbFrame(NamedTuple):
    """One way to build a clause, and what it then means. `source` is the class that lists it."""

    name: str
    syntax: list[str]
    semantics: list[str]
    examples: list[str]
    source: str


@dataclass(frozen=True, repr=False)
class VerbClass(Pictured):
    """`roles` maps each role to what may fill it. Roles and frames include the inherited ones."""

    name: str
    members: list[str]
    roles: dict[str, str]
    frames: list[VerbFrame]
    parent: "VerbClass | None"

    def __repr__(self) -> str:
        return self.name


class VerbNet(dict[str, VerbClass]):
    """Every class and subclass, by its name."""

    is_sample = False

    def classes(self, verb: str) -> list[VerbClass]:
        """The classes that list a verb, given in its dictionary form."""
        verb = _spaced(normalize(verb).lower())
        return [each for each in self.values() if verb in map(str.lower, each.members)]

    def __repr__(self) -> str:
        size = f"{len(self)} classes and subclasses"
        if self.is_sample:
            return f"Using {size}, model-written. For VerbNet's own: nlpkit data get verbnet"
        return f"Using {size} of VerbNet."


def verbnet(path: FilePath | None = None) -> VerbNet:
    """The classes in a file or a folder. By default, the public ones if fetched, or our sample."""
    sample = SAMPLES / "verbnet"
    source = (find("verbnet") or sample) if path is None else Path(path).expanduser()
    files = sorted(source.glob("[!.]*.[xX][mM][lL]")) if source.is_dir() else [source]
    if not files:
        raise NlpkitError(f"{source} is not a VerbNet folder: it has no .xml files.")
    lexicon = VerbNet()
    for root in map(read_xml, files):
        if root.tag != "VNCLASS":
            raise InputError(f"A VerbNet file starts with <VNCLASS>, not <{root.tag}>.", root.place)
        for each in _classes(root, None):
            if lexicon.setdefault(each.name, each) is not each:
                raise InputError(f"There are two classes called {each.name}.", root.place)
    lexicon.is_sample = source == sample
    return lexicon


def _classes(element: ElementTree.Element, parent: VerbClass | None) -> Iterator[VerbClass]:
    """A class and its subclasses. A subclass adds frames and roles, and may restate a role."""
    name = _required(element, "ID")
    members = [_spaced(_required(each, "name")) for each in element.findall("MEMBERS/MEMBER")]
    roles = {_required(r, "type"): _restriction(r) for r in element.findall("THEMROLES/THEMROLE")}
    frames = [_frame(each, name) for each in element.findall("FRAMES/FRAME")]
    if parent:
        roles, frames = parent.roles | roles, parent.frames + frames
    yield (made := VerbClass(name, members, roles, frames, parent))
    for subclass in element.findall("SUBCLASSES/VNSUBCLASS"):
        yield from _classes(subclass, made)


def _restriction(element: ElementTree.Element) -> str:
    """Such as "+animate or +organization", with brackets around a group inside another."""
    if element.tag in ("SELRESTR", "SYNRESTR"):
        return _required(element, "Value") + _required(element, "type")
    parts = [part for part in map(_restriction, element) if part]
    bracketed = [f"({part})" if " " in part and len(parts) > 1 else part for part in parts]
    return f" {element.get('logic', 'and')} ".join(bracketed)


def _frame(frame: ElementTree.Element, source: str) -> VerbFrame:
    return VerbFrame(
        " ".join(each.get("primary", "") for each in frame.findall("DESCRIPTION")),
        [_slot(each) for each in frame.findall("SYNTAX/*")],
        [_predicate(each) for each in frame.findall("SEMANTICS/PRED")],
        [" ".join((each.text or "").split()) for each in frame.findall("EXAMPLES/EXAMPLE")],
        source,
    )


def _slot(slot: ElementTree.Element) -> str:
    """A role, VERB, or words to choose from, as in on/upon. Any restriction follows in brackets."""
    filler = "/".join(slot.get("value", "").replace("|", " ").split()) or slot.tag
    return f"{filler}[{_restriction(slot)}]" if _restriction(slot) else filler


def _predicate(predicate: ElementTree.Element) -> str:
    arguments = ", ".join(_required(each, "value") for each in predicate.findall("ARGS/ARG"))
    sign = {"!": "not ", "?": "maybe "}.get(predicate.get("bool", ""), "")
    return f"{sign}{_required(predicate, 'value')}({arguments})"


def _required(element: ElementTree.Element, attribute: str) -> str:
    if attribute not in element.attrib:
        problem = f"<{element.tag}> needs the attribute {attribute}."
        raise InputError(problem, cast(Element, element).place)
    return normalize(element.attrib[attribute]).strip()


def _spaced(verb: str) -> str:
    return " ".join(verb.replace("_", " ").split())
