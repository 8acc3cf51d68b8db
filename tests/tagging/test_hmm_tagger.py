import pytest

from nlpkit import NlpkitError, data, tagging
from nlpkit.tagging import HMMTagger, UnigramTagger


@pytest.fixture(scope="module")
def trained(ewt):
    return HMMTagger.train([sentence.tagged() for sentence in ewt.train])


def test_accuracy_on_the_english_web_treebank(ewt, trained):
    assert tagging.evaluate(trained, [s.tagged() for s in ewt.test]).accuracy >= 0.915


def test_one_unknown_word_spoils_nothing(trained):
    for noun in "dog", "zxqvb", "कुत्ता":
        tags = trained.tag(["The", noun, "will", "chase", "a", "cat", "."])
        assert tags == ["DET", "NOUN", "AUX", "VERB", "DET", "NOUN", "PUNCT"]


def test_ten_thousand_tokens_in_one_sequence(ewt, trained):
    pairs = [pair for sentence in ewt.dev for pair in sentence.tagged()][:10_000]
    assert tagging.evaluate(trained, [pairs]).accuracy > 0.9


@pytest.mark.parametrize("unknown", ["uniform", "hapax", "suffix"])
def test_beats_the_baseline_on_the_sample(unknown):
    sentences = [sentence.tagged() for sentence in data.mini_treebank()]
    train, test = sentences[:240], sentences[240:]
    ours, baseline = HMMTagger.train(train, unknown=unknown), UnigramTagger.train(train)
    assert tagging.evaluate(ours, test).accuracy > tagging.evaluate(baseline, test).accuracy


def test_a_tiny_corpus_without_rare_words_still_tags_anything():
    tagger = HMMTagger.train([[("a", "X"), ("b", "Y")]] * 20 + [[]])
    assert tagger.tag(["a", "b", "a", "b"]) == ["X", "Y", "X", "Y"]
    assert tagger.tag(["", "new"]) == ["X", "Y"]
    assert tagger.tag([]) == []


def test_evaluation_counts_known_and_unknown_words_apart():
    tagger = UnigramTagger.train([[("a", "X"), ("a", "X"), ("b", "Y")]])
    result = tagging.evaluate(tagger, [[("a", "X"), ("b", "X"), ("c", "X"), ("b", "Y")]])
    assert (result.accuracy, result.known_accuracy, result.unknown_accuracy) == (3 / 4, 2 / 3, 1)
    assert result.confusion["X", "Y"] == 1


@pytest.mark.parametrize(
    ("corpus", "message"), [([], "empty"), ([("ab", "N")], "list of sentences")]
)
def test_a_bad_corpus_is_explained(corpus, message):
    with pytest.raises(NlpkitError, match=message):
        HMMTagger.train(corpus)
