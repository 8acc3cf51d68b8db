"""Tokens and sentences from the raw text of the English Web Treebank, beside NLTK."""

from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise

from nltk.tokenize import NLTKWordTokenizer
from nltk.tokenize.punkt import PunktSentenceTokenizer

from benchmarks.timing import Row, timed
from nlpkit import NlpkitError, data, text
from nlpkit.data.conllu import Sentence


def raw_text(sentences: list[Sentence]) -> str:
    """The running text: a blank line between paragraphs, and a space between their sentences."""
    pieces = []
    for sentence in sentences:
        starts_paragraph = any(key.startswith(("newpar", "newdoc")) for key in sentence.metadata)
        pieces += ["\n\n" if starts_paragraph else " ", sentence.text]
    return "".join(pieces).lstrip()


def spans(pieces: Iterable[str]) -> set[tuple[int, int]]:
    """Where each piece starts and ends, counting no spaces, as the CoNLL 2018 scorer does."""
    return set(pairwise(accumulate((len("".join(p.split())) for p in pieces), initial=0)))


def f1(found: Iterable[str], gold: Iterable[str]) -> float:
    ours, theirs = spans(found), spans(gold)
    assert max(ours)[1] == max(theirs)[1], "both must cover the same characters"
    return 200 * len(ours & theirs) / (len(ours) + len(theirs))


def nltk_words(raw: str, punkt: PunktSentenceTokenizer) -> list[str]:
    """As `word_tokenize`, a paragraph at a time, with its rewritten quotation marks put back."""
    tokenizer = NLTKWordTokenizer()
    return [s[i:j] for s in nltk_sentences(raw, punkt) for i, j in tokenizer.span_tokenize(s)]


def nltk_sentences(raw: str, punkt: PunktSentenceTokenizer) -> list[str]:
    return [sentence for paragraph in raw.split("\n\n") for sentence in punkt.tokenize(paragraph)]


def measure() -> Iterator[Row]:
    treebank = data.treebank()
    if treebank.is_sample:
        raise NlpkitError("This benchmark needs a public corpus: nlpkit data get ud-ewt")
    punkt = PunktSentenceTokenizer(raw_text(treebank.train))
    raw = raw_text(treebank.test)

    gold = [token for sentence in treebank.test for token in sentence.tokens]
    ours, peer = f1(text.words(raw), gold), f1(nltk_words(raw, punkt), gold)
    yield "Token F1, ud-ewt test (clitics apart)", f"{ours:.2f}", f"NLTK {peer:.2f}", ""

    gold = [sentence.text for sentence in treebank.test]
    ours, peer = f1(text.split_sentences(raw), gold), f1(nltk_sentences(raw, punkt), gold)
    yield "Sentence F1, ud-ewt test", f"{ours:.2f}", f"Punkt, trained on train, {peer:.2f}", ""

    works, tokenizer = "\n\n".join(data.shakespeare().values()), NLTKWordTokenizer()
    _, ours = timed(lambda: text.words(works))
    _, peer = timed(lambda: [tokenizer.tokenize(s) for s in nltk_sentences(works, punkt)])
    yield (
        "Tokenise all of Shakespeare",
        f"{ours:.1f} s",
        f"NLTK {peer:.1f} s",
        f"{peer / ours:.1f}×",
    )

    _, ours = timed(lambda: text.split_sentences(works))
    _, peer = timed(lambda: nltk_sentences(works, punkt))
    yield "Split it into sentences", f"{ours:.1f} s", f"Punkt {peer:.1f} s", f"{peer / ours:.1f}×"
