import pytest

from nlpkit import InputError, parsing
from nlpkit.grammar import Grammar
from nlpkit.widgets.grammars import CHICHEWA


def test_chichewa_accepts_and_overgenerates():
    chichewa = Grammar.from_text(CHICHEWA)
    sentences = ["abambo athu ali bwino", "bwino langa ali pano", "athu abambo ali"]
    assert [parsing.earley(chichewa, s).count for s in sentences] == [1, 1, 0]


@pytest.mark.parametrize(
    ("dcg", "plain"),
    [
        ("s --> [a], s, [b] ; [].", "s -> a s b | ε"),
        ("s-->[a]|[b].", "s -> a | b"),
        ("s -->\n  n,  % who\n  n\n  ; n.\nn --> [x].", "s -> n n | n\nn -> x"),
        ("s --> n. n --> [x, y].", "s -> n\nn -> x y"),
        ("% start here\n/* s --> t.\n */ \n# note\ns --> [x].", "s -> x"),
        ("s --> ['Asha', ',', 'isn''t', '.', ']', 3].", "s -> 'Asha' ',' \"isn't\" '.' ']' '3'"),
        ('s --> "the", s.', "s -> the s"),
        ("s --> nounPhrase.\nnounPhrase --> [s].", "s -> nounPhrase\nnounPhrase -> 's'"),
        ("वाक्य --> [राम], क्रिया.\nक्रिया --> [आया].", "वाक्य -> राम क्रिया\nक्रिया -> आया"),
        ("s --> np vp\nnp --> she\nvp --> ran", "s -> np vp\nnp -> she\nvp -> ran"),
        ("S --> go .", "S -> go '.'"),
    ],
)
def test_reads_as_the_same_rules(dcg, plain):
    assert Grammar.from_text(dcg).rules == Grammar.from_text(plain).rules


def test_constant_arguments_are_part_of_a_name():
    grammar = Grammar.from_text("s --> n(sg, m).\nn(sg,m) --> [he].\nn(pl,m) --> [they].")
    assert [parsing.earley(grammar, word).accepted for word in ["he", "they"]] == [True, False]


@pytest.mark.parametrize(
    ("text", "message", "place"),
    [
        ("s --> n\nn --> [x].", "ends with a full stop", (1, 7)),
        ("s --> [x]", "ends with a full stop", (1, 7)),
        ("s --> n(Num).", "Num is a Prolog variable", (1, 9)),
        ("s --> [x], {true}.", "Cannot read this {", (1, 12)),
        ("s --> [x.", r"Cannot read this \[", (1, 7)),
        ("s --> [x].\nn -> y", "begins with a name and -->", (2, 1)),
        ("s --> [x]..", "begins with a name and -->", (1, 11)),
    ],
)
def test_a_mistake_is_named_at_its_place(text, message, place):
    with pytest.raises(InputError, match=message) as caught:
        Grammar.from_text(text)
    assert (caught.value.line, caught.value.column) == place
