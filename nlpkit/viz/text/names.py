"""Names marked in their sentence, and the contingency table of a pair of words."""

from markupsafe import Markup

from nlpkit.text.collocations import Contingency
from nlpkit.text.names import Names
from nlpkit.viz.markup import Cell, grid, note, row, tag, titled
from nlpkit.viz.text.tokens import MAX_SHOWN, box, boxes
from nlpkit.viz.views import draw


@draw.register
def _(names: Names) -> Markup:
    line = [tag("bdi", word) for word in names.words]
    rows: list[list[str]] = []
    for start, end, label, reason in reversed(names.entities):
        name = " ".join(names.words[start:end])
        line[start:end] = [box(name, "from", label)]
        rows.insert(0, [name, label, reason])
    reasons = grid(rows[:MAX_SHOWN], ["name", "label", "because"], "left")
    return boxes(line) + (reasons if rows else note("No names were found."))


@draw.register
def _(table: Contingency) -> Markup:
    first, second = table.words

    def square(cells: list[str]) -> Markup:
        rows: list[list[object]] = [
            [first, Cell(cells[0], "now"), cells[1]],
            ["another", *cells[2:]],
        ]
        return grid(rows, ["", f"then {second}", "then another"])

    scores = {"PMI": table.pmi, "t": table.t, "χ²": table.chi_squared, "G²": table.likelihood_ratio}
    return row(
        titled("Observed", square([f"{n:,}" for n in table.observed])),
        titled("Expected by chance", square([_rounded(n) for n in table.expected])),
        titled("Scores", grid([list(scores), [_rounded(score) for score in scores.values()]])),
    )


def _rounded(number: float) -> str:
    return (f"{number:.2g}" if abs(number) < 0.1 else f"{number:,.2f}").replace("inf", "∞")
