"""An exam problem to fill in, have checked, and step through."""

from collections.abc import Callable
from random import randrange

import ipywidgets as ui

from nlpkit import practice
from nlpkit.practice.blanks import Blank, Members, NormalForm, Number, Words
from nlpkit.practice.problems import Sheet, statement
from nlpkit.practice.topics import topic_named
from nlpkit.viz.markup import note, problem, tag
from nlpkit.viz.views import Html, finish
from nlpkit.widgets.stepper import Stepper, screen

STYLE = (
    "<style>.nk-practice :is(textarea, input[type=text]) { font: 15px/1.35 "
    "var(--jp-code-font-family); } .nk-practice .nk-first-wrong :is(textarea, input[type=text]) "
    "{ border: 3px dotted var(--jp-error-color1); }</style>"
)
HOW_TO_TYPE = {
    Number: "Type a number as 3/7, 0.43 or 0,43.",
    Members: "Type a set in any order, with eps for ε, and - if it is empty.",
}


class Practice(ui.VBox):
    """A problem on one of `practice.TOPICS`. Without a `seed`, it is a new one each time."""

    def __init__(self, topic: str, *, seed: int | None = None) -> None:
        self.topic, self.seed = topic_named(topic), randrange(10_000) if seed is None else seed
        self._question, self._message = screen(), screen()
        self._sheets = ui.HBox(layout={"flex_flow": "row wrap", "align_items": "flex-start"})
        self.stepper = Stepper(Html())
        buttons = [
            _button("Check", self.check, "primary"),
            _button("Show the solution", self._reveal),
            _button("New problem", self._another),
        ]
        super().__init__(
            [self._question, self._sheets, ui.HBox(buttons), self._message, self.stepper]
        )
        self.add_class("nk-practice")
        self._set_problem()

    def check(self) -> practice.Verdict:
        """Mark the first wrong cell, and say why it is wrong."""
        verdict = self.problem.check({name: box.value for name, box in self.inputs.items()})
        for name, box in self.inputs.items():
            (box.add_class if name == verdict.cell else box.remove_class)("nk-first-wrong")
        said = tag("span", verdict.message, mark="chip best" * verdict.is_right, role="status")
        self._message.value = finish(problem(verdict.message) if verdict.cell else note(said))
        self._explained = [b.frames[0] for b in self.problem.blanks if b.name == verdict.cell]
        return verdict

    def _reveal(self) -> None:
        """Open the solution, at the step that the student got wrong if there is one."""
        self.stepper.show(self.problem.solution, step=min(self._explained, default=0))
        self.stepper.layout.display = None

    def _another(self) -> None:
        self.seed += 1
        self._set_problem()

    def _set_problem(self) -> None:
        self.problem = practice.problem(self.topic, self.seed)
        self.inputs = {blank.name: _box(blank) for blank in self.problem.blanks}
        title = tag("div", f"{practice.TOPICS[self.topic]}, problem {self.seed}", mark="title")
        kinds = {type(blank) for blank in self.problem.blanks}
        hint = tag("p", " ".join(HOW_TO_TYPE[k] for k in HOW_TO_TYPE if k in kinds), mark="legend")
        self._question.value = STYLE + finish(title + statement(self.problem) + hint)
        self._sheets.children = [self._table(sheet) for sheet in self.problem.sheets]
        self._message.value, self._explained = "", []
        self.stepper.layout.display = "none"

    def _table(self, sheet: Sheet) -> ui.GridBox:
        def widget(cell: Blank | str | int | None) -> ui.Widget:
            if isinstance(cell, Blank):
                return self.inputs[cell.name]
            text = tag("div", "" if cell is None else cell, mark="tex2jax_ignore mathjax_ignore")
            return ui.HTML(text, style={"font_size": "15px"}, layout={"margin": "2px 10px"})

        columns = f"repeat({len(sheet[0])}, max-content)"
        layout = {"grid_template_columns": columns, "margin": "0 30px 8px 0", "max_width": "100%"}
        return ui.GridBox([widget(cell) for line in sheet for cell in line], layout=layout)

    def __repr__(self) -> str:
        return (
            f"<Practice: {self.topic}, problem {self.seed}. Run this cell in JupyterLab to use it.>"
        )


def _box(blank: Blank) -> ui.Text | ui.Textarea:
    if isinstance(blank, NormalForm):
        return ui.Textarea(rows=8, tooltip=blank.name, layout={"width": "380px"})
    is_count = isinstance(blank, Number) and isinstance(blank.value, int)
    is_long = isinstance(blank, Words) and len(blank.key) > 1
    width = 56 if is_count else 220 if is_long else 120
    return ui.Text(tooltip=blank.name, layout={"width": f"{width}px"})


def _button(name: str, action: Callable[[], object], style: str = "") -> ui.Button:
    button = ui.Button(description=name, button_style=style)
    button.on_click(lambda _: action())
    return button
