import math
from fractions import Fraction
from random import Random
from statistics import fmean

import pytest

from nlpkit import InputError, NlpkitError, data, retrieval
from nlpkit.retrieval import BM25, Index, QueryLikelihood, TfIdf, ZoneIndex, pagerank
from nlpkit.tagging import MarkovChain
from tests.support.damage import survivors
from tests.support.pictures import NASTY, all_text, captions

MODELS = [BM25(), BM25(0, 1), QueryLikelihood(0.3), TfIdf(), TfIdf("lnc.ltc"), TfIdf("bnn.ntn")]
PLAYS = {
    1: {"author": "Shakespeare", "title": "Hamlet", "body": "a ghost", "year": 1601},
    2: {"author": "Jonson", "title": "On Shakespeare", "body": "my Shakespeare", "year": 1623},
    3: {"author": "Marlowe", "title": "Faustus"},
}
ZONES = {"author": 0.2, "title": 0.3, "body": 0.5}


@pytest.fixture(scope="module")
def sample():
    collection = data.search_collection(sample=True)
    return Index.build(collection.documents), list(collection.queries.values())


def test_the_idf_example():
    found = [round(retrieval.idf(df, 806_791), 2) for df in (18_165, 6_723, 19_241, 25_235)]
    assert found == [1.65, 2.08, 1.62, 1.50]


def test_the_zones_example():
    zones = ZoneIndex(PLAYS)
    assert zones.search("Shakespeare", ZONES).ranking == [(2, 0.8), (1, 0.2)]
    exact = {"title": Fraction(3, 10), "body": Fraction(1, 2)}
    assert zones.search("Shakespeare", exact).ranking == [(2, Fraction(4, 5))]
    assert zones.search("Hamlet AND ghost", ZONES).ranking == []


def test_fields_filter_and_add_nothing():
    zones = ZoneIndex(PLAYS)
    assert zones.search("Shakespeare", ZONES, where={"year": 1601}).ranking == [(1, 0.2)]
    late = {"year": lambda year: year > 1610}
    assert zones.search("Shakespeare OR Marlowe", ZONES, where=late).ranking == [(2, 0.8)]


def test_a_cosine_by_hand():
    df = {"auto": 5000, "best": 50_000, "car": 10_000, "insurance": 1000}
    cosine = retrieval.tfidf_cosine(
        "best car insurance", "car insurance auto insurance", df, 10**6, scheme="lnc.ltc"
    )
    twice = 1 + math.log10(2)
    lengths = math.hypot(math.log10(20), 2, 3) * math.hypot(1, twice, 1)
    assert cosine.score == pytest.approx((2 + 3 * twice) / lengths)
    kinds = "".join(type(step).__name__[0] for step in cosine.steps)
    assert kinds == "WWWNWWWNPP"
    assert "(1 + log 1) × log(1,000,000/10,000) = 1 × 2 = 2" in captions(cosine)[1]


def test_query_likelihood_by_hand():
    index = Index.build({1: "rain rain maize", 2: "maize"})
    [(_, first), (_, second)] = index.search("rain maize", model=QueryLikelihood(0.5))
    assert math.exp(first) == pytest.approx((1 / 3 + 1 / 4) * (1 / 6 + 1 / 4))
    assert math.exp(second) == pytest.approx((0 + 1 / 4) * (1 / 2 + 1 / 4))


def test_bm25_agrees_with_bm25s(sample):
    import bm25s

    index, queries = sample
    peer = bm25s.BM25(k1=1.5, b=0.75)
    peer.index([index.terms(text) for text in index.documents.values()], show_progress=False)
    for query in queries:
        theirs = dict(zip(index.ids, 2.5 * peer.get_scores(index.terms(query))))  # It omits k1 + 1.
        expected = {doc_id: score for doc_id, score in theirs.items() if score}
        assert dict(index.search(query, top=None)) == pytest.approx(expected, rel=1e-5)


def test_bm25_on_cranfield(public):
    import pytrec_eval

    public("cranfield")
    cranfield, stop_words = (
        data.search_collection(),
        data.read_text(public("stopwords") / "english"),
    )
    index = Index.build(cranfield.documents, stop_words=stop_words.split())
    run = {name: dict(index.search(text, top=1000)) for name, text in cranfield.queries.items()}
    scores = pytrec_eval.RelevanceEvaluator(cranfield.judgements, {"map"}).evaluate(run)
    assert fmean(each["map"] for each in scores.values()) >= 0.315


@pytest.mark.parametrize("model", MODELS, ids=repr)
def test_every_score_is_what_its_explanation_adds_up_to(sample, model):
    index, queries = sample
    for query in [*queries, "water water safe", {"water": 2.0, "germ": -0.5, "unheard": 1}]:
        ranking = index.search(query, top=None, model=model)
        assert ranking[:3] == index.search(query, top=3, model=model)
        assert [score for _, score in ranking] == sorted(dict(ranking).values(), reverse=True)
        for doc_id, score in ranking:
            assert index.explain(query, doc_id, model=model).score == pytest.approx(score)


def test_vectors_have_length_one_and_their_product_is_the_score(sample):
    index, queries = sample
    query = index.query_vector(queries[0])
    for doc_id, score in index.search(query, model=TfIdf()):
        vector = index.vector(doc_id)
        assert math.hypot(*vector.values()) == pytest.approx(1)
        assert sum(w * vector.get(term, 0) for term, w in query.items()) == pytest.approx(score)


def test_ties_keep_the_order_of_the_documents():
    ranking = Index.build(dict.fromkeys(range(40, 0, -1), "same")).search("same", top=3)
    assert [doc_id for doc_id, _ in ranking] == [40, 39, 38]
    assert (len(ranking), ranking[-1][0], repr(ranking)) == (3, 38, repr(list(ranking)))


@pytest.mark.parametrize("model", MODELS, ids=repr)
def test_corners_give_numbers_and_pictures(model):
    index = Index.build({NASTY: f"rain {NASTY}", 2: "rain", 3: "the rain"})
    assert all(math.isfinite(score) for _, score in index.search("rain", model=model))
    assert index.search("the unheard", model=model) == index.search("rain", 0, model=model) == []
    assert NASTY in all_text(index.search("rain script", model=model))[0]
    for query in "rain script", "the":
        assert "nan" not in "".join(all_text(index.explain(query, 2, model=model)))


@pytest.mark.parametrize(
    "attempt",
    [
        lambda index: index.search(["rain"]),
        lambda index: index.search("rain", top=-1),
        lambda index: index.search("rain", model="bm25"),
        lambda index: index.search({"rain": math.nan}),
        lambda index: index.explain("rain", "missing"),
        lambda _: BM25(b=2),
        lambda _: QueryLikelihood(1),
        lambda _: TfIdf("ltc"),
        lambda _: retrieval.idf(0, 10),
        lambda _: retrieval.idf(11, 10),
        lambda _: retrieval.tfidf_cosine("a", "b", {"a": 1}, 2),
        lambda _: ZoneIndex({1: "text"}),
        lambda _: ZoneIndex(PLAYS).search("ghost", {"year": 1}),
        lambda _: ZoneIndex(PLAYS).search("ghost", ZONES, where={"colour": "red"}),
        lambda _: retrieval.combine_scores({"a": {1: 1}}, {"b": 1}),
        lambda _: pagerank({}),
        lambda _: pagerank({"A": "BC"}),
        lambda _: pagerank("A -> B", damping=85),
        lambda _: pagerank("A -> B", rounds=10**9),
    ],
)
def test_bad_input_is_refused(sample, attempt):
    with pytest.raises(NlpkitError):
        attempt(sample[0])


def test_the_smallest_window_is_that_of_a_scan():
    rng = Random(0)
    for _ in range(100):
        words, query = rng.choices("wxyz", k=8), set(rng.sample("wxyz", rng.randint(1, 3)))
        widths = [j - i for j in range(9) for i in range(j) if query <= set(words[i:j])]
        found = retrieval.smallest_window(Index.build({1: " ".join(words)}), " ".join(query), 1)
        assert found == min(widths, default=None)


def test_features_are_rescaled_before_they_are_weighted():
    features = {
        "text": [("a", 30), ("b", 20), ("c", 10)],
        "links": {"b": 0.002, "z": 1},
        "flat": {},
    }
    combined = retrieval.combine_scores(features, {"text": 0.5, "links": 0.5, "flat": 9})
    assert combined.ranking == [("b", 0.75), ("a", 0.5), ("c", 0)]
    assert "0.5 × 0.5" in all_text(combined)[0]


def test_pagerank_by_hand_is_exact():
    result = pagerank("A -> B C\nB → C\nC: A", damping=Fraction(1, 2), rounds=1)
    assert result.scores == {"A": Fraction(1, 3), "B": Fraction(1, 4), "C": Fraction(5, 12)}
    assert "1/2 · (1/3 ÷ 2 + 1/3 ÷ 1) from A, B. That makes 5/12" in captions(result)[3]


def test_pagerank_is_the_stationary_distribution_of_the_surfer():
    rng, pages = Random(0), "ABCDE"
    for _ in range(30):
        links = {page: rng.sample(pages, rng.randint(0, 3)) for page in pages}
        onward = {page: links[page] or pages for page in pages}
        chain = {
            p: {q: 0.03 + 0.85 * (q in onward[p]) / len(onward[p]) for q in pages} for p in pages
        }
        assert pagerank(links).scores == pytest.approx(MarkovChain(chain).stationary())


def test_pagerank_says_when_it_never_settles():
    result = pagerank("A -> B C\nB -> A\nC -> A", damping=1)
    assert not result.converged
    assert "still changing" in captions(result)[-1]


def test_typed_links_give_ranks_or_one_of_our_errors():
    def read(links):
        assert sum(pagerank(links, rounds=3).scores.values()) == pytest.approx(1)

    with pytest.raises(InputError, match="line 2"):
        pagerank("A -> B\nB C")
    assert survivors(read, "A -> B, C\nB: A", Random(0), pieces=["→", "->"])
