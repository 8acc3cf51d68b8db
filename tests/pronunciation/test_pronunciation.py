import pytest

from nlpkit import NlpkitError, data, pronunciation
from nlpkit.classify import DecisionTree
from nlpkit.pronunciation import allophones, homophones, in_accent, ipa


@pytest.fixture(scope="module")
def lexicon():
    return data.pronunciations()


def test_the_dictionary_keeps_variants_and_holds_only_phones(lexicon):
    assert [ipa(phones) for phones in lexicon["either"]] == ["iðɚ", "aɪðɚ"]
    phones = {phone for variants in lexicon.values() for entry in variants for phone in entry}
    assert len({ipa([phone]) for phone in phones}) == 39 + 2  # Two vowels have a weak form.


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_dictionary_of_your_own(tmp_path, encoding):
    text = ";;; notes\r\nREAD  R IY1 D\r\n\r\nREAD(1)\tR EH1 D # past\r\nपल p a l\r\n"
    (path := tmp_path / "own.dict").write_bytes(text.encode(encoding))
    assert data.pronunciations(path) == {
        "read": [("R", "IY1", "D"), ("R", "EH1", "D")],
        "पल": [("p", "a", "l")],
    }


@pytest.mark.parametrize(
    ("text", "message"), [("a AH0\ncat", "line 2: cat has no phones"), ("", "no entries")]
)
def test_a_faulty_dictionary(tmp_path, text, message):
    (path := tmp_path / "own.dict").write_text(text)
    with pytest.raises(NlpkitError, match=message):
        data.pronunciations(path)


def test_allophones(lexicon):
    said = [ipa(allophones(lexicon[word][0])) for word in ["top", "stop", "city", "atomic"]]
    assert said == ["tʰɑp", "stɑp", "sɪɾi", "ətʰɑmɪk"]


@pytest.mark.parametrize(
    ("accent", "merged"),
    [
        ("dictionary", []),
        ("cot-caught", [["dawn", "don"]]),
        ("pin-pen", [["pen", "pin"]]),
        ("non-rhotic", [["sauce", "source"], ["tuna", "tuner"]]),
    ],
)
def test_each_accent_makes_its_own_homophones(lexicon, accent, merged):
    words = "too two dawn don for far pin pen bit bet source sauce tuner tuna he hear"
    found = homophones({word: lexicon[word] for word in words.split()}, accent=accent)
    assert list(found.values()) == [["too", "two"], *merged]


def test_unknown_phones_and_accents():
    with pytest.raises(NlpkitError, match="'Q' is not an ARPAbet phone"):
        ipa("K Q")
    with pytest.raises(NlpkitError, match="no accent called 'Scots'"):
        in_accent("K AE1 T", "Scots")


@pytest.mark.parametrize(
    ("suffix", "endings"),
    [
        ("s", {"cats": "S", "pigs": "Z", "horses": "IH0 Z"}),
        ("ed", {"walked": "T", "played": "D", "needed": "IH0 D"}),
    ],
)
def test_a_tree_finds_the_rule_for_an_ending(lexicon, suffix, endings):
    examples = pronunciation.ending_examples(lexicon, suffix)
    held_out = {word: examples.pop(word)[0] for word in endings}
    tree = DecisionTree.train(examples.values(), max_depth=2)
    assert {word: tree.predict(features) for word, features in held_out.items()} == endings


def test_a_tree_finds_soft_c(lexicon):
    examples = pronunciation.initial_examples(lexicon, "c")
    assert examples["chore"] == ({"+1": "h", "+2": "o", "+3": "r", "last": "e"}, "CH")
    assert examples["chorale"] == (examples["chore"][0], "K")
    held_out = [examples.pop(word)[0] for word in ["cat", "cell", "city", "chin", "chrome"]]
    tree = DecisionTree.train(examples.values(), binary=True, max_depth=3)
    assert [tree.predict(features) for features in held_out] == ["K", "S", "S", "CH", "K"]
