import math

import pytest

from nlpkit import NlpkitError, data
from nlpkit.ngrams import LanguageIdentifier
from nlpkit.widgets.spelling import CHICHEWA, HINDI
from tests.support.pictures import NASTY, all_text, captions


@pytest.fixture(scope="module")
def identifier():
    return LanguageIdentifier.built_in()


def test_sentences_in_eight_languages(identifier):
    samples = data.language_samples()
    assert len({language for language, _ in samples}) == 8
    assert [text for name, text in samples if identifier.identify(text).language != name] == []


def test_real_english(identifier, ewt):
    texts = [" ".join(w.form for w in s.words) for s in ewt.dev if len(s.words) >= 10][::10]
    assert sum(identifier.identify(t).language == "English" for t in texts) / len(texts) > 0.95


def test_added_languages_win_their_own_text_and_no_other(identifier):
    more = identifier.with_language("Chichewa", CHICHEWA).with_language("Hindi", HINDI)
    assert more.identify("Aphunzitsi akuwerenga buku").language == "Chichewa"
    assert more.identify("मुझे पानी चाहिए").language == "Hindi"
    assert all(more.identify(text).language == name for name, text in data.language_samples())
    assert identifier.identify("मुझे पानी चाहिए").language is None


def test_scores_are_those_of_the_models_and_of_the_last_step():
    identifier = LanguageIdentifier.train({"x": "abba baa", "y": "bob oba"}, order=2)
    result = identifier.identify("Ab, BA ab!")
    for name, model in identifier.models.items():
        whole = math.prod(model.score(list(word)).probability for word in ["ab", "ba", "ab"])
        assert result.scores[name] == pytest.approx(math.log2(whole))
    assert result.steps[-1].scores == pytest.approx(result.scores)


def test_a_long_text_does_not_underflow(identifier):
    result = identifier.identify("the quick brown fox " * 2000)
    assert result.probabilities["English"] == pytest.approx(1)
    assert "English" in all_text(result)[-1]


def test_bad_input_is_named(identifier):
    with pytest.raises(NlpkitError, match="no letters"):
        identifier.identify("12 !")
    with pytest.raises(NlpkitError, match="Tumbuka has no letters"):
        identifier.with_language("Tumbuka", "")
    with pytest.raises(NlpkitError, match="Expected a dict"):
        LanguageIdentifier.train({})
    with pytest.raises(NlpkitError, match="order"):
        LanguageIdentifier.train({"x": "a"}, order=0)


def test_pictures():
    result = LanguageIdentifier.train({NASTY: "ab", "other": "ba"}).identify("ab")
    assert all(NASTY in text for text in all_text(result))
    events = [caption.partition(" is")[0] for caption in captions(result)[:3]]
    assert events == ["P(a | _)", "P(b | _a)", "P(_ | ab)"]
