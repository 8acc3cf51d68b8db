"""Counting, weighing, comparing and reducing word vectors."""

import math
from collections import Counter
from itertools import permutations
from random import Random

import numpy as np
import pytest
from scipy import sparse
from scipy.spatial import distance

from nlpkit import InputError, NlpkitError, TooLargeError, data, semantics, viz, widgets
from nlpkit.data.conllu import parse_conllu
from nlpkit.semantics import Cooccurrences, WordVectors
from nlpkit.text import STOP_WORDS, Contingency
from nlpkit.widgets.vectors import TABLES
from tests.support.damage import survivors
from tests.support.pictures import NASTY, all_text, captions, text_of

COUNTS = Cooccurrences.from_table(TABLES["Drinks and vehicles"]["counts"])


def cells(table):
    return {(w, c): n for w in table.words for c, n in zip(table.contexts, table[w]) if n}


def table_of(matrix):
    words, contexts = ([str(n) for n in range(size)] for size in matrix.shape)
    return Cooccurrences(words, contexts, matrix)


@pytest.mark.parametrize("seed", range(20))
def test_windows_count_what_a_plain_scan_counts(seed):
    rng = Random(seed)
    corpus = [rng.choices("abcdeचा", k=rng.randrange(7)) for _ in range(6)] + [["a", "a"]]
    window, frequency = rng.choice([1, 2, 3, 10**9]), Counter(w for s in corpus for w in s)
    kept = [[w for w in sentence if frequency[w] > 1 and w != "b"] for sentence in corpus]
    pairs = (pair for sentence in kept for pair in permutations(enumerate(sentence), 2))
    expected = Counter((w, c) for (i, w), (j, c) in pairs if abs(i - j) <= window)
    found = Cooccurrences.from_windows(corpus, window=window, min_count=2, ignore={"b"})
    assert cells(found) == expected


def test_an_arc_gives_a_context_to_both_its_ends():
    lines = ["1 Drink _ _ _ _ 0 root _ _", "2 teas tea _ _ _ 1 obj _ _", "3 ! ! _ _ _ 1 punct _ _"]
    table = Cooccurrences.from_dependencies(parse_conllu("\n".join(lines)))
    assert cells(table) == {("tea", "obj-of drink"): 1, ("drink", "obj tea"): 1}


def test_documents_as_contexts():
    table = Cooccurrences.from_documents(["a tea tea", "tea bus"], ignore={"a"})
    assert cells(table) == {("tea", "d1"): 2, ("tea", "d2"): 1, ("bus", "d2"): 1}


@pytest.mark.parametrize("seed", range(5))
def test_weights_follow_their_definitions(seed):
    matrix = np.random.default_rng(seed).integers(0, 4, (5, 6)) * [1, 1, 0, 1, 5, 1]
    table, total = table_of(matrix), matrix.sum()
    ppmi, smoothed, t = table.ppmi(), table.ppmi(alpha=0.75), table.t_test()
    for (i, j), count in np.ndenumerate(matrix):
        pair, expected = Contingency(count, matrix[i].sum(), matrix[:, j].sum(), total), [0, 0, 0]
        if count:
            p_context = pair.second**0.75 / (matrix.sum(axis=0) ** 0.75).sum()
            excess = (count - pair.chance) / math.sqrt(pair.chance * total)
            expected = np.maximum(0, [pair.pmi, math.log2(count / pair.first / p_context), excess])
        assert [each[str(i)][j] for each in (ppmi, smoothed, t)] == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(10))
def test_measures_agree_with_scipy(seed):
    u, v = matrix = np.random.default_rng(seed).integers(0, 3, (2, 12)) * 1.5
    dice = 1 - distance.braycurtis(u, v)
    expected = {
        "cosine": 1 - distance.cosine(u, v),
        "jaccard": dice / (2 - dice),
        "dice": dice,
        "jensen-shannon": distance.jensenshannon(u, v, base=2) ** 2,
        "l1": distance.cityblock(u, v),
        "l2": distance.euclidean(u, v),
    }
    table = table_of(matrix)
    assert table.compare("0", "1").scores == pytest.approx(expected)
    for name, sign in zip(expected, [1, 1, 1, -1, -1, -1]):
        assert table.similarity("0", "1", measure=name) == pytest.approx(sign * expected[name])


def test_a_row_of_zeros_is_like_nothing():
    table = table_of(np.array([[0, 0], [3, 4]]))
    assert [*table.compare("0", "1").scores.values()] == [0, 0, 0, 1, 7, 5]
    assert (table.nearest("0"), table.nearest("1")) == ([], [("0", 0)])
    assert "nan" not in "".join(all_text(table.compare("0", "0")))


@pytest.mark.parametrize("kind", [np.array, sparse.csr_array])
def test_neighbours_come_by_cosine_with_ties_in_order(kind):
    vectors = WordVectors("abcde", kind([[1, 0], [-1, 0], [3, 4], [6, 8], [9, 0]]))
    assert vectors.nearest("a") == [("e", 1), ("c", 0.6), ("d", 0.6), ("b", -1)]
    assert vectors.around(vectors["c"] - vectors["a"], top=1, exclude={"c"})[0][0] == "d"


@pytest.mark.parametrize("shape", [(6, 9), (700, 500)], ids=["dense", "sparse"])
def test_lsa_is_the_closest_matrix_of_its_rank(shape):
    matrix = np.random.default_rng(0).poisson(30 / sum(shape), shape)
    lsa, sigma = table_of(matrix).lsa(4), np.linalg.svd(matrix, compute_uv=False)
    assert lsa.singular_values == pytest.approx(sigma[:4], rel=1e-5)
    error = matrix - [lsa.rebuilt(word) for word in lsa.words]
    assert (error**2).sum() == pytest.approx((sigma[4:] ** 2).sum(), rel=1e-5)
    assert lsa.retained == pytest.approx(1 - (error**2).sum() / (matrix**2).sum(), rel=1e-5)


def test_lsa_at_full_rank_keeps_every_cosine_and_a_dropped_word_has_none():
    assert COUNTS.lsa(4).similarity("tea", "bus") == pytest.approx(COUNTS.similarity("tea", "bus"))
    apart = Cooccurrences.from_documents(["x y", "a b c", "b a", "c b"]).lsa(1)
    assert apart.similarity("x", "a") == 0


def test_the_rank_slider_brings_doctor_and_physician_together():
    explorer = widgets.explore_lsa()
    assert "physician00.95" in text_of(explorer.stepper.result)
    explorer.inputs["rank"].value = 8
    assert "Rebuilt at rank 7" in text_of(explorer.stepper.result)
    assert "physician00pilot" in text_of(explorer.stepper.result).replace("plane00", "")


def test_one_word_is_compared_with_its_nearest_neighbour():
    assert widgets.explore_vectors(pair="tea").stepper.result.words == ("tea", "coffee")


def test_the_working_is_shown_with_its_numbers():
    assert "16 · 6/48 = 2, so PMI = log₂(4/2) = 1." in captions(COUNTS.ppmi())[1]
    assert captions(COUNTS.ppmi())[0].endswith("−0.42, which is negative and so becomes 0.")
    assert "t = (4 − 2) / √(2 · 48) = 0.20." in captions(COUNTS.t_test())[1]
    assert "Σmin / Σmax = 9 / 23 = 0.391" in captions(COUNTS.compare("tea", "bus"))[1]


def test_large_tables_show_a_corner_and_text_stays_text():
    large = table_of(np.random.default_rng(0).integers(0, 9, (30, 40)))
    for subject in [large, large.ppmi(), large.lsa(20), WordVectors(large.words, large.matrix)]:
        assert "30 rows and 40 columns" in all_text(subject)[-1]
    assert "over all" in all_text(large.compare("0", "1"))[-1]
    odd = Cooccurrences.from_counts({(NASTY, NASTY): 2, ("b", "c"): 1})
    for subject in [odd.ppmi(), odd.lsa(1), odd.compare(NASTY, "b")]:
        assert all(NASTY in text for text in all_text(subject))


def test_a_students_table_is_compared():
    yours = {word: dict(COUNTS.strongest(word)) for word in COUNTS.words}
    assert "Every cell shown is right" in viz.compare(COUNTS, yours)
    del yours["bus"]["hot"]
    assert "(bus, hot) should hold 1" in viz.compare(COUNTS, yours)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: COUNTS.similarity("Tea", "bus"), "no vector for 'Tea'. Try 'tea'"),
        (lambda: COUNTS.similarity("tea", "bus", measure="sine"), "one of cosine"),
        (lambda: COUNTS.lsa(3).similarity("tea", "bus", measure="dice"), "negative parts"),
        (lambda: COUNTS.nearest("tea", top=0), "top must be"),
        (lambda: COUNTS.around([1, 2]), "vector of 4 numbers"),
        (lambda: COUNTS.around([1, 2, 3, math.nan]), "finite"),
        (lambda: COUNTS.ppmi(alpha=0), "alpha"),
        (lambda: COUNTS.lsa(5), "rank of 4 at most"),
        (lambda: table_of(np.zeros((2, 2))).ppmi(), "Every count is 0"),
        (lambda: table_of(np.ones((2, 2))).ppmi().lsa(1), "Every cell is 0"),
        (lambda: table_of(-np.ones((2, 2))), "negative"),
        (lambda: WordVectors("aa", np.eye(2)), "a word of its own"),
        (lambda: WordVectors("ab", [[1], [2, 3]]), "all of one length"),
        (lambda: Cooccurrences.from_windows("a b c"), "list of sentences"),
        (lambda: Cooccurrences.from_windows(["a b"], min_count=2), "No words are left"),
        (lambda: Cooccurrences.from_windows(["a b"], min_count="2"), "min_count must be"),
        (lambda: Cooccurrences.from_windows(["a b"], window=0), "window must be"),
        (lambda: Cooccurrences.from_dependencies([["a", "b"]]), "parsed sentences"),
        (lambda: Cooccurrences.from_counts({"tea": {"cup": 1}}), r"\(word, context\) pair"),
        (lambda: Cooccurrences.from_counts({}), "nothing to count"),
        (lambda: viz.compare(COUNTS, [1]), "Expected a dict"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(NlpkitError, match=message):
        call()


def test_limits_and_places():
    with pytest.raises(InputError, match="line 2: '-1' is not a count"):
        Cooccurrences.from_table("cup hot\ntea 2 -1")
    with pytest.raises(TooLargeError):
        Cooccurrences.from_table("a b\n" + "w 1 2\n" * 10**5)
    with pytest.raises(TooLargeError):
        table_of(sparse.csr_array(sparse.eye(2000))).lsa(1001)


def test_any_typed_table_gives_pictures_or_our_own_error():
    def read(text):
        table = Cooccurrences.from_table(text)
        results = table.t_test(), table.ppmi().compare(table.words[0], table.words[-1])
        assert "nan" in text or "nan" not in " ".join(captions(results[0]) + captions(results[1]))

    pieces = ["-1", "1,087", "9" * 15, "१", "tea", "1.5"]
    assert survivors(read, "cup hot\ntea 0 3\nbus 0 1", Random(0), 150, pieces)


@pytest.fixture(scope="module")
def glosses():
    return semantics.gloss_sentences()


def test_there_is_a_sentence_for_each_synset(glosses):
    assert len(glosses) == 117_659
    assert glosses[0][:5] == ["entity", "that", "which", "is", "perceived"]
    assert ["abounding", "galore", "existing", "in", "abundance"] in (g[:5] for g in glosses)


def test_ppmi_on_the_glosses_agrees_with_people(glosses, public):
    public("wordsim")
    counts = Cooccurrences.from_windows(glosses, min_count=5, ignore=STOP_WORDS)
    assert semantics.correlation(counts.ppmi().similarity, data.similarity_ratings()).spearman > 0.7
