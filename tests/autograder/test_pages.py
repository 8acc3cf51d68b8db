"""Formgrader and our reports, in Chromium."""

import pytest

from autograder.batch import Options, grade_class
from nlpkit.core.files import write_whole
from tests.support.courses import grades, nlpkit
from tests.support.jupyterlab import server
from tests.support.small_lab import NAME, work


@pytest.mark.thorough
def test_a_mark_saved_in_formgrader_reaches_the_reports_and_the_export(
    browser, course, lab, tmp_path
):
    slip = "def word_counts(text): return Counter(text.split())"
    write_whole(
        tmp_path / "flat" / "asha.ipynb",
        work(lab, word_counts=slip, **{"written-answer": "My reason."}),
    )
    grade_class(course, lab, tmp_path / "flat", Options(workers=1))
    page = browser.new_page()
    page.set_default_timeout(120_000)
    with server(tmp_path / "server", "course", "open", "--course", course.root) as (url, token):
        page.goto(f"{url}/formgrader/gradebook?token={token}")
        page.get_by_role("link", name=NAME, exact=True).click()
        page.wait_for_url(f"**/gradebook/{NAME}*")
        page.locator("td").get_by_role("link", name=NAME, exact=True).click()
        page.get_by_role("link", name="Submission #1").click()
        page.get_by_text("My reason.").wait_for()
        assert "Put the words in lower case" in page.inner_text("body")
        page.wait_for_load_state("networkidle")
        with page.expect_response(lambda r: "/api/grade/" in r.url and r.request.method == "PUT"):
            page.locator("input#written-answer").fill("1.5")
            page.keyboard.press("Tab")
    write_whole(tmp_path / "list.csv", "id,small\nasha,\n")
    nlpkit("course", "export", NAME, tmp_path / "list.csv", "--course", course.root)
    assert (course.reports(NAME) / "upload-list.csv").read_text() == "id,small\nasha,9.2\n"
    assert grades(course.root, NAME)["asha"]["manual"] == "1.5"

    page, requested = browser.new_page(viewport={"width": 800, "height": 600}), []
    page.on("request", lambda request: requested.append(request.url))
    page.goto((course.reports(NAME) / "index.html").as_uri())
    assert "Put the words in lower case" in page.inner_text("body")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    page.get_by_role("link", name="asha").click()
    assert "Total: 9.2 of 10" in page.inner_text("body")
    assert [url.rsplit("/", 1)[1] for url in requested] == ["index.html", "asha.html"]
