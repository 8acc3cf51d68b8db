"""Right and guessed chunks under their words, and the score that they earn."""

from collections.abc import Sequence

from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.tagging.chunks import SpanScore, evaluate_spans
from nlpkit.viz.markup import Cell, grid, legend, note
from nlpkit.viz.views import Html, draw, finish


@draw.register
def score_table(score: SpanScore, whole: str = "All chunks") -> Markup:
    parts = score.by_label if len(score.by_label) > 1 else {}
    rows = [
        [
            label,
            len(s.right),
            len(s.guessed),
            s.correct,
            *(f"{x:.1%}" for x in (s.precision, s.recall, s.f1)),
        ]
        for label, s in [*parts.items(), (whole, score)]
    ]
    return grid(rows, ["", "in the text", "guessed", "correct", "precision", "recall", "F1"])


def marked_chunks(words: Sequence[str], right: Sequence[str], guessed: Sequence[str]) -> Html:
    """One sentence's two rows of IOB tags, each chunk marked by whether the other row has it."""
    if not words or len(words) != len(right):
        raise NlpkitError(f"There are {len(words)} words and {len(right)} right tags.")
    score = evaluate_spans([right], [guessed])
    rows = []
    for name, tags, chunks in ("right", right, score.right), ("guessed", guessed, score.guessed):
        marks = {
            t: "best" if (0, span) in score.right & score.guessed else "wrong"
            for _, span in chunks
            for t in range(span.start, span.end)
        }
        rows.append([name, *(Cell(tag, marks.get(t, "faint")) for t, tag in enumerate(tags))])
    agreed = sum(a == b for a, b in zip(right, guessed))
    summary = note(f"{agreed} of {len(words)} tags are right, and span F1 is {score.f1:.1%}.")
    key = legend(best="a chunk in both rows", wrong="a chunk in only one")
    return finish(summary + grid(rows, ["", *words]) + key + draw(score))
