"""Each parser of typed text, with what is done next with its result, raises only our errors.

Readers that need a model or a file are tried in the same way beside their other tests.
"""

from random import Random

import pytest

from nlpkit import automata, classify, grammar, morphology, ngrams, parsing, tagging, viz
from nlpkit.grammar import Grammar, Tree
from tests.support.damage import survivors

RULE_PIECES = [*"<>ε", "->", "-->", "::=", "[0.5]", "[0]", "%start ", "/*", "*/", " S "]


def use_grammar(text, compact=False):
    read = Grammar.from_text(text, compact=compact)
    viz.picture(read)
    parse = parsing.cky(read, "a b")
    assert parse.count == parsing.earley(read, "a b").count
    return parse.probability, read.to_cnf()


def use_tree(text):
    tree = Tree.from_text(text)
    viz.picture(tree)
    return grammar.derivation(tree).forms, grammar.estimate_pcfg([grammar.simplify(tree)])


PARSERS = {
    "regex": (
        lambda text: automata.from_regex(text).accepts("ab"),
        r"^(?:a|[^b-d\s])*\x62{1,2}.?\d+$",
        [*"+^", "(?", "\\u", "\\U0011", "{2,1}", "[z-a]", "ε"],
    ),
    "grammar": (
        use_grammar,
        "%start S\nS -> A 'b' | <a b> # c\nA -> a | ε; <a b> ::= S",
        RULE_PIECES,
    ),
    "compact": (lambda text: use_grammar(text, True), "S -> aSb | AA\nA -> a | ε", RULE_PIECES),
    "weighted": (use_grammar, "S -> A b [0.25] | S S [0.75]\nA -> a [1/3] | [2/3]", RULE_PIECES),
    "dcg": (use_grammar, "s --> n(sg), [b, 'c d'] ; [].\nn(sg) --> [a]. % b", RULE_PIECES),
    "features": (grammar.feature_grammar, "?n = a b\nS -> N[?n]\nN[a] -> x; N[b] -> y", ["?n"]),
    "tree": (use_tree, "( (S (NP-1 (N she)) (VP (V runs) (X -LRB-))))", ["(S ", "()", "-NONE-"]),
    "automaton": (
        lambda text: automata.Automaton.from_text(text).minimize(),
        "start: 0\nfinal: 1\n0 a -> 0, 1\n1 ε -> 0",
        ["->", "start:", "[a-c]"],
    ),
    "transducer": (
        lambda text: automata.Transducer.from_text(text).run("ab").best,
        "start: 0\nfinal: 1\n0 a:x/0.5 -> 0\n0 [b-c] -> 1\n1 ε:y -> 1",
        ["->", "start:", "[a-c]"],
    ),
    "lexicon": (
        morphology.Lexicon.from_text,
        "Start -> Noun: cat, fox\nNoun -> End: +PL:s",
        ["->"],
    ),
    "chain": (
        lambda text: tagging.MarkovChain.from_table(text).stationary(),
        "A B\n<s> 1 0\nA 1/2 1/2\nB .25 .75",
        ["<s>", "</s>"],
    ),
    "patterns": (
        lambda text: tagging.PatternTagger.from_text(text).tag("going"),
        r".*(ing|ed) VERB" "\n" r"\d{1,3} -> NUM",
        ["(?i)", "(?L)", "(?a)(?u)", "\\1", "(?<=a*)"],
    ),
    "constraints": (
        lambda text: tagging.ConstraintTagger.from_text("*: N V", text).tag("a b"),
        'REMOVE V IF (-1C N) (NOT *1 "b")',
        ["SELECT ", " IF "],
    ),
    "counts": (
        lambda text: ngrams.NgramModel.from_table(text).probability("b", ["a"]),
        "a b\na 1 2\nb 0 3",
        ["<s>", "</s>"],
    ),
    "examples": (
        lambda text: viz.picture(classify.DecisionTree.train(classify.read_examples(text))),
        "sky, wind, play\nsun, weak, yes\nrain, weak, no",
        (),
    ),
}


@pytest.mark.filterwarnings("ignore::FutureWarning")  # Python's own, about [[ in a pattern.
@pytest.mark.parametrize("name", PARSERS)
def test_damaged_text_raises_only_our_errors(name):
    read, sound, pieces = PARSERS[name]
    assert survivors(read, sound, Random(0), 200, pieces)
