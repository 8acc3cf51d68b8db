"""The graph searches behind closures, reachable states and sums over parse forests."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)


def reachable(starts: Iterable[Node], successors: Callable[[Node], Iterable[Node]]) -> list[Node]:
    """The starts and everything they lead to, in breadth-first order."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for node in found:  # The list grows as we walk it.
        for successor in successors(node):
            if successor not in seen:
                seen.add(successor)
                found.append(successor)
    return found


def live_nodes(start: Node, ends: Iterable[Node], edges: Iterable[tuple[Node, Node]]) -> set[Node]:
    """The nodes that lie on some path from the start to one of the ends."""
    forward, backward = defaultdict(list), defaultdict(list)
    for source, target in edges:
        forward[source].append(target)
        backward[target].append(source)
    return set(reachable([start], forward.__getitem__)) & set(reachable(ends, backward.__getitem__))


def find_cycle(heads: Mapping[Node, Node]) -> list[Node]:
    """Some nodes that lead back to themselves from head to head, or none if there is no cycle."""
    visited: set[Node] = set()
    for node in heads:
        path = []
        while node in heads and node not in visited:
            visited.add(node)
            path.append(node)
            node = heads[node]
        if node in path:
            return path[path.index(node) :]
    return []


def dependency_order(needs: Mapping[Node, Iterable[Node]]) -> list[Node] | None:
    """The nodes, each after all that it needs; None if a cycle makes that impossible."""
    try:
        return list(TopologicalSorter(needs).static_order())
    except CycleError:
        return None
