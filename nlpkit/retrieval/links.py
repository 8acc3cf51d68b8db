"""PageRank: the share of its time that a random surfer spends on each page."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from nlpkit.core.arguments import require_number
from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.core.results import Result

Links = dict[Any, list[Any]]
Ranks = dict[Any, Probability]
TOLERANCE, MAX_ROUNDS = 1e-10, 1000


def surf(ranks: Ranks, links: Links, damping: Probability) -> Ranks:
    """One round. What does not follow a link, by choice or for lack of one, is spread evenly."""
    stranded = sum(ranks[page] for page in links if not links[page])
    following: Ranks = dict.fromkeys(links, (1 - damping + damping * stranded) / len(links))
    for page, targets in links.items():
        for target in targets:
            following[target] += damping * ranks[page] / len(targets)
    return following


def change(before: Ranks, after: Ranks) -> float:
    return sum(abs(float(after[page] - before[page])) for page in before)


def iterate(links: Links, damping: Probability, rounds: int | None) -> Iterator[Ranks]:
    """Power iteration: equal ranks, and then those after each round."""
    share = 1 / len(links) if isinstance(damping, float) else Fraction(1, len(links))
    ranks: Ranks = dict.fromkeys(links, share)
    yield ranks
    for _ in range(MAX_ROUNDS if rounds is None else rounds):
        before, ranks = ranks, surf(ranks, links, damping)
        yield ranks
        if rounds is None and change(before, ranks) < TOLERANCE:
            return


def pagerank(
    links: str | Mapping[Any, Iterable[Hashable]],
    *,
    damping: Probability = 0.85,
    rounds: int | None = None,
) -> "PageRank":
    """Rank the pages of `{page: pages it links to}`, or of lines such as `A -> B C`.

    It runs until the ranks settle, or for so many `rounds`, which a Fraction `damping` makes exact.
    """
    require_number("The damping", damping, 0, 1)
    if rounds is not None and not (isinstance(rounds, int) and 0 <= rounds <= MAX_ROUNDS):
        raise NlpkitError(f"rounds is a whole number from 0 to {MAX_ROUNDS:,}, not {rounds!r}.")
    graph = _completed(links if isinstance(links, Mapping) else _read_links(links))
    damping = float(damping) if rounds is None else damping
    for ranks in iterate(graph, damping, rounds):
        last = ranks
    return PageRank(graph, damping, rounds, last)


def _read_links(text: str) -> Links:
    links: Links = {}
    for line in numbered_lines(text):
        if content := line.text.partition("#")[0].strip():
            parts = [part.replace(",", " ").split() for part in re.split("--?>|→|:(?!/)", content)]
            if len(parts) > 2 or len(parts[0]) != 1:
                raise InputError("Write one page, an arrow, and what it links to: A -> B C.", line)
            links.setdefault(parts[0][0], []).extend(parts[1] if parts[1:] else [])
    return links


def _completed(links: Mapping[Any, Iterable[Hashable]]) -> Links:
    """A link counts once however often it is given, and a page that is only linked to is a page."""
    if not links:
        raise NlpkitError("There are no pages. Write a line such as: A -> B C")
    for page, targets in links.items():
        if isinstance(targets, str) or not isinstance(targets, Iterable):
            raise NlpkitError(f"Give the links of {page!r} as a list, not as {targets!r}.")
    graph = {page: list(dict.fromkeys(targets)) for page, targets in links.items()}
    return graph | {page: [] for targets in graph.values() for page in targets if page not in graph}


@dataclass(frozen=True, repr=False)
class PageRank(Result[Ranks]):
    """The `scores` of the pages, which sum to 1. The steps are the scores round by round."""

    links: Links
    damping: Probability
    rounds: int | None
    scores: Ranks

    @property
    def converged(self) -> bool:
        """Whether another round would leave the scores as they are."""
        return change(self.scores, surf(self.scores, self.links, self.damping)) < TOLERANCE

    def _replay(self) -> Iterator[Ranks]:
        return iterate(self.links, self.damping, self.rounds)

    def __repr__(self) -> str:
        return f"<PageRank of {len(self.links):,} pages{'' if self.converged else ', not settled'}>"
