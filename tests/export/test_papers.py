"""`nlpkit quiz`: papers, keys and variants, on the screen and on paper."""

import io
import re

import pytest
from pypdf import PdfReader

from nlpkit import practice
from nlpkit.export.papers import paper_files, variants_of
from tests.support.courses import nlpkit
from tests.support.offline import offline_page
from tests.support.pictures import NASTY, text_of

pytestmark = pytest.mark.xdist_group("papers")

MARK_THE_ENDS_OF_TABLES = """() => [...document.querySelectorAll('table')].map((table, n) => {
    for (const [row, end] of [[0, 'TOP'], [table.rows.length - 1, 'END']]) {
        const mark = `<div style="height:0;width:0;font-size:2px">${end}${n}X</div>`;
        table.rows[row].lastChild.insertAdjacentHTML('beforeend', mark);
    }
    return table.getBoundingClientRect().right - document.body.getBoundingClientRect().right;
})"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    out = tmp_path_factory.mktemp("quiz")
    nlpkit("quiz", "--out", out, "--seed", 31337, "--variants", 2, "--title", NASTY)
    return out


def test_the_paper_holds_every_topic_and_neither_answers_nor_the_seed(folder):
    paper, key = ((folder / f"{kind}-A.html").read_text("utf-8") for kind in ("paper", "key"))
    assert all(title in text_of(paper) for title in [NASTY, *practice.TOPICS.values()])
    assert set(re.findall(r'class="blank \w+">(.*?)</td>', paper)) == {""}
    assert "31337" not in paper and "Working" not in paper
    for topic, seed in re.findall(r"<small>([\w-]+), seed (\d+)", key):
        assert all(line in text_of(key) for line in practice.problem(topic, int(seed)).working)


@pytest.mark.parametrize("name", ["paper-A", "key-A", "paper-B", "key-B"])
@pytest.mark.parametrize("size", ["A4", "Letter"])
def test_no_printed_table_is_cut_in_two(folder, browser, name, size):
    with offline_page(browser) as page:
        page.goto((folder / f"{name}.html").as_uri())
        overhangs = page.evaluate(MARK_THE_ENDS_OF_TABLES)
        sheets = PdfReader(io.BytesIO(page.pdf(format=size))).pages
    texts = ["".join(sheet.extract_text().split()) for sheet in sheets]
    tops, ends = ([re.findall(end + r"(\d+)X", text) for text in texts] for end in ("TOP", "END"))
    assert [*map(set, tops)] == [*map(set, ends)]
    assert sum(map(len, tops)) == len(overhangs) > 20 and max(overhangs) <= 1


@pytest.mark.parametrize("topic", practice.TOPICS)
def test_variants_have_different_answers(topic):
    variants = variants_of(topic, 5, 26)
    assert len({str(each.problem.key) for each in variants}) == 26
    assert variants_of(topic, 5, 1)[0].seed == variants[0].seed


def test_chosen_topics_and_the_same_paper_from_the_same_seed(tmp_path):
    nlpkit("quiz", "--out", tmp_path, "--seed", 1, "--topic", "CKY,edit_distance", "--title", "T")
    written = {path.name: path.read_text("utf-8") for path in tmp_path.iterdir()}
    assert written == paper_files(["cky", "edit-distance"], 1, 1, "T")
    assert re.findall(r"<h2>(.*?)</h2>", written["paper.html"]) == ["1. CKY", "2. Edit distance"]


@pytest.mark.parametrize(
    ("option", "value", "message"), [("--topic", "x", "no topic 'x'"), ("--variants", 0, "1 to 26")]
)
def test_bad_options_write_nothing(tmp_path, option, value, message):
    assert message in nlpkit("quiz", "--out", tmp_path, option, value, fails=True)
    assert not any(tmp_path.iterdir())
