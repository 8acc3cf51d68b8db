"""A derivation builds a tree one rule at a time, always rewriting at the same end."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.grammar.rules import Rule, Symbol, Terminal
from nlpkit.grammar.tree import Tree

ORDERS = ("leftmost", "rightmost")
Form = tuple[Symbol, ...]  # A sentential form: one line of a derivation.
Address = tuple[int, ...]  # The way down to a node: (1, 0) is the second child's first child.


def derivation(tree: Tree, *, order: str = "leftmost") -> "Derivation":
    """The one leftmost, or the one rightmost, derivation of a tree."""
    if not isinstance(tree, Tree):
        raise NlpkitError(f"Expected a tree, but got {type(tree).__name__}. Was there a parse?")
    if order not in ORDERS:
        raise NlpkitError(f"order must be 'leftmost' or 'rightmost', not {order!r}.")
    return Derivation(tree, order)


def rule_at(node: Tree) -> Rule:
    """The rule that a node and its children spell out."""
    rhs = (child.label if isinstance(child, Tree) else Terminal(child) for child in node.children)
    return Rule(node.label, tuple(rhs))


class Rewrite(NamedTuple):
    """`rule` rewrites the node at `address`, which stands at `position` in the form."""

    address: Address
    rule: Rule
    position: int


def rewrites(tree: Tree, order: str) -> Iterator[Rewrite]:
    """Keep the nodes of the current form, and replace the first or last tree by its children."""
    form: list[tuple[Address, Tree | str]] = [((), tree)]
    while waiting := [(at, node) for at, (_, node) in enumerate(form) if isinstance(node, Tree)]:
        at, node = waiting[0] if order == "leftmost" else waiting[-1]
        address = form[at][0]
        form[at : at + 1] = [((*address, n), child) for n, child in enumerate(node.children)]
        yield Rewrite(address, rule_at(node), at)


@dataclass(frozen=True)
class Derivation(Result[Rewrite]):
    """How the root of `tree` is rewritten into its words, in leftmost or rightmost `order`."""

    tree: Tree
    order: str

    @property
    def rules(self) -> list[Rule]:
        """The rules, in the order in which they are applied."""
        return [step.rule for step in self.steps]

    @property
    def forms(self) -> list[Form]:
        """The sentential forms, from the start symbol to the sentence."""
        forms: list[Form] = [(self.tree.label,)]
        for _, rule, at in self.steps:
            forms.append(forms[-1][:at] + rule.rhs + forms[-1][at + 1 :])
        return forms

    def _replay(self) -> Iterator[Rewrite]:
        return rewrites(self.tree, self.order)

    def __str__(self) -> str:
        lines = ([s.word if isinstance(s, Terminal) else s for s in form] for form in self.forms)
        return " ⇒ ".join(" ".join(line) or "ε" for line in lines)
