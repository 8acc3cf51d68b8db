"""Inside and outside probabilities: the forward and backward passes, for trees."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from math import prod

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.core.results import Pictured
from nlpkit.grammar.analysis import solve
from nlpkit.grammar.grammar import Grammar
from nlpkit.parsing.cky import CKYParse, Span, cky
from nlpkit.parsing.forest import Forest, Node
from nlpkit.parsing.probabilistic import require_probabilities

Values = Mapping[Node, Probability]


def outside(forest: Forest, insides: Values) -> Values:
    """Add over a node's parents: the parent's outside, times the rule and the sister's inside."""
    terms: dict[Node, list[tuple[Probability, list[Node]]]] = {node: [] for node in forest.order}
    terms[forest.root].append((1, []))
    for parent in forest.order:
        for way in forest.ways[parent]:
            for at, part in enumerate(way.parts):
                sisters = prod(insides[other] for n, other in enumerate(way.parts) if n != at)
                terms[part].append((way.weight * sisters, [parent]))
    return solve(terms)


def inside_outside(grammar: Grammar, tokens: str | Iterable[str]) -> "InsideOutside":
    """Both probabilities for every nonterminal in the CKY table."""
    require_probabilities(grammar)
    parse = cky(grammar, tokens)
    found = [(a, i, j) for (i, j), cell in parse.table.items() for a in sorted(cell)]
    forest = Forest(grammar, len(parse.tokens), parse._derives, also=found)
    insides = forest.inside()

    def table(values: Values) -> dict[Span, dict[str, Probability]]:
        return {span: {a: values[a, *span] for a in sorted(c)} for span, c in parse.table.items()}

    return InsideOutside(
        parse, insides[forest.root], table(insides), table(outside(forest, insides))
    )


@dataclass(frozen=True, repr=False)
class InsideOutside(Pictured):
    """The sentence's `probability`, with `inside[i, j][A]` and `outside[i, j][A]`."""

    parse: CKYParse
    probability: Probability
    inside: dict[Span, dict[str, Probability]]
    outside: dict[Span, dict[str, Probability]]

    def posterior(self, label: str, i: int, j: int) -> Probability:
        """Given the sentence, how many such phrases we expect over `tokens[i:j]`."""
        if (i, j) not in self.inside:
            raise NlpkitError(f"[{i},{j}] is not a span of {len(self.parse.tokens)} words.")
        if not self.probability:
            raise NlpkitError("The sentence has probability 0, so its phrases have no posterior.")
        both = self.inside[i, j].get(label, 0) * self.outside[i, j].get(label, 0)
        return Fraction(1) * both / self.probability

    def __repr__(self) -> str:
        return f"<InsideOutside of {' '.join(self.parse.tokens)!r}: {self.probability}>"
