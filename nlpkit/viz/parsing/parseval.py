"""PARSEVAL's scores and, for one sentence, the two trees with their unmatched brackets marked."""

from collections import Counter

from markupsafe import Markup

from nlpkit.grammar.constituents import constituents
from nlpkit.grammar.tree import Tree
from nlpkit.parsing.parseval import BracketScore, brackets
from nlpkit.tagging.chunks import Span
from nlpkit.viz.grammar.trees import marked_tree
from nlpkit.viz.markup import counted, legend, note, row, titled
from nlpkit.viz.tagging.spans import score_table
from nlpkit.viz.views import draw


def _unmatched(tree: Tree, other: Tree) -> Markup:
    extra, marks = Counter(brackets(tree)) - Counter(brackets(other)), {}
    for node, start, end in reversed(constituents(tree)):
        if extra[span := Span(node.label, start, end)]:
            extra[span] -= 1
            marks[id(node)] = "wrong"
    return marked_tree(tree, marks)


@draw.register
def _(score: BracketScore) -> Markup:
    crossing = f"{counted(score.crossing, 'crossing bracket')}."
    if len(score.pairs) > 1:
        return score_table(score, "All brackets") + note(crossing)
    [(right, guessed)] = score.pairs
    trees = (
        titled("Right", _unmatched(right, guessed)),
        titled("Guessed", _unmatched(guessed, right)),
    )
    shares = (
        f"Precision {score.correct}/{len(score.guessed)}, "
        f"recall {score.correct}/{len(score.right)}, F1 {score.f1:.1%}. {crossing}"
    )
    return note(shares) + row(*trees) + legend(wrong="below a bracket that the other tree lacks")
