"""A greedy parser: one perceptron learns to imitate the oracle, and another to name each arc."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

import numpy as np

from nlpkit.core.arguments import require_whole
from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.progress import Progress
from nlpkit.data.conllu import Sentence
from nlpkit.dependencies.features import Features
from nlpkit.dependencies.perceptron import Perceptron
from nlpkit.dependencies.transitions import RIGHT, SHIFT, Configuration, Transitions, oracle
from nlpkit.dependencies.tree import MAX_WORDS, DependencyTree
from nlpkit.tagging.tagged import TaggedSentence, checked_corpus

Run = tuple[Features, list[tuple[str, str]]]  # A sentence, and the oracle's actions for it.


class DependencyParser:
    """Make one with `DependencyParser.train`. `losses` is its share of mistakes in each epoch."""

    def __init__(self, actions: Perceptron, relations: Perceptron, losses: list[float]) -> None:
        self._actions, self._relations, self.losses = actions, relations, losses

    @classmethod
    def train(
        cls, sentences: Iterable[Sentence], *, epochs: int = 5, seed: int = 0
    ) -> "DependencyParser":
        """Learn from the words, Universal tags and arcs of the sentences that are projective."""
        require_whole(1, epochs=epochs)
        runs, rng, losses = _oracle_runs(sentences), np.random.default_rng(seed), []
        with Progress("Training the parser") as progress:
            actions = Perceptron(
                (features.for_action(state), action)
                for features, state, action, _ in _decisions(runs, progress)
            )
            relations = Perceptron(
                (features.for_relation(state, action), relation)
                for features, state, action, relation in _decisions(runs, progress)
                if action != SHIFT
            )
            for epoch in range(1, epochs + 1):
                losses.append(actions.learn(rng))
                relations.learn(rng)
                progress.update(f"epoch {epoch} of {epochs}, {losses[-1]:.1%} of actions wrong")
        actions.average()
        relations.average()
        return cls(actions, relations, losses)

    def parse(self, tagged: TaggedSentence) -> Transitions:
        """Take the best legal action until none is left. Whatever it is, we end with a tree."""
        words, tags = _words_and_tags(tagged)
        features, state, moves = Features(words, tags), Configuration(len(words)), []
        while scores := self._scores(features, state):
            action = best(scores)
            relation = "" if action == SHIFT else self._relation(features, state, action)
            state.apply(action, relation)
            moves.append((action, relation))
        return Transitions(words, moves, None, partial(self._scores, features))

    def _scores(self, features: Features, state: Configuration) -> dict[str, float]:
        legal = state.legal()
        if len(state.stack) == 2 and state.buffer:
            legal.remove(RIGHT)  # Only one word may depend on ROOT, so that arc must come last.
        scores = self._actions.scores(features.for_action(state))
        return {action: scores.get(action, 0.0) for action in legal}

    def _relation(self, features: Features, state: Configuration, action: str) -> str:
        return best(self._relations.scores(features.for_relation(state, action)))

    def __repr__(self) -> str:
        return f"<DependencyParser: {self.losses[-1]:.1%} of actions wrong in its last epoch>"


def best(scores: dict[str, float]) -> str:
    return max(scores, key=scores.__getitem__)


def _oracle_runs(sentences: Iterable[Sentence]) -> list[Run]:
    runs = []
    if isinstance(sentences, str) or not isinstance(sentences, Iterable):
        raise NlpkitError("Give a list of sentences, such as data.treebank().train.")
    for sentence in sentences:
        moves = list(oracle(DependencyTree.from_sentence(sentence)))
        if len(moves) == 2 * len(sentence.words):
            runs.append((Features(*_words_and_tags(sentence.tagged())), moves))
    if not runs:
        raise NlpkitError("There is nothing to learn from: no sentence has a projective tree.")
    return runs


def _decisions(
    runs: Sequence[Run], progress: Progress
) -> Iterator[tuple[Features, Configuration, str, str]]:
    """Each configuration that the oracle passes through, and what it does there."""
    for number, (features, moves) in enumerate(runs, 1):
        progress.update(f"features of sentence {number:,} of {len(runs):,}")
        state = Configuration(len(moves) // 2)
        for action, relation in moves:
            yield features, state, action, relation
            state.apply(action, relation)


def _words_and_tags(tagged: TaggedSentence) -> tuple[list[str], list[str]]:
    if not isinstance(tagged, list | tuple):
        raise NlpkitError(f"Expected a list of (word, tag) pairs, but got {tagged!r:.60}.")
    [pairs] = checked_corpus([tagged])
    if len(pairs) > MAX_WORDS:
        raise TooLargeError(f"The parser takes a sentence of up to {MAX_WORDS:,} words.")
    return [word for word, _ in pairs], [tag for _, tag in pairs]
