import math
from collections import Counter
from random import Random

import pytest

from nlpkit import NlpkitError, classify, data, semantics, viz
from nlpkit.semantics import Lesk, sense_features, yarowsky
from nlpkit.widgets.senses import UNLABELLED, read_senses
from tests.support.damage import survivors
from tests.support.pictures import NASTY, all_text, captions, text_of

BASS, SEEDS = UNLABELLED["bass"]["sentences"], {"fish": "river", "music": "guitar"}
GLOSSES = {"river": "the land beside the water", "money": "the firm that keeps your money"}


@pytest.fixture(scope="module")
def interest(public):
    public("senseval")
    return data.sense_examples()


def test_deposits_and_mortgage_pick_the_financial_bank():
    choice = Lesk.simplified("bank").disambiguate(
        "The bank put its deposits into mortgage securities"
    )
    assert choice.sense == "depository_financial_institution.n.01"
    assert [step.shared for step in choice.steps if step.shared] == [{"deposits": 1, "mortgage": 1}]
    assert "You differ in 1 score" in text_of(viz.compare(choice, choice.scores | {"bank.n.01": 1}))


@pytest.mark.parametrize("sentence", ["", "The banks refused my loan", "water and money"])
def test_a_tie_goes_to_the_first_sense(sentence):
    choice = Lesk.simplified("bank", GLOSSES).disambiguate(sentence)
    assert choice.sense == "river"
    assert "first" in captions(choice)[-1]


def test_original_lesk_looks_up_the_neighbours():
    glosses = {"shape": "a solid that narrows", "fruit": "the fruit of a coniferous tree"}
    assert Lesk.simplified("cone", glosses).predict("pine cone") == "shape"
    assert Lesk.original("cone", glosses).disambiguate("pine cone").scores["fruit"] == 2


def test_corpus_lesk_weighs_by_idf():
    examples = [("the bank gave her a loan", "money"), ("reeds grew on the bank", "river")]
    choice = Lesk.corpus("bank", examples, GLOSSES).disambiguate("The bank refused my loan")
    assert choice.scores == {"river": 0, "money": pytest.approx(math.log10(4))}


def test_features_stop_at_the_ends_and_at_the_window():
    assert sense_features("bass", "The Basses swam") == [
        "the _",
        "_ swam",
        "the _ swam",
        "near swam",
    ]
    features = sense_features("bass", ["far", "close", *["the"] * 9, "bass"])
    assert [feature for feature in features if feature.startswith("near")] == ["near close"]


def test_labels_spread_from_the_seeds():
    result = yarowsky("bass", BASS, SEEDS)
    assert [sum(map(bool, step.labels)) for step in result.steps] == [4, 8, 10, 10]
    assert result.labels == ["fish"] * 5 + ["music"] * 5
    caught = result.steps[1].rules[2]
    assert (caught.feature, caught.strength) == ("near caught", pytest.approx(math.log2(21)))
    assert result.predict("our band lost its bass") == "music"
    assert len(yarowsky("bass", BASS, SEEDS, rounds=0).steps) == 1


def test_users_text_stays_text():
    sentences = [f"river bass {NASTY}", "bass guitar"]
    grown = yarowsky("bass", sentences, {NASTY: "river", "music": ["guitar"]})
    choice = Lesk.simplified("bass", {NASTY: NASTY}).disambiguate(sentences[0])
    assert all(NASTY in text for text in all_text(grown) + all_text(choice))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Lesk.simplified("wug"), "no 'wug'"),
        (lambda: Lesk.simplified("bank", {}), "a dict from each"),
        (lambda: Lesk.corpus("bank", [("a bank", "snow")], GLOSSES), "'snow' is not one of"),
        (lambda: sense_features("bass", "a trout"), "not in the sentence 'a trout'"),
        (lambda: yarowsky("bass", BASS, {"fish": "river"}), "at least two"),
        (lambda: yarowsky("bass", BASS, {**SEEDS, "beer": "the"}), "seed of 'beer'"),
        (lambda: yarowsky("bass", BASS, {**SEEDS, "beer": "river"}), "seed of two senses"),
        (lambda: yarowsky("bass", [], SEEDS), "No sentence"),
        (lambda: yarowsky("bass", BASS, SEEDS, threshold=0), "threshold"),
        (lambda: yarowsky("bass", BASS, SEEDS, rounds=-1), "rounds"),
        (lambda: read_senses("fish: river\nmusic guitar"), "line 2"),
        (lambda: read_senses("a" * 10_001), "up to 10,000"),
    ],
)
def test_mistakes_are_named(call, message):
    with pytest.raises(NlpkitError, match=message):
        call()


def test_typed_senses_give_only_our_errors():
    def read(text):
        senses = read_senses(text)
        assert Lesk.simplified("bass", senses).predict("river bass")
        yarowsky("bass", BASS, senses)

    assert survivors(read, "fish: river\nmusic: guitar", Random(0), 100)


def test_the_public_corpus_is_read_whole(interest):
    assert sorted(Counter(sense for _, sense in interest).values()) == [11, 66, 178, 361, 500, 1252]
    assert {usage.words[usage.position] for usage, _ in interest} == {"interest", "interests"}


def test_naive_bayes_reaches_82_percent(interest):
    pairs = [(sense_features("interest", usage), sense) for usage, sense in interest]
    assert classify.cross_validate(classify.NaiveBayes.train, pairs, folds=3).accuracy >= 0.82


def test_the_sample_says_what_it_is_and_names_senses_of_interest(tmp_path, monkeypatch):
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path))
    examples = data.sense_examples()
    assert "model-labelled" in repr(examples)
    assert {sense for _, sense in examples} == set(examples.synsets)
    listed = [sense.name for sense in semantics.wordnet().synsets("interest")]
    assert [name for name in listed if name != "interest.n.06"] == list(examples.synsets.values())
