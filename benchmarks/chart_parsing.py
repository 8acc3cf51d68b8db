"""Parse counts for the 98 ATIS sentences, beside NLTK's quickest chart parser."""

from collections.abc import Callable, Iterator
from functools import partial

import nltk

from benchmarks.timing import Row, required, timed
from nlpkit import data, parsing


def measure() -> Iterator[Row]:
    grammar, sentences = data.atis()
    peer = nltk.LeftCornerChartParser(
        nltk.CFG.fromstring(data.read_text(required("atis") / "atis.cfg"))
    )

    def peer_chart(words: list[str]) -> object:
        """Only the chart is timed. NLTK would also have to list the trees to count them."""
        return peer.chart_parse(words) if grammar.vocabulary.issuperset(words) else None

    def right(parse: Callable) -> int:
        return sum(parse(grammar, words).count == count for words, count in sentences)

    _, their_time = timed(lambda: all(peer_chart(words) or True for words, _ in sentences))
    for parse in parsing.cky, parsing.earley:
        correct, our_time = timed(partial(right, parse))
        ours = f"{correct} of {len(sentences)} right, {our_time:.1f} s"
        theirs = f"NLTK left-corner, charts only, {their_time:.1f} s"
        yield f"ATIS counts by `{parse.__name__}`", ours, theirs, f"{their_time / our_time:.1f}×"
