import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import InputError, NlpkitError, TooLargeError
from nlpkit.morphology import Analyzer, Lexicon, segment
from tests.support.pictures import NASTY, all_text, captions


@pytest.mark.parametrize(
    ("name", "word", "splits"),
    [
        ("nouns", "cats", ["cat-s"]),
        ("nouns", "sheep", ["sheep", "sheep"]),
        ("nouns", "sheeps", []),
        ("nouns", "foxes", []),
        ("nouns", "", []),
        ("adjectives", "unkinder", ["un-kind-er"]),
        ("adjectives", "unbig", []),
        ("derivation", "nationality", ["nation-al-ity"]),
        ("compounds", "carpets", ["car-pet-s", "carpet-s"]),
        ("chichewa", "ndikukukonda", ["ndi-ku-ku-kond-a"]),
        ("hindi", "कमरों", ["कमर-ों"]),
        ("german", "gesagt", ["ge-sag-t"]),
        ("german", "gesagen", []),
        ("tagalog", "bumili", ["b-um-ili"]),
    ],
)
def test_samples(name, word, splits):
    assert segment(Lexicon.sample(name), word).splits == splits


@given(st.lists(st.text("ab", min_size=1, max_size=3), min_size=1), st.text("abs", max_size=5))
def test_the_search_and_the_transducer_agree(stems, word):
    lexicon = Lexicon.sample("compounds").with_stems(Noun=stems)
    assert sorted(set(segment(lexicon, word).analyses)) == Analyzer(lexicon).analyze(word)


def test_morphotactics_are_an_automaton_over_morphemes():
    automaton = Lexicon.sample("nouns").morphotactics
    assert automaton.accepts(["cat", "s"])
    assert not automaton.accepts(["geese", "s"])


def test_reads_as_people_type_and_save(tmp_path):
    path = tmp_path / "lexicon.txt"
    path.write_text("# Nouns\nS→N : café,cat  # Two.\n  dog\n\nN --> End: eps +PL:^s", "utf-16")
    assert [entry.spelling for entry in Lexicon.from_file(path).entries] == [
        *["café", "cat", "dog"],
        *["", "s"],
    ]


@pytest.mark.parametrize(
    ("text", "message", "place"),
    [
        ("cat", "Write a class", (1, 1)),
        ("S -> N: cat\nN End s", "Write a class", (2, 1)),
        ("S -> End: cat a:b:c", "Write an entry", (1, 15)),
        ("S -> End: cat +SG: s", "Write an entry", (1, 15)),
        ("S -> Noun: cat\nS -> Nuon: dog\nNoun -> End: s", "through Nuon", (2, 6)),
    ],
)
def test_a_mistake_is_pointed_at(text, message, place):
    with pytest.raises(InputError, match=message) as caught:
        Lexicon.from_text(text)
    assert (caught.value.line, caught.value.column) == place


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Lexicon.from_text(""), "No word can end"),
        (lambda: Lexicon.from_text("S -> End: a\nEnd -> End: +X:^"), "ε-loop"),
        (lambda: Lexicon.sample("latin"), "Try: adjectives"),
        (lambda: Lexicon.sample("nouns").with_stems(Verb=["go"]), "no class Verb"),
    ],
)
def test_refusals(attempt, message):
    with pytest.raises(NlpkitError, match=message):
        attempt()


def test_a_search_that_explodes_is_stopped():
    with pytest.raises(TooLargeError, match="attempts"):
        segment(Lexicon.from_text("End -> End: a aa"), "a" * 80)


def test_captions_tell_of_dead_ends_and_going_back():
    told = captions(segment(Lexicon.sample("compounds"), "carpets"))
    assert told[0] == "Begin in Start. From here, “car” and “carpet” fit “carpets”."
    assert told[1] == "Take “car” to Noun. From here, “ε” fits “pets”, which gives 2 ways on."
    assert any("Go back to Start and take “carpet”" in caption for caption in told)
    assert any("A dead end" in caption for caption in told)


def test_text_stays_text():
    lexicon = Lexicon([(NASTY, NASTY, NASTY, "End")])
    for result in [segment(lexicon, NASTY), Analyzer.english(lexicon).analysis(NASTY)]:
        assert all(NASTY in text for text in all_text(result))
