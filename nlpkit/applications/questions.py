"""Answer a factual question: search for sentences, and find a mention of the right kind."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.applications.mentions import NAMES, Mention, Reading, read, sentences_of
from nlpkit.core.decoding import normalize
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.retrieval.index import Index
from nlpkit.tagging.evaluation import Tagger

SENTENCES_READ = 3
KIND = re.compile(r"(?i)\b(what|which)\s+\w+")
ANSWER_TYPES = {  # The first pattern that is found in the question decides.
    r"(what|which) (year|month|day|date)|^when": ("DATE",),
    r"how (many|much|long|old|far|high|deep|wide|tall)": ("NUMBER",),
    r"(what|which) (city|town|country|place)|where": ("LOC", "NAME"),
    r"^who|whom|whose": ("PER", "ORG", "NAME"),
    r"what|which": ("NP", *NAMES),
}


class Candidate(NamedTuple):
    """A `mention` in a `sentence` with this BM25 `score`, so far from a word of the question."""

    mention: Mention
    sentence: str
    score: float
    distance: int


def answer_question(question: str, passage: str, *, tagger: Tagger | None = None) -> "Answer":
    """Prefer the best sentence, and in it the mention nearest the question's words."""
    index = Index.build(dict(enumerate(sentences_of(passage))))
    wanted, asked, candidates = answer_types(question), set(index.terms(question)), []
    given = set(index.terms(KIND.sub("", question)))  # "Which lake" may well be "Lake Malawi".
    for number, score in index.search(question, top=SENTENCES_READ):
        reading = read(sentence := index.documents[number], tagger)
        for mention in reading.mentions:
            terms = set(index.terms(mention.text))
            is_news = terms.isdisjoint(given) and not terms <= asked
            if mention.label in wanted and is_news:
                gap = distance(mention, reading, asked, index)
                candidates.append(Candidate(mention, sentence, score, gap))
    return Answer(wanted, sorted(candidates, key=lambda each: (-each.score, each.distance)))


def answer_types(question: str) -> tuple[str, ...]:
    plain = " ".join(normalize(question).lower().split())
    for pattern, types in ANSWER_TYPES.items():
        if re.search(rf"\b(?:{pattern})\b", plain):
            return types
    raise NlpkitError("Ask for a fact, with who, what, which, where, when or how many.")


def distance(mention: Mention, reading: Reading, asked: set[str], index: Index) -> int:
    """How many tokens away the nearest of the question's terms is."""
    shared = (i for i, word in enumerate(reading.words) if asked.intersection(index.terms(word)))
    return min((max(mention.start - i, i - mention.end + 1) for i in shared), default=0)


@dataclass(frozen=True)
class Answer(Pictured):
    """The kinds of mention that were `wanted`, and the `candidates`, best first."""

    wanted: tuple[str, ...]
    candidates: list[Candidate]

    @property
    def text(self) -> str | None:
        return self.candidates[0].mention.text if self.candidates else None
