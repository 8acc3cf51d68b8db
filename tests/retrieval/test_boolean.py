import re
from random import Random

import pytest

from nlpkit import InputError, NlpkitError, TooLargeError, data, viz
from nlpkit.retrieval import Index, boolean_search, expand_wildcard, incidence, merge_postings
from nlpkit.retrieval.query import parse_query
from tests.support.damage import survivors
from tests.support.pictures import NASTY, all_text, captions

WORDS = ["ab", "aba", "ba", "bab", "the", "zed"]
ROME = {"a": "Brutus killed Caesar.", "b": "Caesar's wife", "c": "to be or not", "d": "well-known"}


@pytest.fixture(scope="module")
def rome():
    return Index.build(ROME)


def test_the_incidence_example_on_six_plays_and_on_the_complete_works():
    works, query = data.shakespeare(), "Brutus AND Caesar AND NOT Calpurnia"
    lines = {
        title: re.findall(r"(?im)^.*(?:brutus|caesar|calpurnia).*", works[title]) for title in works
    }
    texts = {title: "\n".join(found) for title, found in lines.items()}  # The rest changes nothing.
    names = ["CLEOPATRA", "JULIUS", "TEMPEST", "HAMLET", "OTHELLO", "MACBETH"]
    six = Index.build({name: texts[title] for name in names for title in texts if name in title})
    rows = incidence(six, ["Brutus", "Caesar", "Calpurnia", query]).rows
    assert list(rows.values()) == ["110100", "110111", "010000", "100100"]
    assert boolean_search(Index.build(texts), query).documents == [
        "THE TRAGEDY OF ANTONY AND CLEOPATRA",
        "THE TRAGEDY OF HAMLET, PRINCE OF DENMARK",
        "THE LIFE OF KING HENRY THE FIFTH",
        "THE SECOND PART OF KING HENRY THE SIXTH",
        "THE TRAGEDY OF TITUS ANDRONICUS",
    ]


def test_a_merge_by_hand():
    merge = merge_postings([1, 2, 4, 11, 31, 45, 173], [2, 31, 54, 101])
    assert (merge.documents, merge.comparisons) == ([2, 31], 8)
    assert [step.document for step in merge.steps] == [1, 2, 4, 11, 31, 45, 54, 101]
    assert captions(merge)[1].startswith("2 = 2, so it is in both lists. AND keeps it")


def test_merges_agree_with_sets_and_take_one_pass():
    rng = Random(0)
    for _ in range(100):
        a, b = (set(rng.sample(range(9), rng.randint(0, 6))) for _ in range(2))
        for operator, expected in ("AND", a & b), ("or", a | b), ("AND NOT", a - b):
            merge = merge_postings(sorted(a), sorted(b), operator)
            assert merge.documents == sorted(expected)
            assert merge.comparisons <= len(a) + len(b)


@pytest.mark.parametrize(
    "given", [([2, 1], []), ([1, 1], []), ("12", []), (3, []), ([], [], "XOR")]
)
def test_a_merge_refuses_what_is_not_postings(given):
    with pytest.raises(NlpkitError):
        merge_postings(*given)


def random_document(rng):
    """Its text, and each word with the numbers of its sentence and its paragraph."""
    text, words, paragraph = "", [], 0
    for sentence in range(rng.randint(0, 6)):
        chosen = rng.choices(WORDS, k=rng.randint(1, 4))
        words += [(word, {"s": sentence, "p": paragraph}) for word in chosen]
        gap = rng.choice([" ", "\n", "\n\n"])
        paragraph += gap == "\n\n"
        text += rng.choice([" ", ", "]).join(chosen).capitalize() + rng.choice(".?!") + gap
    return text, words


def random_phrase(rng):
    """A query with places, and a scan that gives the spans at which it matches."""
    if rng.random() < 0.2:
        (a, find_a), (b, find_b) = random_phrase(rng), random_phrase(rng)
        return f"({a} OR {b})", lambda words: find_a(words) + find_b(words)
    wanted = rng.choices([*WORDS, "ab*", "*b", "b*b", "*aba*", "none"], k=rng.choice([1, 1, 2, 3]))
    patterns, last = [word.replace("*", ".*") for word in wanted], len(wanted) - 1
    return '"' + " ".join(wanted) + '"', lambda words: [
        (i, i + last)
        for i in range(len(words) - last)
        if all(re.fullmatch(pattern, words[i + k][0]) for k, pattern in enumerate(patterns))
    ]


def random_near(rng):
    left, find_left = random_near(rng) if rng.random() < 0.2 else random_phrase(rng)
    (right, find_right), within = random_phrase(rng), rng.choice([1, 2, 4, "s", "p"])

    def close(words, one, other):
        (_, i), (j, _) = sorted([one, other])
        if within in ("s", "p"):
            return i < j and words[i][1][within] == words[j][1][within]
        return 0 < j - i <= within

    def find(words):
        lefts = find_left(words)
        return [span for span in find_right(words) if any(close(words, span, x) for x in lefts)]

    return f"{left} /{within} {right}", find


def random_query(rng, depth):
    kind = rng.choice(["phrase", "near", *["NOT", "AND", "AND", "OR"] * depth])
    if kind in ("phrase", "near"):
        return (random_phrase if kind == "phrase" else random_near)(rng)
    texts, scans = zip(*(random_query(rng, depth - 1) for _ in range(rng.randint(2, 3))))
    if kind == "NOT":
        return f"NOT {texts[0]}", lambda words: not scans[0](words)
    joined, combine = f" {kind} ".join(texts), all if kind == "AND" else any
    return f"({joined})", lambda words: combine(scan(words) for scan in scans)


@pytest.mark.parametrize("seed", range(6))
def test_any_query_gives_what_a_plain_scan_gives_optimised_or_not(seed):
    rng, answers = Random(seed), set()
    documents = [random_document(rng) for _ in range(14)]
    index = Index.build({n: text for n, (text, _) in enumerate(documents)}, stem=False)
    for _ in range(80):
        query, scan = random_query(rng, rng.randint(0, 3))
        expected = [n for n, (_, words) in enumerate(documents) if scan(words)]
        for optimize in True, False:
            result = boolean_search(index, query, optimize=optimize)
            assert result.documents == expected, query
        assert parse_query(str(result.query)) == result.query
        answers.add(tuple(expected))
    assert len(answers) > 15


def test_rarest_first_saves_comparisons_and_stops_at_an_empty_list():
    index = Index.build({n: "common usual" + " rare" * (n == 3) for n in range(50)})
    quick, slow = (boolean_search(index, "common usual rare", optimize=o) for o in (True, False))
    assert (str(quick.plan), quick.comparisons) == ("rare AND common AND usual", 8)
    assert (slow.documents, slow.comparisons) == ([3], 54)
    assert len(boolean_search(index, "common AND missing").steps) == 1


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("“killed Caesar”", "a"),
        ("„killed Caesar“", "a"),
        ("‘Caesar’s wife’", "b"),
        ("'Caesar killed'", ""),
        ("Caesar’s", "b"),
        ("brutus or wife", "ab"),
        ("caesar and not brutus", "b"),
        ("caesar BUT NOT brutus", "b"),
        ("caesar -brutus", "b"),
        ("caesar&&!brutus", "b"),
        ("brutus|wife", "ab"),
        ("wife OR brutus AND killing", "ab"),
        ('"or" "not"', "c"),
        ("known-well", ""),
        ("well-known", "d"),
        ("caesar/2 brutus", "a"),
        ("caesar NEAR/1 brutus", ""),
        ("caesar /5 caesar", ""),
        ("*lled", "a"),
        ("Brutus\nCaesar!", "a"),
    ],
)
def test_queries_as_people_type_them(rome, query, found):
    assert boolean_search(rome, query).documents == list(found)


@pytest.mark.parametrize(
    ("query", "column", "says"),
    [
        ("", 1, "Expected a word"),
        ("brutus AND", 11, "Expected a word"),
        ("brutus AND OR caesar", 12, "Expected a word"),
        ("to be or not", 13, 'write "not"'),
        ("x (a OR b", 3, "never closed"),
        ("a) b", 2, "closes nothing"),
        ("a “b c", 3, "never closed"),
        ('a ""', 3, "no word"),
        ("a /x b", 3, "a number"),
        ("a /0 b", 3, "a number"),
        ("a /3 (b AND c)", 3, "joins words"),
        ("a *", 3, "needs a letter"),
        ("(" * 500, 31, "nested"),
        ("NOT " * 200, 121, "nested"),
        ("a" + " /1 a" * 100, 153, "nested"),
    ],
)
def test_a_malformed_query_is_refused_with_a_pointer(rome, query, column, says):
    with pytest.raises(InputError, match=says) as caught:
        boolean_search(rome, query)
    assert caught.value.column == column


def test_a_very_long_query_is_refused(rome):
    with pytest.raises(TooLargeError):
        boolean_search(rome, "a " * 1000)


@pytest.mark.parametrize("query", ['(caesar OR b*) AND NOT "noble brutus"', "caesar /3 (b or c)"])
def test_any_text_gives_an_answer_or_one_of_our_errors(rome, query):
    def read(text):
        return viz.picture(boolean_search(rome, text))

    pieces = [*"&!＊", " AND ", " or ", "NOT ", " /3 ", " /s ", "नम"]
    assert survivors(read, query, Random(0), pieces=pieces)


def test_trigrams_alone_would_let_retired_through():
    index = Index.build({1: "red redeem retired murder murther"})
    assert expand_wildcard(index, "RED*") == ["red", "redeem"]
    assert expand_wildcard(index, "mur*er") == ["murder", "murther"]


def test_hindi_sentences_end_at_the_danda():
    index = Index.build({1: "दिल्ली बड़ा है।बारिश है।", 2: "दिल्ली में बारिश है।"})
    assert boolean_search(index, "दिल्ली /s बारिश").documents == [2]
    assert boolean_search(index, "दिल्* /p बारिश").documents == [1, 2]


def test_pictures_show_the_match_and_keep_text_as_text():
    index = Index.build({NASTY: f"First line.\nThen {NASTY} Brutus, killed Caesar."})
    result = boolean_search(index, '"brutus killed" AND NOT wife')
    assert "<b>Brutus,</b> <b>killed</b> Caesar." in viz.picture(result)
    assert NASTY in all_text(result)[0]
    assert NASTY in all_text(incidence(index, "brutus wife"))[0]
    assert "Steps are shown" in captions(merge_postings(range(99), [5]))[0]
