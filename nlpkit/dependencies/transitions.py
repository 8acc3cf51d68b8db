"""The arc-standard system: a stack, a buffer, and three actions that build a projective tree."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.data.conllu import Sentence
from nlpkit.dependencies.tree import ROOT, Arc, DependencyTree, as_tree

SHIFT, LEFT, RIGHT = "SHIFT", "LEFT-ARC", "RIGHT-ARC"
NOTHING = -1  # The position of a word that is not there.
SPELLINGS = {SHIFT: r"s|sh|shift", LEFT: r"l|la|left(-?arc)?", RIGHT: r"r|ra|right(-?arc)?"}


class Configuration:
    """The `stack` has its top last. The buffer is the words from number `front` to `length`."""

    def __init__(self, length: int) -> None:
        self.stack, self.front, self.length = [ROOT], 1, length
        self.arcs: dict[int, Arc] = {}  # By dependent, in the order that they were made.
        self.dependents: list[list[int]] = [[] for _ in range(length + 1)]

    @property
    def buffer(self) -> range:
        return range(self.front, self.length + 1)

    def top(self, count: int) -> list[int]:
        """So many items from the top of the stack, the highest last."""
        return ([NOTHING] * count + self.stack[-count:])[-count:]

    def legal(self) -> list[str]:
        """What can be done now. ROOT never gets a head. When nothing can be done, we are done."""
        allowed = {SHIFT: self.buffer, LEFT: len(self.stack) > 2, RIGHT: len(self.stack) > 1}
        return [action for action, is_allowed in allowed.items() if is_allowed]

    def apply(self, action: str, relation: str = "") -> None:
        if action == SHIFT:
            self.stack.append(self.front)
            self.front += 1
        else:
            dependent = self.stack.pop(-2 if action == LEFT else -1)
            self.arcs[dependent] = Arc(self.stack[-1], dependent, relation)
            self.dependents[self.stack[-1]].append(dependent)


def oracle(tree: DependencyTree) -> Iterator[tuple[str, str]]:
    """The actions that build a tree, with their relations. They stop short if its arcs cross."""
    state, needs = Configuration(len(tree.words)), Counter(tree.heads)
    head, relation = dict(enumerate(tree.heads, 1)), dict(enumerate(tree.relations, 1))
    while True:
        second, top = state.top(2)
        if head.get(second) == top:
            move = LEFT, relation[second]
        elif head.get(top) == second and len(state.dependents[top]) == needs[top]:
            move = RIGHT, relation[top]
        elif state.buffer:
            move = SHIFT, ""
        else:
            return
        yield move
        state.apply(*move)


def arc_standard(
    tree: DependencyTree | Sentence | str, actions: str | Iterable[str] | None = None
) -> "Transitions":
    """Rebuild a tree by the oracle's actions, or try your own on its words, as in `S S L R`."""
    goal = as_tree(tree)
    moves = oracle(goal) if actions is None else _read_actions(actions, len(goal.words))
    return Transitions(goal.words, list(moves), goal)


def _read_actions(actions: str | Iterable[str], length: int) -> Iterator[tuple[str, str]]:
    state = Configuration(length)
    names = actions.replace(",", " ").split() if isinstance(actions, str) else actions
    for number, name in enumerate(map(str, names), 1):
        action = next((a for a, forms in SPELLINGS.items() if re.fullmatch(forms, name, re.I)), "")
        if not action:
            raise NlpkitError(f"Action {number} is {name!r}. Write S, L or R, with spaces between.")
        if action not in state.legal():
            lack = "the buffer is empty" if action == SHIFT else "the stack has too few words"
            raise NlpkitError(f"Action {number} cannot be {action}: {lack}.")
        state.apply(action)
        yield action, ""


class Transition(NamedTuple):
    """An `action` with the `scores` that chose it, if any, and the configuration after it."""

    action: str
    scores: Mapping[str, float]
    stack: list[int]
    buffer: range
    arcs: list[Arc]


@dataclass(frozen=True, repr=False)
class Transitions(Result[Transition]):
    """The `actions` that were taken on some `words`, and the `goal` if they had one."""

    words: Sequence[str]
    _moves: list[tuple[str, str]]
    goal: DependencyTree | None = None
    _scores: Callable[[Configuration], Mapping[str, float]] | None = None

    @property
    def actions(self) -> list[str]:
        return [action for action, _ in self._moves]

    @cached_property
    def tree(self) -> DependencyTree | None:
        """The tree that was built, or None if some word was left without a head."""
        state = Configuration(len(self.words))
        for move in self._moves:
            state.apply(*move)
        if state.legal():
            return None
        heads, _, relations = zip(*(state.arcs[word] for word in sorted(state.arcs)))
        return DependencyTree(self.words, heads, relations)

    def _replay(self) -> Iterator[Transition]:
        state = Configuration(len(self.words))
        for action, relation in self._moves:
            scores = self._scores(state) if self._scores else {}
            state.apply(action, relation)
            yield Transition(action, scores, [*state.stack], state.buffer, [*state.arcs.values()])

    def __repr__(self) -> str:
        return f"<Transitions: {len(self._moves)} actions, giving {self.tree or 'no tree'}>"
