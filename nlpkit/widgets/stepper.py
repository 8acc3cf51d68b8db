"""The one stepper. It shows the frames of any result."""

from typing import Any

import ipywidgets as ui
from markupsafe import Markup

from nlpkit import viz
from nlpkit.core.errors import NlpkitError
from nlpkit.viz.markup import tag
from nlpkit.viz.views import asset

PLAY_INTERVAL_MS = 1400
STYLE = Markup(
    "<style>.nk-stepper .widget-play button:not(:first-child) { display: none; }"
    ".nk-stepper .widget-play button { width: 44px; height: 28px; }"
    ".nk-stepper .noUi-handle:focus-visible { outline: 2px solid var(--jp-brand-color1); }"
    ".nk-save { display: flex; gap: 4px; padding: 2px; }"
    ".nk-save .jupyter-button { height: 28px; padding: 0 8px; font-size: 11px; }"
    ".nk-screen > .widget-html-content { min-width: 0; }</style>"
)


class Stepper(ui.VBox):
    """First, back, play, next, last and a slider, which the arrow keys, Home and End also move.

    The controls are above the picture, so they stay put while it changes.
    """

    def __init__(self, result: object, *, step: int = 0) -> None:
        self._slider = ui.IntSlider(
            readout=False, tooltip="Step", layout={"flex": "1 1 auto", "max_width": "420px"}
        )
        self._play = ui.Play(interval=PLAY_INTERVAL_MS, show_repeat=False, layout={"width": "auto"})
        ui.jslink((self._play, "value"), (self._slider, "value"))
        self._counter, self._screen = ui.Label(layout={"margin": "2px 10px"}), screen()
        self._backward = [
            self._button("First step", "fast-backward", by=-(10**9)),
            self._button("Previous step", "step-backward", by=-1),
        ]
        self._forward = [
            self._button("Next step", "step-forward", by=1),
            self._button("Last step", "fast-forward", by=10**9),
        ]
        self._controls = ui.HBox(
            [*self._backward, self._play, *self._forward, self._slider, self._counter]
        )
        self._controls.layout.flex = "1"
        super().__init__([ui.HBox([self._controls, _save_buttons()]), self._screen])
        self.add_class("nk-stepper")
        self._slider.observe(self._paint, "value")
        self.show(result, step=step)

    def show(self, result: object, *, step: int = 0) -> None:
        """Load a result at the given step; -1 is the last. One without steps is simply drawn."""
        has_steps = hasattr(type(result), "steps")
        frames = viz.frames(result) if has_steps else []
        self._still = None if has_steps else viz.picture(result)
        self.result, self.frames = result, frames
        last = max(0, len(frames) - 1)
        self._play.playing = False
        self._play.max = self._slider.max = last
        self._controls.layout.display = None if last else "none"
        self._play.value = self._slider.value = min(step, last) % (last + 1)
        self._paint()

    @property
    def step(self) -> int:
        """The number of the frame on show, from 0. Set it to move."""
        return int(self._slider.value)

    @step.setter
    def step(self, number: int) -> None:
        if not -len(self.frames) <= number < len(self.frames):
            raise NlpkitError(f"There is no step {number}: there are {len(self.frames)}.")
        self._slider.value = number % len(self.frames)

    def _button(self, name: str, icon: str, by: int) -> ui.Button:
        def move(_: ui.Button) -> None:
            self._play.playing = False
            self._slider.value += by  # The slider keeps its value within its ends.

        button = ui.Button(icon=icon, tooltip=name, layout={"width": "44px", "flex": "none"})
        button.on_click(move)
        return button

    def _paint(self, _: Any = None) -> None:
        content = self._still or self.frames[self.step]._repr_html_()
        self._screen.value = STYLE + tag("div", Markup(content), data_step=self.step)
        self._counter.value = f"{self.step + 1} of {len(self.frames)}"

    def __repr__(self) -> str:
        return f"<Stepper: {len(self.frames)} steps. Run this cell in JupyterLab to use it.>"


def _save_buttons() -> ui.HTML:
    """The browser does the saving, since only it knows how the picture is laid out."""
    picture = "this.closest('.nk-stepper').querySelector('[data-step] .nk')"
    save = f"event.target.value && ({asset('save.js')})({picture}, event.target.value)"
    buttons = (
        tag("button", kind, value=kind.lower(), title=f"Save as {kind}", mark="jupyter-button")
        for kind in ("SVG", "PNG")
    )
    return ui.HTML(
        tag("span", *buttons, onclick=save, mark="nk-save"), layout={"margin": "0 0 0 auto"}
    )


def screen() -> ui.HTML:
    """A place for a picture, which may use the cell's width and no more."""
    return ui.HTML(layout={"width": "calc(100% - 4px)"}).add_class("nk-screen")
