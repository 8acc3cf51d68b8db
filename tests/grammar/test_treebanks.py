import math
from fractions import Fraction
from random import Random

import nltk
import pytest

from nlpkit import InputError, NlpkitError, TooLargeError, annotation, data, grammar, parsing
from nlpkit.grammar import Grammar, Tree
from nlpkit.widgets.treebanks import FED
from tests.support.damage import survivors
from tests.support.pictures import all_text

PENN = """\
*x*x*x*x*x*x*x*x*x*
*x*  A notice (c) *x*

( (S
    (NP-SBJ-1 (DT The) (NN goat) )
    (VP (VBD was)
      (VP (VBN fed)
        (NP (-NONE- *-1) )
        (PP-LOC=2 (-LRB- -LRB-) (IN at) (NP (NN café) ) (-RRB- -RRB-) )))
    (. .) ))
((FRAG (NP (PRP$ Hers)) (SBAR (-NONE- 0) (S (-NONE- *T*-2)))))
"""


@pytest.fixture(scope="module")
def english():
    return grammar.feature_grammar()


def saved(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "trees.mrg").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    return path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_penn_brackets_as_they_are_saved(tmp_path, encoding):
    path = saved(tmp_path, PENN, encoding)
    assert list(map(repr, data.read_penn(path))) == [
        "(S (NP (DT The) (NN goat)) (VP (VBD was) (VP (VBN fed) "
        "(PP (-LRB- -LRB-) (IN at) (NP (NN café)) (-RRB- -RRB-)))) (. .))",
        "(FRAG (NP (PRP$ Hers)))",
    ]
    raw = data.read_penn(path, raw=True)[0]
    assert raw.children[0].label == "NP-SBJ-1" and raw.leaves()[4:6] == ["*-1", "("]


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("(. .) ))", "(. .) )))", 10),
        ("(. .) ))", "(. .) )", 4),
        ("(NN goat) )", "(NN goat)", 4),
        ("(NP (NN café) )", "((NN café) )", 9),
        ("*T*-2)))))", "*T*-2))))", 11),
    ],
)
def test_a_malformed_file_is_refused_with_its_line(tmp_path, old, new, line):
    with pytest.raises(InputError, match=f"trees.mrg, line {line}:"):
        data.read_penn(saved(tmp_path, PENN.replace(old, new)))


def test_an_empty_file_and_a_very_deep_tree(tmp_path):
    with pytest.raises(NlpkitError, match="holds no trees"):
        data.read_penn(saved(tmp_path, "\n"))
    [deep] = data.read_penn(saved(tmp_path, "(A-1 " * 3000 + "x" + ")" * 3000))
    assert parsing.parseval(deep, deep).correct == 2999
    assert len(grammar.estimate_pcfg([grammar.annotate_parents(deep)]).rules) == 4


def test_estimates_are_nltks():
    trees = [sentence.tree for sentence in data.mini_treebank()]
    productions = [p for tree in trees for p in nltk.Tree.fromstring(repr(tree)).productions()]
    peer = annotation.from_nltk(nltk.induce_pcfg(nltk.Nonterminal("ROOT"), productions))
    assert set(grammar.estimate_pcfg(trees).rules) == set(peer.rules)


def test_different_roots_get_one_start_symbol():
    pcfg = grammar.estimate_pcfg(map(Tree.from_text, ["(S a)", "(S b)", "(NP a)"]), exact=True)
    assert {r.rhs: r.weight for r in pcfg.rules_for(pcfg.start)} == {
        ("S",): Fraction(2, 3),
        ("NP",): Fraction(1, 3),
    }


def test_parents_tags_and_frames():
    tree = Tree.from_text("(S (NP (PRP I)) (VP (VBD Put) (NP (PRP it)) (ADVP (RB down)) (. .)))")
    labels = [node.label for node in grammar.annotate_parents(tree).subtrees()]
    assert labels == ["S", "NP^S", "PRP", "VP^S", "VBD", "NP^VP", "PRP", "ADVP^VP", "RB", "."]
    assert grammar.tagged_words(tree)[:2] == [("I", "PRP"), ("Put", "VBD")]
    assert grammar.verb_frames([tree, tree]) == {"put": {"NP ADVP": 2}}
    with pytest.raises(NlpkitError, match="tag of its own"):
        grammar.tagged_words(Tree.from_text("(NP the (N goat))"))


def test_catalan_numbers_count_attachments_and_compounds():
    assert [grammar.catalan(n) for n in range(20)] == [
        math.comb(2 * n, n) // (n + 1) for n in range(20)
    ]
    four = "Asha sees the goat" + " in the garden" * 4
    assert parsing.cky(grammar.feature_grammar(), four).count == grammar.catalan(5) == 42
    assert (
        parsing.cky(Grammar.from_text("NG -> NG NG | n"), "n " * 8).count
        == grammar.catalan(7)
        == 429
    )


def test_constituency_tests():
    tests = grammar.constituency_tests(Tree.from_text(FED), "The goat")
    assert tests.label == "NP"
    assert tests.sentences["substitution"] == "Asha fed it in the garden"
    assert tests.sentences["cleft"] == "it was the goat that Asha fed in the garden"
    assert "cuts across {NP, PP}" in all_text(grammar.constituency_tests(tests.tree, "goat in"))[0]
    with pytest.raises(InputError, match="stand together"):
        grammar.constituency_tests(tests.tree, "fed goat")


@pytest.mark.parametrize(
    "sentence",
    [
        "the goats near the child sleep",
        "*the goats near the child sleeps",
        "*this goats sleep",
        "Asha gives the goat a mango",
        "*Asha sleeps the goat",
        "*Asha sees",
        "Asha thinks that the goats sleep",
        "Asha and Banda sleep",
        "*Asha and Banda sleeps",
        "does the goat sleep",
        "*do the goat sleep",
        "*does the goat sleeps",
        "who sees the goat",
        "what does Asha see",
        "*what does Asha see the goat",
        "*what does Asha sleep",
        "what do the children think that Banda thinks that Asha sees",
    ],
)
def test_the_fragment_of_english(sentence, english):
    assert parsing.cky(english, sentence.lstrip("*")).accepted == (sentence[0] != "*")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("S -> N[?n]", "line 1: Declare"),
        ("?n =\nS -> a", "line 1: List values"),
        ("?n = sg du\nS -> N[?n]\nN[sg] -> goat", r"line 2: N\[du\] has no rules"),
        ("?n = sg pl\nS -> a\nS b", "line 3: A rule needs an arrow"),
    ],
)
def test_mistakes_in_a_feature_grammar(text, message):
    with pytest.raises(InputError, match=message):
        grammar.feature_grammar(text)


def test_too_many_combinations_are_refused():
    with pytest.raises(TooLargeError):
        grammar.feature_grammar("".join(f"?v{n} = a b\n" for n in range(40)) + "S -> a")


def test_damaged_treebanks_raise_only_our_errors(tmp_path):
    def train(text):
        return parsing.TreebankParser.train(data.read_penn(saved(tmp_path, text)))

    sound = "( (S (NP-1 (-NONE- *)) (VP (V go) (NP (N home)))))\n(S (V go))"
    assert survivors(train, sound, Random(0), pieces=["(S ", "(-NONE- ", "*x*"])
