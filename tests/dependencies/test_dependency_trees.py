from itertools import product
from random import Random

import pytest

from nlpkit import InputError, NlpkitError, TooLargeError, data, viz
from nlpkit.core.graphs import find_cycle, reachable
from nlpkit.dependencies import DependencyTree, HeadRules, arc_standard, attachment_scores
from tests.support.damage import survivors
from tests.support.pictures import all_text, captions, text_of

ASHA = "Asha/2/nsubj reads/0/root old/4/amod books/2/obj"
LETTER = "A/2 letter/3 arrived/0 from/5 Goa/2"


def all_trees(n):
    for heads in product(range(n + 1), repeat=n):
        if not find_cycle(dict(enumerate(heads, 1))):
            yield DependencyTree("abcdef"[:n], heads)


def has_unbroken_subtrees(tree):
    def below(word):
        return reachable([word], lambda head: [a.dependent for a in tree.arcs if a.head == head])

    subtrees = (below(arc.dependent) for arc in tree.arcs)
    return all(max(words) - min(words) + 1 == len(words) for words in subtrees)


@pytest.mark.parametrize(("n", "projective"), [(1, 1), (2, 3), (3, 12), (4, 55), (5, 273)])
def test_the_oracle_rebuilds_exactly_the_projective_trees(n, projective):
    trees = list(all_trees(n))
    assert len(trees) == (n + 1) ** (n - 1)
    assert sum(tree.is_projective for tree in trees) == projective
    for tree in trees:
        assert tree.is_projective == has_unbroken_subtrees(tree)
        assert arc_standard(tree).tree == (tree if tree.is_projective else None)


def test_the_lessons_trace():
    run = arc_standard("Book/0/root me/1/iobj the/5/det morning/5/compound flight/1/obj")
    assert "".join(action[0] for action in run.actions) == "SSRSSSLLRR"
    assert (run.steps[5].stack, list(run.steps[5].buffer)) == ([0, 1, 3, 4, 5], [])


def test_a_frame_shows_action_stack_buffer_and_the_arcs_so_far():
    html = viz.frames(arc_standard(ASHA))[3]._repr_html_()
    assert "ActionLEFT-ARCStackROOTreadsBufferoldbooks" in text_of(html)
    assert 'aria-label="Arcs: reads → Asha"' in html


def test_your_own_actions():
    assert arc_standard(ASHA, "s, shift LA S S left-arc R r").tree.heads == [2, 0, 4, 2]
    assert "not its head" in captions(arc_standard(ASHA, "S S R"))[3]
    assert "8 are needed" in captions(arc_standard(ASHA, "S S R"))[-1]
    assert "cross" in captions(arc_standard(LETTER))[-1]
    for actions, message in [("S L", "2 cannot be LEFT"), ("S " * 5, "empty"), ("S X", "'X'")]:
        with pytest.raises(NlpkitError, match=message):
            arc_standard(ASHA, actions)


def test_trees_are_read_as_typed_or_pasted():
    tree = DependencyTree.from_text("1/2/2/nummod km/h/0 <script>/2/x:y")
    assert (tree.words, tree.heads) == (["1/2", "km/h", "<script>"], [2, 0, 2])
    assert DependencyTree.from_text(repr(tree)) == tree
    assert all("<script>" in text for text in all_text(arc_standard(tree)))
    pasted = "# text = Go home\n1 Go go VERB VB _ 0 root _ _\n2 home home ADV RB _ 1 _ _ _"
    assert repr(DependencyTree.from_text(pasted)) == "Go/0/root home/1"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "one or more words"),
        ("a/0\nb", "line 2"),
        ("a/0 b/3", "from 0 to 2"),
        ("a/0 b/3 c/2", r"b \(2\) ← c \(3\) ← b"),
        ("a/0 " * 1001, "up to 1,000"),
        ("1 a a X X _ _ _ _ _", "no head"),
    ],
    ids=range(6),
)
def test_what_is_no_tree_is_refused(text, message):
    with pytest.raises(NlpkitError, match=message):
        DependencyTree.from_text(text)


def test_compare_marks_the_wrong_heads():
    right = DependencyTree.from_text(ASHA)
    assert "Wrong heads: 1 of 4" in viz.compare(right, [2, 0, 2, 2])
    assert "Every word has the right head" in viz.compare(right, right)


def test_head_rules():
    tree = "(S (NP-SBJ (DT the) (NN dog)) (VP (VBD sat) (PP (IN on) (NP (PRP it)))))"
    assert HeadRules().convert(tree).heads == [2, 3, 0, 5, 3]
    assert HeadRules("S right VP\nNP left NN").convert(tree).heads == [2, 3, 0, 3, 4]
    with pytest.raises(InputError, match="line 2"):
        HeadRules("S left VP\nNP up NN")
    with pytest.raises(NlpkitError, match="NP has no words"):
        HeadRules().convert("(S (NP) (V go))")
    with pytest.raises(TooLargeError):
        HeadRules().convert("(A " * 2000 + "a" + ")" * 2000)
    assert HeadRules().convert("(A " * 500 + "a" + ")" * 500).heads == [0]


def test_head_rules_give_projective_trees_close_to_the_samples():
    sample = data.mini_treebank()
    trees = [HeadRules().convert(sentence.tree) for sentence in sample]
    assert all(tree.is_projective for tree in trees)
    assert attachment_scores(sample, trees).uas > 0.9


def test_attachment_scores_count_words_not_sentences():
    score = attachment_scores(
        [ASHA, "Go/0/root"], ["Asha/2/obj reads/0/root old/2/amod books/2/obj", "Go/0/root"]
    )
    assert (score.uas, score.las) == (4 / 5, 3 / 5)
    for right, guessed in [([], []), ([ASHA], []), (ASHA, LETTER), ([ASHA], [None])]:
        with pytest.raises(NlpkitError):
            attachment_scores(right, guessed)


def test_fuzzed_trees_actions_and_rules_raise_only_our_errors():
    rng = Random(0)
    assert survivors(lambda text: viz.picture(arc_standard(text)), ASHA, rng)
    assert survivors(lambda text: viz.picture(arc_standard(ASHA, text)), "S S L S S L R R", rng)
    tree = "(S (NP (NN tea)) (VP (VBZ cools)))"
    assert survivors(lambda text: HeadRules(text).convert(tree), "S left V*\nNP right N[NP]", rng)
    assert survivors(HeadRules().convert, tree, rng)
