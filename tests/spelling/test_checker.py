import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import InputError, NlpkitError, spelling
from nlpkit.spelling import Channel, SpellChecker, edit_distance, read_misspellings
from nlpkit.spelling.channel import SMOOTHING, Slip, slips
from tests.support.pictures import NASTY, all_text

words = st.text("abc", min_size=1, max_size=5)


@pytest.fixture(scope="module")
def english():
    return SpellChecker.english()


@pytest.mark.parametrize(
    ("typed", "word"),
    [
        ("graffe", "giraffe"),
        ("Speling", "Spelling"),
        ("TEH", "THE"),
        ("fizzicks", "physics"),
        *((same, same) for same in ["form", "don’t", "iPod", "", "42", "नमस्ते", "x" * 5000]),
    ],
)
def test_english(english, typed, word):
    assert english.correct(typed) == word


def test_text_keeps_all_but_its_misspellings(english):
    text = "Teh  cat isn't at http://kichen.example, it's in 2 kichens!\n"
    assert english.correct_text(text) == text.replace("Teh", "The").replace("2 kichen", "2 kitchen")


@pytest.mark.parametrize(
    ("word", "typed", "expected"),
    [
        ("actress", "acress", ["ct → c"]),
        ("cress", "acress", ["# → #a"]),
        ("caress", "acress", ["ca → ac"]),
        ("across", "acress", ["o → e"]),
        ("acres", "acress", ["s → ss"]),
        ("balloon", "balon", ["ll → l", "oo → o"]),
        ("cat", "kat", ["#c → #k"]),
        ("ca", "abc", ["ca → ac", "a → ab"]),
    ],
)
def test_slips(word, typed, expected):
    assert list(map(str, slips(word, typed))) == expected


@given(words, words)
def test_there_is_a_slip_for_each_edit_and_none_is_impossible(word, typed):
    assert len(list(slips(word, typed))) == edit_distance(word, typed, transposition=1)
    assert 0 < Channel.train([("a", "b")]).probability(typed, word) <= 1


def test_a_channel_counts_and_smooths():
    channel = Channel.train([("hello", "helo"), ("Bell", "bel"), ("all", "oll")])
    slip = Slip("deletion", "ll", "l")
    assert (channel.counts[slip], channel.chances["ll"]) == (2, 3)
    rate_for_doubles = (2 + 1) / (3 + 2)
    expected = (2 + SMOOTHING * rate_for_doubles) / (3 + SMOOTHING)
    assert channel.probability("tal", "tall") == pytest.approx(expected)


def test_what_the_channel_learns_decides():
    for word in ["pat", "pit"]:
        channel = Channel.train([(word, "pet")] * 20)
        assert SpellChecker({"bat": 1, "bit": 1}, channel=channel).correct("bet") == "b" + word[1:]


@given(st.sets(words, min_size=1, max_size=25), words)
def test_candidates_are_those_that_brute_force_finds(dictionary, typed):
    checker = SpellChecker(dict.fromkeys(dictionary, 1))
    distance = {word: edit_distance(word, typed, transposition=1) for word in dictionary}
    assert checker.neighbours(typed) == {word for word in dictionary if distance[word] == 1}
    found = checker.candidates(typed)
    assert found >= {word for word in dictionary if 0 < edit_distance(word, typed) <= 2}
    assert all(distance[word] <= 2 for word in found - checker.sound_alikes(typed))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_dictionary_file(tmp_path, encoding):
    path = tmp_path / "words.txt"
    path.write_bytes('Café\t12\r\n"tea";3\r\n\r\nng’ombe\r\ntea,2'.encode(encoding))
    assert SpellChecker.from_file(path).counts == {"café": 12, "tea": 5, "ng'ombe": 1}


def test_a_dictionary_in_another_script():
    assert SpellChecker.from_text("किताब पानी।").correct("कीताब") == "किताब"


def test_added_words_are_known_and_offered_by_the_new_checker_alone():
    checker = SpellChecker({"sigma": 4})
    assert checker.with_words(["nsima"]).correct("nsimma") == "nsima"
    assert "nsima" not in checker


def test_bad_input_is_named():
    with pytest.raises(InputError, match=r"line 2: A count .* not 1,200"):
        SpellChecker.from_text("a 1\nb 1,200")
    with pytest.raises(InputError, match="line 1: In a list with counts"):
        SpellChecker.from_text("word,count\na,1\nb,2")
    with pytest.raises(InputError, match="line 2"):
        read_misspellings("the: teh\nteh the")
    for bad in [{}, {"a": 0}, {"a": float("inf")}, "a b", {1: 1}]:
        with pytest.raises(NlpkitError):
            SpellChecker(bad)
    with pytest.raises(NlpkitError, match="at least one misspelling"):
        Channel.train([("a", "a")])


def test_both_forms_of_a_list_of_misspellings():
    pairs = read_misspellings("# A comment\nthe: teh hte\n\nwich->which, witch")
    assert pairs == [("the", "teh"), ("the", "hte"), ("which", "wich"), ("witch", "wich")]


def test_pictures(english):
    [shown] = all_text(english.rank("acress"))
    assert all(part in shown for part in ["prior", "channel", "actress", "ct → c"])
    assert "left alone" in all_text(english.rank("form"))[0]
    assert NASTY in all_text(english.rank(NASTY))[0]
    assert "ll → l" in all_text(english.channel)[0]


def test_real_misspellings(english, public):
    public("spelling")
    known = spelling.common_misspellings()
    assert {word for word, _ in known.train}.isdisjoint(word for word, _ in known.held_out)
    pairs = known.held_out[::4]
    assert sum(english.correct(typed) == word for word, typed in pairs) / len(pairs) > 0.85
