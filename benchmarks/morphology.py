"""The composed analyser on the inflected words of the English Web Treebank's test split."""

from collections.abc import Iterator

from benchmarks.timing import timed
from nlpkit import data
from nlpkit.morphology import Analyzer, Lexicon

TAGS = {"NNS": "+N+PL", "VBZ": "+V+3SG", "VBG": "+V+PRESPART", "VBD": "+V+PAST"}
ENDINGS = """
    Start -> Noun: cat
    Start -> Verb: walk
    Noun -> End: +N+PL:^s
    Verb -> End: +V+3SG:^s +V+PRESPART:^ing +V+PAST:^ed
"""


def measure() -> Iterator[tuple[str, str, str, str]]:
    """Every lemma is entered as a regular stem. The peer is the same lexicon with no rules."""
    words = [w for s in data.treebank().test for w in s.words if w.xpos in TAGS]
    forms = sorted({(w.lemma, TAGS[w.xpos], w.form.lower()) for w in words if w.lemma.isalpha()})
    lemmas = sorted({lemma for lemma, _, _ in forms})
    lexicon = Lexicon.from_text(ENDINGS).with_stems(Noun=lemmas, Verb=lemmas)
    ours, seconds = timed(lambda: Analyzer.english(lexicon))
    plain = Analyzer(lexicon)
    yield f"Composing {len(lemmas):,} stems with five spelling rules", f"{seconds:.2f} s", "", ""
    for tags in TAGS.values():
        cases = [(lemma + tags, [form]) for lemma, t, form in forms if t == tags]
        right = [sum(a.generate(x) == y for x, y in cases) / len(cases) for a in (ours, plain)]
        yield (
            f"Generating {len(cases)} {tags} forms",
            f"{right[0]:.1%}",
            f"no rules: {right[1]:.1%}",
            "",
        )
    _, seconds = timed(lambda: [ours.analyze(form) for _, _, form in forms])
    yield "Analysing those forms", f"{len(forms) / seconds:,.0f} words/s", "", ""
