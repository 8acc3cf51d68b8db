import pytest

from nlpkit import NlpkitError, tagging
from nlpkit.applications import analyze
from tests.support.pictures import captions


def test_every_stage():
    analysis = analyze("Asha watched the fishermen with a telescope.")
    assert " ".join(analysis.stems) == "asha watch the fishermen with a telescop ."
    assert " ".join(analysis.tags) == "PROPN VERB DET NOUN ADP DET NOUN PUNCT"
    assert analysis.names.tags == ["B-PER"] + ["O"] * 7
    assert [tree.leaves() for tree in analysis.trees()] == [analysis.tokens[:-1]] * 2
    assert "in 2 ways" in captions(analysis)[4]


def test_attachments_grow_as_the_catalan_numbers():
    counts = [analyze("Ravi saw a man" + " in the park" * n).parse.count for n in range(5)]
    assert counts == [1, 2, 5, 14, 42]


def test_the_garden_path_is_the_taggers_fault():
    assert analyze("The old man the boats.").parse.count == 0
    better = tagging.UnigramTagger.train(
        tagging.read_tagged("the/DET old/NOUN man/VERB boats/NOUN")
    )
    assert analyze("the old man the boats", tagger=better).parse.count == 1


@pytest.mark.parametrize(("sentence", "message"), [(" ", "no sentence"), ("go " * 41, "up to 40")])
def test_refusals(sentence, message):
    with pytest.raises(NlpkitError, match=message):
        analyze(sentence)
