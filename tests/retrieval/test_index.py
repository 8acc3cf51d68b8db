from collections import defaultdict

import pytest

from nlpkit import NlpkitError, data, viz
from nlpkit.retrieval import Index, boolean_search
from tests.support.pictures import all_text, captions


def test_postings_hold_documents_and_positions_from_one():
    index = Index.build({"x": "Dogs bite the dog.", "y": "", "z": "A DOG"})
    assert index.postings == {
        "dog": {1: [1, 4], 3: [2]},
        "bite": {1: [2]},
        "the": {1: [3]},
        "a": {3: [1]},
    }
    assert index.lengths.tolist() == [3, 0, 1]
    assert index.counts("x") == {"dog": 2, "bite": 1}
    assert "filed under “dog”. This term is new" in captions(index)[0]
    assert "only the position" in captions(index)[3]


def test_a_students_index_is_compared_term_by_term():
    index = Index.build({1: "dog bites dog"}, stem=False)
    assert "Yours is right" in viz.compare(index, {"dog": {1: [1, 3]}, "bites": {1: [2]}})
    assert "defaultdict" not in viz.compare(index, {"dog": defaultdict(list, {1: [1, 3]})})
    assert "differs at 3 terms" in viz.compare(index, {"dog": {1: [3]}, "man": {}})


def test_a_stem_is_never_taken_for_a_stop_word():
    index = Index.build({1: "one", 2: "on"})
    assert [doc_id for doc_id, _ in index.search("one")] == [1]
    assert boolean_search(index, "on").documents == [2]


def test_normal_forms_and_case_do_not_matter():
    index = Index.build({1: "Cafe\u0301 STRASSE B-52 ng’ombe #nlp", 2: "other"})
    for word in ["café", "straße", "b-52", "ng'ombe", "NLP"]:
        assert boolean_search(index, word).documents == [1]
        assert index.search(word)[0][0] == 1


def test_documents_without_words_can_be_searched_and_drawn():
    index = Index.build({1: "", 2: "..."})
    assert index.search("anything") == []
    assert boolean_search(index, "NOT anything").documents == [1, 2]
    assert "0 terms" in all_text(index)[0]


@pytest.mark.parametrize(
    ("documents", "options", "says"),
    [
        ({}, {}, "one or more"),
        (["a list"], {}, "as a dict"),
        ({"x": ["tokens"]}, {}, "'x' should be text"),
        ({"x": "text"}, {"stop_words": "english"}, "list or a set"),
    ],
)
def test_bad_input_is_refused(documents, options, says):
    with pytest.raises(NlpkitError, match=says):
        Index.build(documents, **options)


def test_a_folder_of_files_as_people_save_them(tmp_path):
    (tmp_path / "week 2").mkdir()
    (tmp_path / "week 2" / "B.TXT").write_bytes("The café\r\n\r\nshut".encode("utf-16"))
    (tmp_path / "a.md").write_bytes("# Café hours".encode("cp1252"))
    (tmp_path / "._a.md").write_bytes(b"\0\5\x16\7")
    (tmp_path / "picture.png").write_bytes(b"\x89PNG\0")
    index = Index.from_folder(tmp_path)
    assert boolean_search(index, "café").documents == index.ids == ["a.md", "week 2/B.TXT"]
    assert boolean_search(index, "café /p shut").documents == []


def test_a_folder_that_cannot_be_indexed_says_why(tmp_path):
    with pytest.raises(NlpkitError, match="no folder"):
        Index.from_folder(tmp_path / "missing")
    with pytest.raises(NlpkitError, match="plain text"):
        Index.from_folder(tmp_path)
    (tmp_path / "old.txt").write_bytes("привет".encode("cp1251"))
    with pytest.raises(NlpkitError, match=r"old\.txt"):
        Index.from_folder(tmp_path)
    assert Index.from_folder(tmp_path, encoding="cp1251").search("Привет")[0][0] == "old.txt"


def test_the_sample_is_judged_throughout():
    sample = data.search_collection(sample=True)
    assert (len(sample.documents), len(sample.queries), sample.is_sample) == (60, 12, True)
    assert sample.judgements.keys() == sample.queries.keys()
    assert {name for grades in sample.judgements.values() for name in grades} == {*sample.documents}


def test_cranfield_numbers_its_queries_by_position_and_turns_its_grades_round(public):
    public("cranfield")
    cranfield = data.search_collection()
    assert (len(cranfield.documents), len(cranfield.judgements)) == (1400, 225)
    assert cranfield.queries["3"].startswith("what problems of heat conduction")
    assert (cranfield.judgements["2"]["12"], cranfield.judgements["1"]["486"]) == (4, 0)
