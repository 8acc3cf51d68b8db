"""The lessons in a real JupyterLab in Chromium, with the public corpora if they are here."""

import pytest

from nlpkit import practice
from tests.support.courses import LESSON_PATHS
from tests.support.jupyterlab import at_step, running, server, window

pytestmark = pytest.mark.xdist_group("browser")


@pytest.fixture(scope="module")
def page(browser, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("jupyterlab")
    with (
        server(scratch, "lab", scratch / "workspace") as address,
        window(browser, address) as opened,
    ):
        yield opened


def picture(widget):
    return widget.locator("[data-step]").inner_html()


def changes(page, widget, action):
    """Do something, and wait until the widget's picture is a different one."""
    before = picture(widget)
    action()
    page.wait_for_function(
        "([widget, before]) => widget.querySelector('[data-step]').innerHTML != before",
        arg=[widget.element_handle(), before],
    )


@pytest.mark.thorough
@pytest.mark.parametrize("lesson", LESSON_PATHS)
def test_lesson_runs_steps_and_follows_an_edit(page, lesson):
    with running(page, lesson):
        assert page.locator('[data-mime-type$="jupyter.stderr"]').all_inner_texts() == []
        assert page.locator("mjx-merror, .nk-stale").count() == 0
        stepper = page.locator(".nk-stepper", has=page.locator(".noUi-handle:visible")).first
        if stepper.count():
            changes(page, stepper, stepper.get_by_title("Next step").click)
        explorer = page.locator(
            ".nk-explorer", has=page.locator("input[type=text], textarea")
        ).first
        box = explorer.locator("input[type=text]:visible, textarea:visible").last
        text = box.input_value()
        edited = text.rsplit(maxsplit=1)[0] if len(text.split()) > 1 else text[:-1]
        changes(page, explorer, lambda: box.fill(edited))


def test_every_control_of_the_stepper(page):
    with running(page, "00_start_here.ipynb"):
        stepper, other = page.locator(".nk-stepper").all()
        for title, step in [("Last", 6), ("Previous", 5), ("First", 0), ("Next", 1)]:
            stepper.get_by_title(f"{title} step").click()
            at_step(stepper, step)
        stepper.locator(".noUi-handle").focus()
        for key, step in [("ArrowRight", 2), ("ArrowLeft", 1), ("End", 6), ("Home", 0)]:
            page.keyboard.press(key)
            at_step(stepper, step)
        stepper.locator(".widget-play button").first.click()
        at_step(stepper, 6)
        assert "accepts “baaa!”" in stepper.inner_text()
        at_step(other, 0)


@pytest.mark.parametrize(
    ("lesson", "field", "broken", "message"),
    [
        (
            "module1_words/1.3_automata.ipynb",
            "pattern",
            "ab(c|d",
            "Column 3: This ( is never closed",
        ),
        (
            "module2_sequences/2.6_viterbi.ipynb",
            "emissions",
            "Rain Dry\nLow .6 .4\nHigh .4 .3",
            "line 3: The row for High sums to 0.7",
        ),
        ("module3_syntax/3.6_cky.ipynb", "grammar", "S -> a\nS b", "Line 2: A rule needs an arrow"),
    ],
)
@pytest.mark.thorough
def test_a_mistake_is_shown_at_its_place(page, lesson, field, broken, message):
    with running(page, lesson):
        place = page.locator(f".nk-{field}").first
        box = place.locator("input, textarea")
        sound = box.input_value()
        box.fill(broken)
        assert message in place.get_by_role("alert").inner_text()
        box.fill(sound)
        place.get_by_role("alert").wait_for(state="detached")


@pytest.mark.thorough
def test_a_slider_field_follows_the_keyboard(page):
    with running(page, "module4_meaning/4.3_distributions.ipynb"):
        explorer = page.locator(".nk-explorer", has=page.locator(".nk-rank"))
        explorer.locator(".nk-rank .noUi-handle").focus()
        changes(page, explorer, lambda: page.keyboard.press("ArrowRight"))
        assert "Rebuilt at rank 3" in picture(explorer)


@pytest.mark.thorough
def test_tick_boxes_follow_the_mouse_and_the_query(page):
    with running(page, "module4_meaning/4.7_evaluation.ipynb"):
        explorer = page.locator(".nk-explorer", has=page.locator(".nk-relevant"))
        changes(page, explorer, explorer.get_by_role("checkbox").first.uncheck)
        assert "without yeast" not in picture(explorer)
        changes(page, explorer, lambda: explorer.locator("input[type=text]").fill("bank"))
        changes(page, explorer, explorer.get_by_label("business loan").check)
        assert "Microcredit" in picture(explorer)


def test_an_exam_problem_is_checked_explained_and_saved(page):
    key = practice.problem("viterbi", 1).key
    with running(page, "module2_sequences/2.6_viterbi.ipynb"):
        problem = page.locator(".nk-practice")
        for name, answer in (key | {"v₂" + next(iter(key))[2:]: "0,999"}).items():
            problem.get_by_title(name).last.fill(answer)
        problem.get_by_role("button", name="Check").click()
        assert "You have 0,999" in problem.get_by_role("alert").inner_text()
        marked = problem.locator(".nk-first-wrong input")
        assert marked.input_value() == "0,999"
        assert marked.evaluate("box => getComputedStyle(box).borderTopStyle") == "dotted"
        problem.get_by_role("button", name="Show the solution").click()
        at_step(problem, 2)
        with page.expect_download() as download:
            problem.get_by_title("Save as SVG").click()
        assert download.value.suggested_filename == "diagram-step-3.svg"
        assert next(iter(key.values())) in download.value.path().read_text("utf-8")
