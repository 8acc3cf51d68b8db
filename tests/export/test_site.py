"""`nlpkit export` on a lecturer's own small workspace, used with a mouse and keyboard."""

import io
from xml.etree import ElementTree

import nbformat
import pytest
from PIL import Image

from nlpkit import NlpkitError
from nlpkit.core.files import write_whole
from nlpkit.core.materials import LESSONS
from nlpkit.export.lessons import chosen, lessons_in
from nlpkit.export.prose import prose
from tests.support.courses import nlpkit
from tests.support.jupyterlab import at_step
from tests.support.offline import offline_page
from tests.support.pictures import NASTY

pytestmark = pytest.mark.xdist_group("site")

OWN = [
    ("slide", "# Own lesson\n\n$\\frac{a}{b}$, [on](1.2_broken.ipynb), [lab](../labs/x/x.ipynb)"),
    ("skip", "from nlpkit import automata, spelling, widgets"),
    ("fragment", f"print({NASTY!r})"),
    ("slide", f"widgets.Stepper(spelling.align({NASTY!r}, 'script'))"),
    ("slide", "automata.from_regex('(a|b)*abb').minimize()"),
    ("slide", "widgets.explore_hmm()"),
    ("slide", "widgets.Practice('edit-distance', seed=1)"),
]


def notebook(cells):
    kinds = {True: nbformat.v4.new_markdown_cell, False: nbformat.v4.new_code_cell}
    made = [kinds[s[0] == "#"](s, metadata={"slideshow": {"slide_type": r}}) for r, s in cells]
    return nbformat.writes(nbformat.v4.new_notebook(cells=made))


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("own")
    write_whole(root / "w/module1/1.1_own #1.ipynb", notebook(OWN).encode("utf-16"))
    write_whole(root / "w/module1/1.2_broken.ipynb", notebook([("-", "x = 1"), ("-", "1 / 0")]))
    write_whole(root / "w/module1/1.3_cut.ipynb", notebook(OWN)[:50])
    printed = nlpkit("export", root / "site", "--workspace", root / "w", fails=True)
    return root / "site", printed


@pytest.fixture
def page(site, browser):
    with offline_page(browser, color_scheme="dark") as opened:
        opened.goto((site[0] / "index.html").as_uri())
        opened.get_by_text("Own lesson").click()
        opened.wait_for_function("typeof playersReady != 'undefined' && playersReady.then(() => 1)")
        yield opened


def test_a_lesson_that_fails_is_named_and_the_rest_are_exported(site):
    assert "`1 / 0` raised ZeroDivisionError" in site[1]
    assert "1.3_cut.ipynb is not a notebook" in site[1]
    assert len(list(site[0].glob("module1/*"))) == 2


def test_text_stays_text_formulas_are_drawn_and_dead_links_are_not_links(page):
    assert page.locator(".printed").inner_text().strip() == NASTY
    assert page.locator("mfrac").bounding_box()["height"] > 10
    assert page.locator(".prose a[href]").count() == 0


def test_the_stepper_and_the_examples_work(page):
    stepper, explorer, solution = page.locator(".player").all()
    stepper.get_by_title("Next step").click()
    at_step(stepper, 1)
    stepper.get_by_label("Step", exact=True).press("ArrowRight")
    at_step(stepper, 2)
    stepper.get_by_title("Play").click()
    at_step(stepper, 3)
    assert "needs JupyterLab" in explorer.inner_text()
    before = explorer.locator(".inputs").inner_text()
    explorer.locator("select").select_option(index=1)
    assert explorer.locator(".inputs").inner_text() != before
    assert not solution.is_visible()
    page.get_by_text("Worked solution").click()
    assert "D[1,1]" in solution.inner_text()


def saved(page, figure, kind):
    figure.hover()
    with page.expect_download() as download:
        figure.get_by_title(f"Save as {kind}").click()
    return download.value.path().read_bytes()


def test_a_table_and_a_diagram_are_saved_as_plain_svg_and_as_png(page):
    for figure, texts in [
        (page.locator("figure").nth(0), '<&"'),
        (page.locator("figure").nth(1), "ab"),
    ]:
        drawing = ElementTree.fromstring(saved(page, figure, "SVG"))
        kinds = {shape.tag.partition("}")[2] for shape in drawing.iter()}
        assert kinds <= {"svg", "rect", "line", "text", "path", "ellipse", "polygon"}
        assert set(texts) <= set(drawing.itertext())
        image = Image.open(io.BytesIO(saved(page, figure, "PNG"))).convert("L")
        darkest, lightest = image.getextrema()
        assert image.width == 3 * int(drawing.get("width")) and darkest < 60
        assert image.getpixel((0, 0)) == lightest == 255  # Though the page is dark.


def test_slides_follow_the_keyboard(page):
    page.get_by_text("Slides").first.click()
    page.get_by_text("1 / 5").wait_for()
    assert not page.locator(".printed").is_visible()
    page.keyboard.press("ArrowRight")
    assert page.locator(".printed").is_visible()
    for key in [" ", "ArrowDown", "ArrowDown", "ArrowUp"]:
        page.keyboard.press(key)
    at_step(page.locator(".shown"), 1)
    page.reload()
    page.get_by_text("2 / 5").wait_for()


def test_lessons_are_chosen_by_number_module_or_file():
    every = lessons_in(LESSONS)
    numbers = [x.number for x in chosen(every, ["3.6_cky.ipynb, 1.10", "1.1", "5"])]
    assert numbers == ["1.1", "1.10", "3.6", "5.1", "5.2", "5.3"]
    with pytest.raises(NlpkitError, match=r"no lesson or module '9\.9'"):
        chosen(every, ["9.9"])


def test_someone_elses_page_is_not_replaced(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert "is not nlpkit's" in nlpkit("export", tmp_path, "--lesson", "0", fails=True)
    assert (tmp_path / "index.html").read_text() == "mine"


def test_dollars_in_code_are_not_formulas_and_a_bad_formula_is_named():
    assert "<math" not in prose(r"`$a$` costs \$5 or \$6", str)
    assert "&lt;s" in prose(r"$\text{<s>}$", str)
    with pytest.raises(NlpkitError, match="nosuch"):
        prose(r"$\nosuch$", str)
