from fractions import Fraction
from itertools import pairwise
from random import Random

import numpy as np
import pytest
from nltk.translate import AlignedSent, IBMModel1

from nlpkit import NlpkitError, viz
from nlpkit.applications import ibm_model1, lda
from tests.support.damage import survivors
from tests.support.pictures import all_text, captions

CHICHEWA = "My dog. = Galu wanga.\n\nmy child\tmwana wanga\nyour child ||| mwana wako"


def test_two_rounds_by_hand():
    result = ibm_model1(CHICHEWA, rounds=2, null=False, exact=True)
    assert result.steps[0].after["my"]["wanga"] == Fraction(1, 2)
    assert result.table["dog"] == {"galu": Fraction(4, 7), "wanga": Fraction(3, 7)}
    assert result.table["my"]["wanga"] == Fraction(7, 11)
    assert result.steps[-1].after == result.table
    assert "t(galu | dog) = 2/3 ÷ 7/6 = 4/7" in captions(result)[3]
    assert result.dictionary == {"my": "wanga", "dog": "galu", "child": "mwana", "your": "wako"}


def test_the_likelihood_never_falls_even_on_noise():
    rng = Random(0)
    for _ in range(40):
        pairs = [
            [rng.choices(side, k=rng.randint(1, 5)) for side in ("abcde", "vwxyz")]
            for _ in range(5)
        ]
        result = ibm_model1(pairs, rounds=25, null=rng.random() < 0.5)
        assert all(new >= old - 1e-9 for old, new in pairwise(result.log_likelihoods))
        assert [sum(row.values()) for row in result.table.values()] == pytest.approx(
            [1] * len(result.table)
        )


def test_recovers_a_planted_dictionary_and_agrees_with_nltk():
    rng, planted = Random(0), {f"e{n}": f"f{n}" for n in range(30)}
    sources = [rng.sample(list(planted), rng.randint(2, 6)) for _ in range(80)]
    pairs = [(es, [*map(planted.get, rng.sample(es, len(es))), "particle"]) for es in sources]
    result, peer = ibm_model1(pairs, rounds=8), IBMModel1([AlignedSent(f, e) for e, f in pairs], 8)
    assert result.dictionary == planted
    for e, row in result.table.items():
        theirs = {f: peer.translation_table[f][None if e == "NULL" else e] for f in row}
        assert row == pytest.approx(theirs, abs=1e-8)
    assert "likeliest translation" in all_text(result)[0]


@pytest.mark.parametrize(
    ("corpus", "options", "message"),
    [
        ("a = b\nc d", {}, "line 2"),
        ("a = !", {}, "line 1"),
        (" ", {}, "empty"),
        (["a b"], {}, "Item 1"),
        ([("a " * 201, "b")], {}, "over 200"),
        (CHICHEWA, {"rounds": -1}, "rounds"),
        (CHICHEWA, {"exact": True}, "fractions grow too long"),
    ],
)
def test_a_bad_parallel_corpus_is_refused(corpus, options, message):
    with pytest.raises(NlpkitError, match=message):
        ibm_model1(corpus, **options)


def test_fuzzed_parallel_corpora_raise_only_our_errors():
    assert survivors(lambda text: viz.frames(ibm_model1(text, rounds=1)), CHICHEWA, Random(0))


def test_lda_recovers_planted_topics_and_mixtures():
    rng = np.random.default_rng(0)
    planted = [[f"{letter}{n}" for n in range(6)] + ["shared"] for letter in "abc"]
    mixtures = rng.dirichlet([0.4] * 3, 40)
    documents = [[str(rng.choice(planted[k])) for k in rng.choice(3, 30, p=p)] for p in mixtures]
    model = lda(documents, 3, sweeps=40, alpha=0.4)
    found = [sorted(words) for words in model.top_words(7)]
    assert sorted(found) == planted
    assert np.abs(model.mixtures[:, [*map(found.index, planted)]] - mixtures).mean() < 0.08
    assert model.word_probabilities.sum(axis=0) == pytest.approx(1)
    assert model.losses[-1] < model.losses[0] - 0.1


def test_a_topic_is_drawn_without_the_words_that_it_never_uses():
    picture = lda("tea milk tea milk\nbus road bus road")._repr_html_()
    assert ">tea, milk<" in picture and ">bus, road<" in picture


def test_lda_is_seeded_and_reads_any_script():
    text = "चाय दूध चाय\n\nThe dog and the dog's bone"
    first, again, other = (lda(text, seed=seed, sweeps=5) for seed in (1, 1, 2))
    assert first.losses == again.losses != other.losses
    assert first.vocabulary == ["चाय", "दूध", "dog", "bone"]


@pytest.mark.parametrize(
    ("documents", "options"),
    [("", {}), ("tea\nof the", {}), ("tea", {"topics": 0}), ("tea", {"alpha": 0}), ([3], {})],
)
def test_lda_refuses_bad_input(documents, options):
    with pytest.raises(NlpkitError):
        lda(documents, **options)
