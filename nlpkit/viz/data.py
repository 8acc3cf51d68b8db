"""A treebank sentence as a table of its words."""

from markupsafe import Markup

from nlpkit.data.conllu import Sentence
from nlpkit.viz.markup import grid, note
from nlpkit.viz.views import draw


@draw.register
def _(sentence: Sentence) -> Markup:
    rows = [[w.id, w.form, w.lemma, w.upos, w.xpos, w.head, w.deprel] for w in sentence.words]
    header = ["", "word", "lemma", "UPOS", "XPOS", "head", "relation"]
    return note(sentence.text) + grid(rows, header, "left")
