"""Retake the README's pictures in a real JupyterLab: `python -m docs.screenshots`."""

import tempfile
from pathlib import Path

from tests.support import coaching
from tests.support.jupyterlab import at_step, chromium, running, server, window

SHOTS = [  # The picture's name, its lesson, the code in its cell, and the step to show.
    ("automaton", "module1_words/1.3_automata.ipynb", "Stepper(subsets)", 4),
    ("transducer", "module1_words/1.9_transducers.ipynb", "Stepper(english.generation(", 5),
    ("trellis", "module2_sequences/2.6_viterbi.ipynb", "Stepper(trellis)", 9),
    ("cky", "module3_syntax/3.6_cky.ipynb", "explore_cky()", 19),
]


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as scratch,
        server(scratch, "lab", "workspace") as address,
        chromium() as browser,
        window(browser, address, width=1080, height=1200) as page,
    ):
        for name, lesson, code, step in SHOTS:
            with running(page, lesson):
                output = (
                    page.locator(".jp-CodeCell", has_text=code)
                    .locator(".jp-OutputArea-output")
                    .first
                )
                for _ in range(step):
                    output.get_by_title("Next step").click()
                at_step(output, step)
                output.evaluate("element => element.scrollIntoView({block: 'center'})")
                output.screenshot(path=Path(__file__).parent / "images" / f"{name}.png")
        coaching.open_lab(page)
        coaching.answered_with(page, coaching.WRONG)
        output = coaching.coach_output(page)
        output.evaluate("element => element.scrollIntoView({block: 'center'})")
        output.screenshot(path=Path(__file__).parent / "images" / "coach.png")


if __name__ == "__main__":
    main()
