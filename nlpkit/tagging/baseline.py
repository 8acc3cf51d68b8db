"""The tagger to beat: give each word its most frequent tag, whatever its neighbours are."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from nlpkit.core.arguments import as_words
from nlpkit.tagging.patterns import PatternTagger
from nlpkit.tagging.tagged import TaggedSentence, checked_corpus


class UnigramTagger:
    """Looks each word up in a table. A word that is not there gets the default tag.

    With `patterns`, such a word is tagged by its spelling instead.
    """

    def __init__(
        self, table: Mapping[str, str], default: str, *, patterns: PatternTagger | None = None
    ) -> None:
        self.table, self.default = table, default
        self.patterns = patterns or PatternTagger(default=default)

    @classmethod
    def train(
        cls, tagged: Iterable[TaggedSentence], *, patterns: PatternTagger | None = None
    ) -> "UnigramTagger":
        """Learn each word's commonest tag, and the commonest of all as the default."""
        pairs = [pair for sentence in checked_corpus(tagged) for pair in sentence]
        tags_of: dict[str, Counter[str]] = defaultdict(Counter)
        for word, tag in pairs:
            tags_of[word][tag] += 1
        table = {word: tags.most_common(1)[0][0] for word, tags in tags_of.items()}
        return cls(table, Counter(tag for _, tag in pairs).most_common(1)[0][0], patterns=patterns)

    @property
    def vocabulary(self) -> frozenset[str]:
        """The words seen in training."""
        return frozenset(self.table)

    def tag(self, words: str | Sequence[str]) -> list[str]:
        return [self.table.get(word) or self.patterns.match(word)[1] for word in as_words(words)]

    def __repr__(self) -> str:
        return f"<UnigramTagger: {len(self.table):,} words, default {self.default}>"
