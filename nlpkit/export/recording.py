"""Runs in a lesson's kernel. Each widget gives all its frames, for a page to step through."""

from typing import Any, TypedDict

from IPython import get_ipython
from matplotlib_inline.backend_inline import set_matplotlib_formats

from nlpkit import viz
from nlpkit.viz.markup import problem
from nlpkit.viz.views import finish, unstyled
from nlpkit.widgets import Explorer, Practice, Stepper

MIME_TYPE = "application/vnd.nlpkit.recording+json"


class Take(TypedDict):
    """One example: its `inputs` by name, the HTML of its `frames`, and the `step` to open at."""

    name: str
    inputs: dict[str, str]
    frames: list[str]
    step: int


def start() -> None:
    """From now on, a widget that is displayed is recorded, and plots are SVG."""
    formatter = get_ipython().display_formatter.mimebundle_formatter
    formatter.for_type(Stepper, lambda stepper: _recording([_take(stepper)]))
    formatter.for_type(Explorer, lambda each: _recording([_preset(each, n) for n in each.presets]))
    formatter.for_type(Practice, _practice)
    set_matplotlib_formats("svg")


def _recording(takes: list[Take], question: str = "") -> dict[str, Any]:
    return {MIME_TYPE: {"takes": takes, "question": question}}


def _take(stepper: Stepper) -> Take:
    frames = [frame._repr_html_() for frame in stepper.frames] or [viz.picture(stepper.result)]
    return Take(name="", inputs={}, frames=[*map(unstyled, frames)], step=stepper.step)


def _preset(explorer: Explorer, name: str) -> Take:
    explorer.load(name)
    inputs = {field: _written(control.value) for field, control in explorer.inputs.items()}
    if explorer.problem:
        message = unstyled(finish(problem(explorer.problem)))
        return Take(name=name, inputs=inputs, frames=[message], step=0)
    return _take(explorer.stepper) | {"name": name, "inputs": inputs}


def _written(value: object) -> str:
    is_several = isinstance(value, list | tuple | set | frozenset)
    return ", ".join(map(str, value)) if is_several else str(value)  # type: ignore[call-overload]


def _practice(practice: Practice) -> dict[str, Any]:
    question = unstyled(viz.picture(practice.problem))
    return _recording([_take(Stepper(practice.problem.solution))], question)
