"""Answer a Boolean query by merging postings, the shortest lists first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured, Result
from nlpkit.retrieval.index import Index
from nlpkit.retrieval.merge import Merge
from nlpkit.retrieval.positions import places, terms_of
from nlpkit.retrieval.query import Group, Near, Node, Not, Phrase, parse_query


def estimate(index: Index, node: Node) -> int:
    """About how many documents will match, judging by document frequencies alone."""
    if isinstance(node, Phrase):
        return min(sum(map(index.df, terms_of(index, word))) for word in node.words)
    if isinstance(node, Near):
        return min(estimate(index, node.left), estimate(index, node.right))
    if isinstance(node, Not):
        return max(0, len(index) - estimate(index, node.operand))
    sizes = [estimate(index, operand) for operand in node.operands]
    return min(sizes) if node.operator == "AND" else sum(sizes)


def optimized(index: Index, node: Node) -> Node:
    """The same query with its rarest operands first, and with NOTs last, where they only prune."""
    if isinstance(node, Not):
        return Not(optimized(index, node.operand))
    if not isinstance(node, Group):
        return node
    operands: list[Node] = []
    for operand in (optimized(index, each) for each in node.operands):
        same_kind = isinstance(operand, Group) and operand.operator == node.operator
        operands += operand.operands if isinstance(operand, Group) and same_kind else [operand]
    operands.sort(key=lambda operand: (isinstance(operand, Not), estimate(index, operand)))
    return Group(node.operator, tuple(operands))


class Operation(NamedTuple):
    """A `part` of the query matches these document `numbers`, by a `merge` or by a look-up."""

    part: Node
    numbers: list[int]
    merge: Merge | None = None


def evaluate(index: Index, node: Node, log: list[Operation]) -> list[int]:
    """The numbers of the documents that match, in order. Each operation is added to the log."""

    def merged(part: Node, left: list[int], operator: str, right: Node) -> list[int]:
        merge = Merge.of(left, evaluate(index, right, log), operator)
        log.append(Operation(part, merge.documents, merge))
        return merge.documents

    if isinstance(node, Not):  # With nothing to prune, it has to start from every document.
        return merged(node, list(range(1, len(index) + 1)), "AND NOT", node.operand)
    if not isinstance(node, Group):
        log.append(Operation(node, look_up(index, node)))
        return log[-1].numbers
    found = evaluate(index, node.operands[0], log)
    for count, operand in enumerate(node.operands[1:], 2):
        so_far = Group(node.operator, node.operands[:count])
        if node.operator == "AND" and not found:
            break
        if node.operator == "AND" and isinstance(operand, Not):
            found = merged(so_far, found, "AND NOT", operand.operand)
        else:
            found = merged(so_far, found, node.operator, operand)
    return found


def look_up(index: Index, node: Phrase | Near) -> list[int]:
    """One word needs only its documents. Anything longer needs positions."""
    if isinstance(node, Near) or len(node.words) > 1:
        return sorted(places(index, node))
    terms = terms_of(index, node.words[0])
    return sorted({number for term in terms for number in index.postings.get(term, ())})


def boolean_search(index: Index, query: str, *, optimize: bool = True) -> "BooleanSearch":
    """The documents that match a query of AND, OR, NOT, "phrases", /3, /s, /p and wild*cards."""
    if not isinstance(index, Index):
        raise NlpkitError("Give an index first, and then the query. Index.build makes one.")
    tree, log = parse_query(query), list[Operation]()
    plan = optimized(index, tree) if optimize else tree
    documents = [index.ids[number - 1] for number in evaluate(index, plan, log)]
    return BooleanSearch(index, tree, plan, documents, log)


@dataclass(frozen=True, eq=False, repr=False)
class BooleanSearch(Result[Operation]):
    """The ids of the `documents` that match. `query` is as it was read, `plan` as it was run."""

    index: Index
    query: Node
    plan: Node
    documents: list[Any]
    _log: list[Operation]

    @property
    def comparisons(self) -> int:
        """How many times two document numbers were compared, in all the merges."""
        return sum(step.merge.comparisons for step in self._log if step.merge)

    def _replay(self) -> Iterator[Operation]:
        return iter(self._log)

    def __repr__(self) -> str:
        return f"<BooleanSearch: {len(self.documents):,} of {len(self.index):,} match {self.query}>"


def incidence(index: Index, queries: Iterable[str]) -> "Incidence":
    """Rows of the term-document incidence matrix, for words or for whole queries."""
    rows = {}
    for query in queries.split() if isinstance(queries, str) else queries:
        matches = set(boolean_search(index, query).documents)
        rows[query] = "".join("1" if doc_id in matches else "0" for doc_id in index.ids)
    return Incidence(index.ids, rows)


@dataclass(frozen=True)
class Incidence(Pictured):
    """`rows[query]` has a 1 or a 0 for each of the `ids`, as in "110100"."""

    ids: list[Any]
    rows: dict[str, str]
