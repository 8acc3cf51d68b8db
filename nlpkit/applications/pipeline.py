"""The classic pipeline: one sentence through tokens, stems, tags, phrases and names."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from nlpkit import data, morphology, parsing, tagging, text
from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.results import Result
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Terminal
from nlpkit.parsing.parse import Parse
from nlpkit.tagging.evaluation import Tagger
from nlpkit.text.names import Names

MAX_TOKENS = 40
PHRASES = """
    S -> NP VP | AUX NP VP | VP | S CCONJ S
    NP -> PRON | Name | Nom | DET Nom | PRON Nom | NUM Nom | NP PART Nom | NP PP | NP CCONJ NP
    Name -> PROPN | PROPN Name
    Nom -> NOUN | ADJ Nom | NOUN Nom
    VP -> VERB | VERB NP | VERB PART VP | VERB SCONJ S | AUX NP | AUX ADJ | AUX PP
    VP -> AUX VP | AUX PART VP | VP PP | VP ADV | ADV VP
    PP -> ADP NP
"""


def analyze(sentence: str, *, tagger: Tagger | None = None) -> "Analysis":
    """Run each stage on what the earlier ones made. A `tagger` must give Universal tags."""
    tokens = text.words(sentence)
    if not tokens:
        raise NlpkitError("There is no sentence to analyse.")
    if len(tokens) > MAX_TOKENS:
        raise TooLargeError(f"The pipeline takes one sentence of up to {MAX_TOKENS} tokens.")
    stems = [morphology.porter_stem(text.fold(token)) for token in tokens]
    tags = (tagger or _sample_tagger()).tag([text.fold(token, case=False) for token in tokens])
    return Analysis(sentence, tokens, stems, tags, parse(tokens, tags), text.find_names(tokens))


def parse(tokens: list[str], tags: list[str]) -> Parse:
    """All the trees of a small grammar, in which a word has only the tags that it was given."""
    tagged = [(token, tag) for token, tag in zip(tokens, tags) if tag != "PUNCT"]
    lexicon = [Rule(tag, (Terminal(token),)) for token, tag in tagged]
    grammar = Grammar([*Grammar.from_text(PHRASES).rules, *lexicon])
    return parsing.earley(grammar, [token for token, _ in tagged])


@cache
def _sample_tagger() -> Tagger:
    return tagging.HMMTagger.train(sentence.tagged() for sentence in data.mini_treebank())


@dataclass(frozen=True)
class Analysis(Result[str]):
    """What each stage made of a `sentence`. The steps are the names of the stages."""

    sentence: str
    tokens: list[str]
    stems: list[str]
    tags: list[str]
    parse: Parse
    names: Names

    def _replay(self) -> Iterator[str]:
        yield from ("text", "tokens", "stems", "tags", "parse", "names")
