"""How long a step takes in Chromium: from the click on Next until the new frame is painted."""

import statistics
import tempfile
from collections.abc import Iterator

from benchmarks.timing import Row
from tests.support.jupyterlab import chromium, running, server, window

STEPPERS = [  # What it shows, its lesson, and the code that makes it.
    ("subset construction", "module1_words/1.3_automata.ipynb", "Stepper(subsets)"),
    ("Viterbi trellis", "module2_sequences/2.6_viterbi.ipynb", "Stepper(trellis)"),
    ("CKY table", "module3_syntax/3.6_cky.ipynb", "Stepper(parse)"),
]
ONE_STEP = """(stepper, step) => new Promise(done => {
    const start = performance.now();
    stepper.querySelector('button[title="Next step"]').click();
    const look = () => stepper.querySelector(`[data-step="${step}"]`)
        ? setTimeout(() => done(performance.now() - start)) : requestAnimationFrame(look);
    requestAnimationFrame(look);
})"""


def measure() -> Iterator[Row]:
    with (
        tempfile.TemporaryDirectory() as scratch,
        server(scratch, "lab", "workspace") as address,
        chromium() as browser,
        window(browser, address) as page,
    ):
        for name, lesson, code in STEPPERS:
            with running(page, lesson):
                stepper = page.locator(".jp-CodeCell", has_text=code).locator(".nk-stepper")
                stepper.scroll_into_view_if_needed()
                times = []
                for step in range(1, 11):
                    page.wait_for_timeout(1500 if step == 1 else 400)  # At a lecturer's pace.
                    times.append(stepper.evaluate(ONE_STEP, step))
            figures = f"median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms"
            yield f"Ten steps of the {name}", figures, "", ""
