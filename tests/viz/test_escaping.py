"""Text stays text in the pictures that no explorer's field reaches, and in each comparison."""

import ast
from pathlib import Path

import pytest

import nlpkit
from nlpkit import (
    annotation,
    applications,
    automata,
    classify,
    dependencies,
    morphology,
    neural,
    ngrams,
    parsing,
    retrieval,
    semantics,
    spelling,
    tagging,
    text,
    viz,
)
from nlpkit.data.conllu import parse_conllu
from nlpkit.grammar import Grammar, Rule, Terminal
from tests.support.pictures import NASTY, all_text, text_of

GRAMMAR = Grammar([Rule(NASTY, (Terminal(NASTY),), 1)])
EXAMPLES = [([NASTY], NASTY), (["a"], "b")] * 2
HMM = tagging.HMM.estimate([[(NASTY, NASTY)]])
INDEX = retrieval.Index.build({NASTY: "tea", "b": "rice"})
JUDGED = retrieval.judge([NASTY], {NASTY: 1})
NETWORK = neural.Network.from_tables(f"{NASTY[:-2]} bias\nh 1 0", "h bias\ny 1 0")
NGRAMS = ngrams.NgramModel.train([[NASTY]])

PICTURES = {
    "xml": lambda: annotation.XMLDocument.from_text('<a>&lt;script>"\\&amp;amp;$</a>'),
    "alignment": lambda: applications.ibm_model1([([NASTY], [NASTY])], rounds=1),
    "topics": lambda: applications.lda([[NASTY], ["a"]], 2, sweeps=1),
    "tokens": lambda: text.tokenize(NASTY),
    "utf8": lambda: text.utf8(NASTY),
    "graphemes": lambda: text.graphemes(NASTY),
    "bpe": lambda: text.learn_bpe({NASTY: 2}, 20),
    "thompson": lambda: automata.thompson_construction('<script>"'),
    "ngrams": NGRAMS.table,
    "folds": lambda: classify.cross_validate(classify.NaiveBayes.train, EXAMPLES, folds=2),
    "conllu": lambda: next(parse_conllu(f"1 {NASTY} _ {NASTY} _ _ 0 {NASTY} _ _")),
    "lexicon": lambda: morphology.Lexicon.from_text("Start -> End: <script>"),
    "network": lambda: NETWORK,
    "items": lambda: parsing.lr_table(GRAMMAR).automaton,
    "first": lambda: parsing.first_follow(GRAMMAR),
    "ll1": lambda: parsing.ll1_table(GRAMMAR),
    "lr": lambda: parsing.lr_table(GRAMMAR),
    "precedence": lambda: parsing.precedence_table(GRAMMAR),
    "inside": lambda: parsing.inside_outside(GRAMMAR, [NASTY]),
    "explanation": lambda: INDEX.explain("tea", NASTY),
    "cosine": lambda: retrieval.tfidf_cosine({NASTY: 1}, {NASTY: 1}, {NASTY: 1}, 2),
    "combination": lambda: retrieval.combine_scores({NASTY: {NASTY: 1}}, {NASTY: 1}),
    "channel": lambda: spelling.Channel.train([("<", NASTY[:2])]),
}
COMPARISONS = {
    "maxmatch": lambda: (text.max_match("a", ["a"]), [NASTY]),
    "automaton": lambda: (automata.from_regex("a"), automata.Automaton(NASTY, [NASTY], [])),
    "outputs": lambda: (
        automata.Transducer.from_text("start: 0\nfinal: 0\n0 a -> 0").run("a"),
        [NASTY],
    ),
    "ngrams": lambda: (NGRAMS.table(), {}),
    "bayes": lambda: (classify.NaiveBayes.train(EXAMPLES), {NASTY: {NASTY: 0.5}}),
    "arcs": lambda: (dependencies.DependencyTree([NASTY, "a"], [0, 1]), [2, 0]),
    "porter": lambda: (morphology.porter_stemming("cats"), {"1a": NASTY}),
    "gradients": lambda: (step := NETWORK.backpropagate([1], 1), step.gradients),
    "cky": lambda: (parsing.cky(GRAMMAR, [NASTY]), {(0, 1): {NASTY, "B"}}),
    "viterbi": lambda: (tagging.viterbi(HMM, [NASTY]), [{NASTY: NASTY}]),
    "pcky": lambda: (parsing.probabilistic_cky(GRAMMAR, [NASTY]), {(0, 1): {NASTY: 0.5}}),
    "ll1": lambda: (parsing.ll1_table(GRAMMAR), {(NASTY, NASTY): [[NASTY, NASTY]]}),
    "index": lambda: (INDEX, {NASTY: {1: [1]}}),
    "judged": lambda: (JUDGED, [(NASTY, NASTY)]),
    "lesk": lambda: (
        semantics.Lesk.simplified("a", {NASTY: "b", "c": "d"}).disambiguate("a b"),
        {},
    ),
    "counts": lambda: (semantics.Cooccurrences.from_counts({(NASTY, NASTY): 1}), {}),
    "distance": lambda: (spelling.align([NASTY], ["a"]), [[NASTY, 1], [1, 1]]),
}


@pytest.mark.parametrize("name", PICTURES)
def test_text_stays_text_in_a_picture(name):
    assert "<" in "".join(all_text(PICTURES[name]()))


@pytest.mark.parametrize("name", COMPARISONS)
def test_text_stays_text_in_a_comparison(name):
    assert "<script>" in text_of(viz.compare(*COMPARISONS[name]()))


def test_only_the_basic_pieces_mark_text_as_html():
    """Every other picture is built from them, and so cannot forget to escape."""
    root, marking = Path(nlpkit.__file__).parent / "viz", set()
    for path in root.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func) == "Markup" and node.args:
                marking.add(path.relative_to(root).as_posix())
    assert marking == {"markup.py", "views.py", "listing.py"}
