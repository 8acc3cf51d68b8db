"""How similar are two senses, to judge by their places in WordNet? Seven answers."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.semantics import synsets
from nlpkit.semantics.information import Probabilities, concept_probabilities
from nlpkit.semantics.overlap import Overlap, extended_overlaps
from nlpkit.semantics.synsets import Synset, WordNet


class Path(NamedTuple):
    """A way from one sense up to a common ancestor, and down to the other."""

    links: int
    depth: int  # Of the ancestor.
    height: int  # Of the whole hierarchy, in links.


class Content(NamedTuple):
    """The information content, −ln P, of two senses and of a common ancestor."""

    first: float
    second: float
    shared: float


def path_similarity(path: Path) -> float:
    return 1 / (path.links + 1)


def leacock_chodorow(path: Path) -> float:
    return -math.log((path.links + 1) / (2 * path.height))


def wu_palmer(path: Path) -> float:
    return 2 * path.depth / (2 * path.depth + path.links)


def resnik(ic: Content) -> float:
    return ic.shared


def lin(ic: Content) -> float:
    return 2 * ic.shared / (ic.first + ic.second) if ic.first + ic.second else 1.0


def jiang_conrath(ic: Content) -> float:
    distance = ic.first + ic.second - 2 * ic.shared
    return 1 / distance if distance > 0 else math.inf


def extended_lesk(overlaps: dict[tuple[str, str], Overlap]) -> float:
    return sum(overlap.score for overlap in overlaps.values())


BY_PATH = {"path": path_similarity, "leacock-chodorow": leacock_chodorow, "wu-palmer": wu_palmer}
BY_CONTENT = {"resnik": resnik, "lin": lin, "jiang-conrath": jiang_conrath}
MEASURES: dict[str, Callable] = {**BY_PATH, **BY_CONTENT, "extended-lesk": extended_lesk}


@dataclass(frozen=True, repr=False)
class Comparison(Pictured):
    """Two senses, and the `evidence` for their score. Verbs may have no `subsumer`."""

    measure: str
    first: Synset
    second: Synset
    subsumer: Synset | None
    evidence: Path | Content | dict[tuple[str, str], Overlap]

    @property
    def score(self) -> float:
        return MEASURES[self.measure](self.evidence)

    def __repr__(self) -> str:
        return f"<{self.measure} of {self.first} and {self.second}: {self.score:.4g}>"


class Thesaurus:
    """One measure of similarity. `probabilities` names a table of counts, or maps names to P."""

    measures = tuple(MEASURES)

    def __init__(
        self,
        measure: str = "path",
        *,
        pos: str = "n",
        probabilities: str | Mapping[str, float] = "brown-add1",
        wordnet: WordNet | None = None,
    ) -> None:
        if measure not in MEASURES:
            raise NlpkitError(f"No measure is called {measure!r}. Try: {', '.join(MEASURES)}.")
        self.measure, self.pos = measure, pos
        self.wordnet = synsets.wordnet() if wordnet is None else wordnet
        self._source = probabilities

    def similarity(self, a: str | Synset, b: str | Synset) -> float:
        """The score of two words, synsets or names of synsets."""
        return self.compare(a, b).score

    def compare(self, a: str | Synset, b: str | Synset) -> Comparison:
        """Two words are as similar as their most similar senses. A tie goes to earlier senses."""
        pairs = product(self.wordnet.look_up(a, self.pos), self.wordnet.look_up(b, self.pos))
        comparisons = [each for first, second in pairs for each in self._ways(first, second)]
        if not comparisons:
            raise NlpkitError(f"The probabilities do not cover {a}, {b} and a common ancestor.")
        return max(comparisons, key=lambda comparison: comparison.score)

    def information_content(self, sense: str | Synset) -> float:
        """−ln P of a synset, or of a word's first sense: 0 for entity, and ∞ if never counted."""
        synset = self.wordnet.look_up(sense, self.pos)[0]
        p = self._probabilities.get((synset.pos, synset.offset))
        return 0.0 - math.log(p) if p else math.inf

    def _ways(self, first: Synset, second: Synset) -> Iterator[Comparison]:
        """A comparison by way of each common ancestor. The best of them is the similarity."""
        if self.measure == "extended-lesk":
            nearest = min(meetings(first, second), key=lambda meeting: meeting[1])[0]
            yield Comparison(self.measure, first, second, nearest, extended_overlaps(first, second))
            return
        if first.pos != second.pos or first.pos not in "nv":
            raise NlpkitError(f"{self.measure} compares two nouns or two verbs. Try extended-lesk.")
        for subsumer, links in meetings(first, second):
            if self.measure in BY_PATH:
                path = Path(links, subsumer.depth if subsumer else 1, _height(first))
                yield Comparison(self.measure, first, second, subsumer, path)
            elif math.inf not in (content := self._content(first, second, subsumer)):
                yield Comparison(self.measure, first, second, subsumer, content)

    def _content(self, *concepts: Synset | None) -> Content:
        return Content(*(self.information_content(each) if each else 0.0 for each in concepts))

    @cached_property
    def _probabilities(self) -> Probabilities:
        return concept_probabilities(self._source, self.wordnet)

    def __repr__(self) -> str:
        return f"<Thesaurus: {self.measure}>"


def _height(synset: Synset) -> int:
    """The links on the longest way down its hierarchy, from the imagined root if it is a verb."""
    links = synset.wordnet.greatest_depth(synset.pos) - 1
    return max(1, links + (synset.pos == "v"))


def meetings(first: Synset, second: Synset) -> list[tuple[Synset | None, int]]:
    """Each common ancestor, with the links from one sense to the other by way of it.

    Verbs form many hierarchies, so we imagine one root, None, above all their tops.
    """
    up, down = first.ancestors, second.ancestors
    through_root = None, up[first.top] + 2 + down[second.top]
    return [(each, up[each] + down[each]) for each in up if each in down] or [through_root]
