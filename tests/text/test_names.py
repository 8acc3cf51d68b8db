import pytest
from hypothesis import given
from hypothesis import strategies as st
from nltk.metrics import BigramAssocMeasures

from nlpkit import InputError, NlpkitError, data, tagging, text

GAZETTEER = text.Gazetteer.from_text(
    "# A comment\nPER: Asha, आशा\nLOC: New York, Washington, Malawi,\n\nORG: New York Times"
)


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Asha Rao reads the New York Times", {"Asha Rao": "PER", "New York Times": "ORG"}),
        ("We left Washington", {"Washington": "LOC"}),
        ("Dr. Washington left", {"Washington": "PER"}),
        ("The Bank of Malawi is near Lake Chilwa", {"Bank of Malawi": "ORG", "Lake Chilwa": "LOC"}),
        ("Phiri said that he was in Zomba in March", {"Phiri": "PER", "Zomba": "LOC"}),
        ("आशा घर गई।", {"आशा": "PER"}),
        ("Banks of rivers. He said so", {}),
        ("", {}),
    ],
)
def test_names(sentence, expected):
    names = text.find_names(sentence, GAZETTEER)
    assert {" ".join(names.words[e.start : e.end]): e.label for e in names.entities} == expected


def test_the_gazetteer_alone():
    tags = text.find_names(["Asha", "Rao", "New", "York", "Malawi"], GAZETTEER, rules=False).tags
    assert tags == ["B-PER", "O", "B-LOC", "I-LOC", "B-LOC"]


def test_a_name_is_found_however_its_accents_and_apostrophes_are_stored():
    gazetteer = text.Gazetteer({"O'Neill": "PER", "Malaŵi": "LOC"})
    assert text.find_names("O’Neill, Malaw\u0302i", gazetteer).tags == ["B-PER", "O", "B-LOC"]


@pytest.mark.parametrize(
    ("lines", "message"),
    [("PER: Al\nGoa", "line 2: Write a label"), ("PER: Al\nLOC: Al", "already listed as PER")],
)
def test_a_faulty_gazetteer(lines, message):
    with pytest.raises(InputError, match=message):
        text.Gazetteer.from_text(lines)


def test_rules_add_recall_on_real_text(public):
    public("uner-ewt")
    corpus = [list(zip(*sentence)) for sentence in data.named_entities().train]
    right = [tags for _, tags in corpus]
    listed, ruled = (
        tagging.evaluate_spans(right, [text.find_names(w, rules=rules).tags for w, _ in corpus])
        for rules in (False, True)
    )
    assert ruled.recall > listed.recall + 0.05
    assert ruled.precision > 0.7


def test_strong_tea():
    table = text.Contingency(8, 20, 25, 1000)
    assert (table.observed, table.expected) == ([8, 12, 17, 963], [0.5, 19.5, 24.5, 955.5])
    assert table.pmi == 4


@given(st.lists(st.integers(1, 500), min_size=4, max_size=4))
def test_measures_agree_with_nltk(cells):
    both, first, second, total = cells[0], cells[0] + cells[1], cells[0] + cells[2], sum(cells)
    table, nltk = text.Contingency(both, first, second, total), BigramAssocMeasures
    peers = [nltk.pmi, nltk.student_t, nltk.chi_sq, nltk.likelihood_ratio]
    assert [table.pmi, table.t, table.chi_squared, table.likelihood_ratio] == pytest.approx(
        [peer(both, (first, second), total) for peer in peers], abs=1e-6
    )


def test_counting_and_ranking():
    pairs = text.Collocations("the red tape , the red tape , the end , odd ball")
    assert pairs.table("the", "red").observed == [2, 1, 0, 9]
    assert pairs.best("frequency", top=2) == [("the red", 2), ("red tape", 2)]
    assert pairs.best("pmi")[0][0] == "odd ball"
    assert [pair for pair, _ in pairs.best(min_count=2, ignore={"the"})] == ["red tape"]
    assert pairs.table("no", "such").chi_squared == 0


def test_pairs_that_avoid_each_other_are_not_collocations():
    pairs = text.Collocations("a b " * 20 + "b")
    assert pairs.table("b", "b").chi_squared > 10
    assert "b b" not in dict(pairs.best("chi-squared"))


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: text.Contingency(9, 5, 20, 100), "cannot be"),
        (lambda: text.Collocations("one"), "two words"),
        (lambda: text.Collocations("a b").best("dice"), "one of frequency"),
    ],
)
def test_collocations_refuse(attempt, message):
    with pytest.raises(NlpkitError, match=message):
        attempt()
