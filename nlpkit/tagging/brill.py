"""Brill's transformation-based learning: find the rule that mends most errors, apply it, repeat."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from heapq import nlargest
from itertools import islice, product
from typing import NamedTuple

from nlpkit.core.arguments import as_words
from nlpkit.core.errors import NlpkitError
from nlpkit.core.progress import Progress
from nlpkit.core.results import Result
from nlpkit.tagging.baseline import UnigramTagger
from nlpkit.tagging.evaluation import Tagger
from nlpkit.tagging.hmm import END, START
from nlpkit.tagging.tagged import TaggedSentence, checked_corpus

WORD, TAG = 0, 1
REACH = 2  # No template looks further than this.
TEMPLATES = {  # For each gap: what fills it, and from which offsets. Earlier templates win ties.
    "the previous tag is {}": [(TAG, [-1])],
    "the next tag is {}": [(TAG, [1])],
    "one of the two previous tags is {}": [(TAG, [-2, -1])],
    "one of the next two tags is {}": [(TAG, [1, 2])],
    "the previous tag is {} and the next is {}": [(TAG, [-1]), (TAG, [1])],
    "the two previous tags are {} {}": [(TAG, [-2]), (TAG, [-1])],
    "the next two tags are {} {}": [(TAG, [1]), (TAG, [2])],
    "the previous word is “{}”": [(WORD, [-1])],
    "the next word is “{}”": [(WORD, [1])],
    "the word is “{}” and the previous tag is {}": [(WORD, [0]), (TAG, [-1])],
    "the word is “{}” and the next tag is {}": [(WORD, [0]), (TAG, [1])],
    "the word is “{}” and one of the next two tags is {}": [(WORD, [0]), (TAG, [1, 2])],
}
Text = tuple[list[str], list[str]]  # Lower-case words and their present tags, both padded.


def padded(items: Iterable[str]) -> list[str]:
    return [START] * REACH + list(items) + [END] * REACH


def fillings(template: str, text: Text, i: int) -> Iterator[tuple[str, ...]]:
    """The ways to fill a template's gaps so that it is true at position i."""
    return product(*[{text[kind][i + d] for d in offsets} for kind, offsets in TEMPLATES[template]])


class Rule(NamedTuple):
    old: str
    new: str
    template: str
    values: tuple[str, ...]

    def places(self, text: Text) -> list[int]:
        """Where the rule applies. All are found before any tag is changed."""
        tagged_old = [i for i, tag in enumerate(text[TAG]) if tag == self.old]
        return [i for i in tagged_old if self.values in fillings(self.template, text, i)]

    def __str__(self) -> str:
        return f"Change {self.old} to {self.new} when {self.template.format(*self.values)}."


class Candidate(NamedTuple):
    rule: Rule
    mends: int
    breaks: int

    @property
    def gain(self) -> int:
        return self.mends - self.breaks


class Round(NamedTuple):
    """The best candidates, winner first; where the winner applied; and the errors that remain."""

    candidates: list[Candidate]
    places: list[int]
    errors: int


class Scoreboard:
    """How many errors each possible rule would mend, and how many right tags it would break."""

    def __init__(self, text: Text, right: list[str]) -> None:
        self.text, self.right = text, right
        self.mends: Counter[tuple] = Counter()  # By (old, new, template, values).
        self.breaks: Counter[tuple] = Counter()  # By (old, template, values): any new tag is wrong.
        self._count(range(len(right)), +1)

    def _count(self, positions: Iterable[int], sign: int) -> None:
        for i in positions:
            tag, right = self.text[TAG][i], self.right[i]
            for template in TEMPLATES if right not in (START, END) else ():
                for values in fillings(template, self.text, i):
                    if tag == right:
                        self.breaks[tag, template, values] += sign
                    else:
                        self.mends[tag, right, template, values] += sign

    def best(self, how_many: int) -> list[Candidate]:
        """The rules with the largest gain."""
        order = {template: -index for index, template in enumerate(TEMPLATES)}
        ranked = (
            (
                mends - self.breaks.get((old, template, values), 0),
                order[template],
                mends,
                old,
                new,
                template,
                values,
            )
            for (old, new, template, values), mends in self.mends.items()
            if mends
        )
        return [
            Candidate(Rule(*rule), mends, mends - gain)
            for gain, _, mends, *rule in nlargest(how_many, ranked)
        ]

    def apply(self, rule: Rule) -> list[int]:
        """Change the tags. Only the words near a change need to be counted again."""
        places = rule.places(self.text)
        nearby = {i + d for i in places for d in range(-REACH, REACH + 1)}
        self._count(nearby, -1)
        for i in places:
            self.text[TAG][i] = rule.new
        self._count(nearby, +1)
        return places


def learn(text: Text, right: list[str], min_gain: int) -> Iterator[Round]:
    """Greedily take the rule that gains most, until none gains enough."""
    board = Scoreboard(text, right)
    errors = sum(tag != answer for tag, answer in zip(text[TAG], right))
    while (candidates := board.best(3)) and candidates[0].gain >= min_gain:
        errors -= candidates[0].gain
        yield Round(candidates, board.apply(candidates[0].rule), errors)


@dataclass(frozen=True, eq=False, repr=False)
class BrillTagger(Result[Round]):
    """An `initial` tagger and `rules` to correct it. Its steps are the rounds of its training."""

    initial: Tagger
    corpus: list[TaggedSentence]
    _rounds: list[Round]

    @classmethod
    def train(
        cls,
        tagged: Iterable[TaggedSentence],
        *,
        initial: Tagger | None = None,
        max_rules: int = 100,
        min_gain: int = 2,
    ) -> "BrillTagger":
        """Learn from lists of (word, tag). By default, start from each word's commonest tag."""
        if min_gain < 1 or max_rules < 0:
            raise NlpkitError("min_gain must be at least 1, and max_rules at least 0.")
        corpus = checked_corpus(tagged)
        if any(tag in (START, END) for sentence in corpus for _, tag in sentence):
            raise NlpkitError(
                f"{START} and {END} mark the edges of a sentence, and cannot be tags."
            )
        tagger = cls(initial or UnigramTagger.train(corpus), corpus, [])
        with Progress("Learning rules") as progress:
            for done in islice(learn(*tagger.starting_point(), min_gain), max_rules):
                tagger._rounds.append(done)
                progress.update(f"rule {len(tagger._rounds)}, {done.errors:,} errors left")
        return tagger

    @cached_property
    def rules(self) -> list[Rule]:
        """In the order in which they apply. Edit the list, and the tagger changes with it."""
        return [done.candidates[0].rule for done in self._rounds]

    @property
    def vocabulary(self) -> frozenset[str]:
        return self.initial.vocabulary

    def tag(self, words: str | Sequence[str]) -> list[str]:
        """Tag with the initial tagger, then apply each rule in turn."""
        text = self._first_guess(as_words(words))
        for rule in self.rules:
            for i in rule.places(text):
                text[TAG][i] = rule.new
        return text[TAG][REACH:-REACH]

    def _first_guess(self, words: list[str]) -> Text:
        return padded(word.lower() for word in words), padded(self.initial.tag(words))

    def starting_point(self) -> tuple[Text, list[str]]:
        """The whole corpus as one text with the initial tags, and the right tags beside it."""
        texts = [self._first_guess([word for word, _ in sentence]) for sentence in self.corpus]
        words, tags = ([item for text in texts for item in text[kind]] for kind in (WORD, TAG))
        return (words, tags), [
            t for sentence in self.corpus for t in padded(t for _, t in sentence)
        ]

    def _replay(self) -> Iterator[Round]:
        return iter(self._rounds)

    def __repr__(self) -> str:
        return f"<BrillTagger: {len(self._rounds)} rules>"
