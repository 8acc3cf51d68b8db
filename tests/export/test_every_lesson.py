"""Each lesson runs with no public data, and its page and slides work in an offline Chromium."""

import re
from html import unescape
from urllib.parse import unquote, urljoin, urlsplit

import pytest

from autograder.labs import built_in
from nlpkit import practice
from nlpkit.core.materials import LESSONS
from nlpkit.export.lessons import lessons_in
from nlpkit.export.plan import teaching_plan
from nlpkit.export.site import site_files, write_site
from tests.support.offline import offline_page

EVERY = lessons_in(LESSONS)
SMALLEST_SCALE = 0.6  # Of a slide, whose text is 16 pixels high at scale 1.

TRY_EVERY_EXAMPLE = """async () => {
    await playersReady;
    const stuck = [];
    for (const figure of document.querySelectorAll('.player')) {
        const menu = figure.querySelector('select'), screen = figure.querySelector('.screen');
        const press = title => figure.querySelector(`[title="${title} step"]`).click();
        figure.player.takes.forEach((take, number) => {
            if (menu) menu.selectedIndex = number, menu.dispatchEvent(new Event('change'));
            press('First');
            const first = screen.innerHTML;
            press('Last');
            const moved = screen.innerHTML != first && screen.dataset.step == figure.player.last;
            if (!screen.textContent || (take.frames.length > 1 && !moved)) stuck.push(take.name);
        });
    }
    return stuck;
}"""
MEASURE_EVERY_SLIDE = """async () => {
    await slidesReady;
    return [...slides].map((slide, number) => {
        show(number, {whole: true});
        step(1);
        const {right, bottom} = slide.getBoundingClientRect();
        const fits = right <= 1280 && bottom <= 690 && !tooWide(slide);
        return {number: number + 1, fits, scale: Number(slide.dataset.scale)};
    });
}"""


@pytest.fixture(
    scope="module",
    params=[pytest.param(x, id=x.number, marks=pytest.mark.xdist_group(x.number)) for x in EVERY],
)
def exported(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("NLPKIT_DATA", str(folder / "no-data"))
        failures = write_site(folder, [request.param])
    assert failures == {}
    return folder / request.param.page, folder / request.param.slides


def test_runs_cleanly_without_public_data(exported):
    assert re.findall('class="printed stderr">([^<]*)', exported[0].read_text("utf-8")) == []


def test_its_page_steps_and_its_slides_fit(exported, browser):
    with offline_page(browser) as page:
        page.goto(exported[0].as_uri())
        assert page.locator(".player").count()
        assert page.evaluate(TRY_EVERY_EXAMPLE) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 1280
        page.goto(exported[1].as_uri())
        slides = page.evaluate(MEASURE_EVERY_SLIDE)
    assert len(slides) >= 5
    assert [s for s in slides if not s["fits"] or s["scale"] < SMALLEST_SCALE] == []


def test_every_link_of_the_whole_site_leads_to_a_page_and_a_place_in_it():
    files = site_files({lesson: lesson.read() for lesson in EVERY})
    for name in (name for name in files if name.endswith(".html")):
        for link in re.findall(r'(?:href|src)="(?!data:|https:)([^"]+)"', files[name]):
            target = urlsplit(urljoin(name, unescape(link)))
            places = map(unescape, re.findall(r'id="([^"]+)"', files[unquote(target.path)]))
            assert unquote(target.fragment) in ["", *places], (name, link)
    assert all(
        f'"{x.page}"' in files["index.html"] and x.slides in files["index.html"] for x in EVERY
    )


def test_the_plan_has_41_lectures_that_cover_every_section_and_lab_once():
    modules = list(teaching_plan().values())
    assert [len(lectures) for lectures in modules[:4]] == [12, 9, 9, 11]
    lectures = [lecture for module in modules for lecture in module]
    assert [lecture.number for lecture in lectures[:41]] == [str(n) for n in range(1, 42)]
    closing = {"Summary", "Check yourself", "Exam practice", "Next"}
    sections = [(x.number, name) for x in EVERY[1:] for name in x.sections if name not in closing]
    assert [(each.lesson, name) for each in lectures for name in each.sections] == sections
    assert sorted(lab for lecture in lectures for lab in lecture.labs) == sorted(built_in())


def test_every_exam_topic_ends_a_lesson():
    code = "\n".join(cell.source for lesson in EVERY[1:] for cell in lesson.read().cells[-4:])
    assert sorted(re.findall(r'widgets\.Practice\("([\w-]+)"', code)) == sorted(practice.TOPICS)
