"""Score a parser by the share of words that it gives the right head."""

from collections.abc import Iterable
from typing import NamedTuple

from nlpkit.core.errors import NlpkitError
from nlpkit.data.conllu import Sentence
from nlpkit.dependencies.tree import DependencyTree, as_tree

Trees = Iterable[DependencyTree | Sentence | str]


class Attachment(NamedTuple):
    """Of so many `words`, so many have the right head, and so many the right relation too."""

    words: int
    attached: int
    labelled: int

    @property
    def uas(self) -> float:
        return self.attached / self.words

    @property
    def las(self) -> float:
        return self.labelled / self.words

    def __repr__(self) -> str:
        return f"<UAS {self.uas:.1%} and LAS {self.las:.1%}, over {self.words:,} words>"


def attachment_scores(right: Trees, guessed: Trees) -> Attachment:
    """Compare the trees word by word. Punctuation counts, and so do subtypes such as nsubj:pass."""
    answers, guesses = _listed(right), _listed(guessed)
    if not answers or len(answers) != len(guesses):
        raise NlpkitError("Give the right and the guessed trees of the same one or more sentences.")
    for number, (answer, guess) in enumerate(zip(answers, guesses), 1):
        if answer.words != guess.words:
            raise NlpkitError(f"The two trees for sentence {number} have different words.")
    pairs = [pair for a, g in zip(answers, guesses) for pair in zip(a.arcs, g.arcs)]
    attached = sum(answer.head == guess.head for answer, guess in pairs)
    return Attachment(len(pairs), attached, sum(answer == guess for answer, guess in pairs))


def _listed(trees: Trees) -> list[DependencyTree]:
    is_one = isinstance(trees, DependencyTree | Sentence | str)
    return [as_tree(tree) for tree in ([trees] if is_one else trees)]  # type: ignore[arg-type]
