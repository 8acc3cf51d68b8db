"""Head rules say which child of a phrase is its head, and so turn phrases into dependencies."""

from fnmatch import fnmatchcase

from nlpkit.core.errors import InputError, NlpkitError, TooLargeError
from nlpkit.dependencies.tree import ROOT, DependencyTree
from nlpkit.grammar.tree import Tree
from nlpkit.tagging.tagged import rule_lines

MAX_PHRASES = 500
# For Penn Treebank labels. As in Universal Dependencies, content words are the heads.
ENGLISH = """\
S*    left  VP S SQ
VP    left  VP
VP    left  V*
NP    right NN*
NP    left  NP PRP CD
PP    left  NP S*
AD*P  right JJ* RB*
WH*   right NN* JJ RB"""


class HeadRules:
    """`NP right NN*`: an NP's head is the first child from the right whose label begins with NN.

    The first rule that finds a child is used. If none does, the head is the leftmost child.
    """

    def __init__(self, text: str = ENGLISH) -> None:
        self._rules = []
        for line in rule_lines(text, "rules"):
            phrase, *rest = line.text.split()
            if len(rest) < 2 or rest[0] not in ("left", "right"):
                problem = "Write a phrase, left or right, and labels to look for: NP right NN NNS."
                raise InputError(problem, line)
            self._rules.append((phrase, rest[0], rest[1:]))

    def head_child(self, phrase: Tree) -> int:
        """The index of the child that is the head."""
        children = list(enumerate(map(category, phrase.children)))
        for parent, side, wanted in self._rules:
            if fnmatchcase(category(phrase), parent):
                for index, label in children if side == "left" else reversed(children):
                    if any(fnmatchcase(label, pattern) for pattern in wanted):
                        return index
        return 0

    def convert(self, tree: Tree | str) -> DependencyTree:
        """In each phrase, the head words of the other children depend on that of the head child."""
        heads: list[int] = []

        def head_word(node: Tree | str) -> int:
            if isinstance(node, str):
                heads.append(ROOT)
                return len(heads)
            words = list(map(head_word, node.children))
            head = words.pop(self.head_child(node))
            for dependent in words:
                heads[dependent - 1] = head
            return head

        head_word(tree := _checked(tree))
        return DependencyTree(tree.leaves(), heads)


def category(node: Tree | str) -> str:
    """A word as it is, and a label without its function tags: NP for NP-SBJ."""
    return node if isinstance(node, str) else node.label.split("-")[0] or node.label


def _checked(given: Tree | str) -> Tree:
    tree = given if isinstance(given, Tree) else Tree.from_text(given)
    if len(tree.subtrees()) > MAX_PHRASES:
        raise TooLargeError(f"Head rules take a tree of up to {MAX_PHRASES} phrases and tags.")
    if empty := [node.label for node in tree.subtrees() if not node.children]:
        raise NlpkitError(f"The phrase {empty[0]} has no words, so it has no head.")
    return tree
