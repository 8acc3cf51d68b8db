"""Explorers for paths through XML, and for stand-off annotation."""

import re

from nlpkit.annotation import AnnotatedText, XMLDocument, to_gate
from nlpkit.core.errors import InputError, NlpkitError
from nlpkit.tagging.tagged import rule_lines
from nlpkit.viz.annotation import layered_text
from nlpkit.viz.markup import note, tag
from nlpkit.viz.views import Html, finish
from nlpkit.widgets.explorer import Explorer, Field

PLAY = """\
<play>
  <author>Shakespeare</author>
  <title>Macbeth</title>
  <act number="1">
    <scene number="7">
      <title>Macbeth's castle</title>
      <verse>Will I with wine and wassail</verse>
    </scene>
  </act>
</play>"""
JOURNAL = """\
<journal>
  <article year="2019"><title>Farming by the lake</title>
    <sec>Maize needs rain.</sec>
    <sec>When the rain fails, farmers catch fish.</sec></article>
  <article year="2023"><title>Fish of Lake Malawi</title>
    <sec>Fish eat fish, and people eat fish.</sec>
    <sec>Heavy rain clouds the water.</sec></article>
</journal>"""
HINDI = """\
<पाठ>
  <वाक्य><शब्द pos="PROPN">आशा</शब्द> <शब्द pos="NOUN">किताब</शब्द>
    <शब्द pos="VERB">पढ़ती</शब्द> <शब्द pos="AUX">है</शब्द></वाक्य>
</पाठ>"""
PATHS = {
    "Titles at any depth": (PLAY, "/play//title"),
    "The play's own title": (PLAY, "/play/title"),
    "A path that finds nothing": (PLAY, "/scene/title"),
    "An attribute": (PLAY, "//scene[@number = 7]/verse"),
    "NEXI: sections about fish": (JOURNAL, "//sec[about(., fish)]"),
    "NEXI: structure and content": (
        JOURNAL,
        "//article[about(./title, fish)]//sec[about(., rain)]",
    ),
    "Hindi nouns": (HINDI, "//शब्द[@pos = 'NOUN' or @pos = 'PROPN']"),
}
ANNOTATIONS = {
    "Lines and sentences": (
        "The rain has stopped. We walk\ndown to the lake.",
        "line 0 29\nline 30 47\nsentence 0 21\nsentence 22 47",
    ),
    "A name inside a name": (
        "Asha joined the University of Malawi.",
        "name 0 4 kind=PER\nname 16 36 kind=ORG\nname 30 36 kind=LOC",
    ),
    "Chichewa morphemes: I love you": (
        "ndimakukonda",
        "word 0 12\nmorph 0 3 gloss=I\nmorph 3 5 gloss=habitual\nmorph 5 7 gloss=you\n"
        "morph 7 12 gloss=love",
    ),
}
VIEWS = ["inline XML", "GATE XML"]


def explore_paths(document: str | None = None, path: str | None = None) -> Explorer:
    """Type some XML and a path or a NEXI query, and follow the path move by move."""
    fields = [Field("document", XMLDocument.from_text, rows=8), Field("path")]
    presets = {name: dict(zip(["document", "path"], row)) for name, row in PATHS.items()}
    return Explorer(_select, fields, presets, {"document": document, "path": path})


def _select(document: XMLDocument, path: str) -> object:
    return document.select(path)


def _annotate(text: str, annotations: str, written_as: str) -> Html:
    document = AnnotatedText(text)
    for line in rule_lines(annotations, "annotations"):
        typed = re.fullmatch(r"\s*(\S+)\s+(\d{1,9})\s+(\d{1,9})((?:\s+[^\s=]+=\S+)*)\s*", line.text)
        if not typed:
            raise InputError("Write a type, two offsets and any features: name 0 4 kind=PER", line)
        features = dict(pair.split("=", 1) for pair in typed[4].split())
        try:
            document.annotate(typed[1], int(typed[2]), int(typed[3]), features=features)
        except NlpkitError as error:
            raise InputError(str(error), line.at(typed.start(2))) from None
    try:
        written = tag("pre", document.to_inline() if written_as == VIEWS[0] else to_gate(document))
    except NlpkitError as error:
        written = note(f"There is no inline XML: {error}")
    return finish(layered_text(document) + written)


def explore_standoff(text: str | None = None, annotations: str | None = None) -> Explorer:
    """Type a text and annotations such as `name 0 4 kind=PER`, and see them drawn and saved."""
    fields = [
        Field("text", rows=4),
        Field("annotations", rows=4),
        Field("written_as", choices=VIEWS),
    ]
    presets = {
        name: dict(zip(["text", "annotations"], row), written_as=VIEWS[0])
        for name, row in ANNOTATIONS.items()
    }
    given = {"text": text, "annotations": annotations or (None if text is None else "")}
    return Explorer(_annotate, fields, presets, given)
