"""What is done to the trees of a treebank: tidy them, relabel them, and count their rules."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from fractions import Fraction

from nlpkit.core.errors import NlpkitError
from nlpkit.grammar.derivations import rule_at
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule
from nlpkit.grammar.tree import Tree

FUNCTION_TAGS = re.compile(r"(?<=.)[-=].+")  # The -SBJ-1 of NP-SBJ-1, but no part of -LRB-.
Children = list[Tree | str]


def require_tree(tree: object) -> Tree:
    if not isinstance(tree, Tree):
        raise NlpkitError(f"Expected a tree, but got {tree!r:.60}.")
    return tree


def require_trees(trees: Iterable[Tree]) -> list[Tree]:
    if isinstance(trees, Tree | str) or not (found := list(map(require_tree, trees))):
        raise NlpkitError("Give a list of one or more trees.")
    return found


def is_tag(node: Tree) -> bool:
    """Is it a part-of-speech tag, with just a word below it?"""
    return len(node.children) == 1 and isinstance(node.children[0], str)


def rebuild(tree: Tree, make: Callable[[Tree, Children], Tree]) -> Tree:
    """From the bottom up, replace each node by `make(node, its new children)`."""
    made: dict[int, Tree] = {}
    for node in reversed(require_tree(tree).subtrees()):
        children = [child if isinstance(child, str) else made[id(child)] for child in node.children]
        made[id(node)] = make(node, children)
    return made[id(tree)]


def simplify(tree: Tree) -> Tree:
    """Without function tags, indices, traces, and the phrases that held nothing but traces."""

    def plain(node: Tree, children: Children) -> Tree:
        spoken = [child for child in children if isinstance(child, str) or child.children]
        return Tree(FUNCTION_TAGS.sub("", node.label), () if node.label == "-NONE-" else spoken)

    return rebuild(tree, plain)


def annotate_parents(tree: Tree) -> Tree:
    """Add to each phrase its parent's label: an NP under S becomes NP^S. Tags stay as they are."""

    def annotated(child: Tree | str, parent: Tree) -> Tree | str:
        if isinstance(child, str) or is_tag(child):
            return child
        return Tree(f"{child.label}^{parent.label}", child.children)

    return rebuild(tree, lambda node, new: Tree(node.label, (annotated(c, node) for c in new)))


def tagged_words(tree: Tree) -> list[tuple[str, str]]:
    """The (word, tag) pairs of a tree in which each word has a tag of its own."""
    pairs = []
    for node in require_tree(tree).subtrees():
        if is_tag(node):
            pairs.append((str(node.children[0]), node.label))
        elif str in map(type, node.children):
            raise NlpkitError(f"Each word needs a tag of its own, unlike those in {node!r:.80}.")
    return pairs


def rule_counts(trees: Iterable[Tree]) -> Counter[Rule]:
    """How often each rule is used."""
    return Counter(rule_at(node) for tree in require_trees(trees) for node in tree.subtrees())


def estimate_pcfg(trees: Iterable[Tree], *, exact: bool = False) -> Grammar:
    """P(A → β) is the share of A's nodes that use that rule; with `exact`, as a fraction."""
    rooted = under_one_root(require_trees(trees))
    counts = rule_counts(rooted)
    totals: Counter[str] = Counter()
    for rule, count in counts.items():
        totals[rule.lhs] += count
    share = Fraction if exact else lambda count, total: count / total
    rules = (Rule(lhs, rhs, share(n, totals[lhs])) for (lhs, rhs, _), n in counts.most_common())
    return Grammar(rules, rooted[0].label)


def under_one_root(trees: list[Tree]) -> list[Tree]:
    """A grammar has one start symbol, so trees whose roots differ are put under ROOT."""
    if len({tree.label for tree in trees}) == 1:
        return trees
    return [tree if tree.label == "ROOT" else Tree("ROOT", [tree]) for tree in trees]


def verb_frames(trees: Iterable[Tree]) -> dict[str, Counter[str]]:
    """For each verb form, the phrases that follow it in its VP, such as "NP PP", with counts."""
    frames: dict[str, Counter[str]] = defaultdict(Counter)
    for node in (node for tree in require_trees(trees) for node in tree.subtrees()):
        children = [child for child in node.children if isinstance(child, Tree)]
        verbs = [at for at, c in enumerate(children) if is_tag(c) and c.label.startswith("VB")]
        if node.label == "VP" and len(verbs) == 1:
            verb, *rest = children[verbs[0] :]
            phrases = " ".join(child.label for child in rest if not is_tag(child))
            frames[verb.leaves()[0].lower()][phrases] += 1
    return dict(frames)
