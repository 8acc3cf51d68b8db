"""What editors, word processors and operating systems do to a text does not change its reading."""

import unicodedata

import pytest

from nlpkit import InputError, annotation, classify, data, dependencies, neural, retrieval

FILES = {
    "labelled": (classify.read_labelled, "text,label\nZoë wins,spam\nAt the café,ham\n"),
    "penn": (data.read_penn, "( (S (NP (NNP Zoë))\n  (VP (VBZ runs))))\n"),
    "conllu": (data.read_conllu, "# text = Zoë\n1\tZoë\tZoë\tPROPN\t_\t_\t0\troot\t_\t_\n\n"),
    "folder": (lambda path: retrieval.Index.from_folder(path.parent).postings, "Zoë's\ncafé\n"),
}
SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 without one": lambda text: text.encode("utf-16-le"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "old Mac line ends": lambda text: text.replace("\n", "\r").encode(),
    "separate accents": lambda text: unicodedata.normalize("NFD", text).encode(),
    "non-breaking spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "blank rows": lambda text: f"\n{text}\n \n".encode(),
}


@pytest.mark.parametrize("variant", SAVED)
@pytest.mark.parametrize("kind", FILES)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, kind, variant):
    (read, text), path = FILES[kind], tmp_path / "own.txt"
    path.write_text(text, "utf-8")
    clean = read(path)
    path.write_bytes(SAVED[variant](text))
    assert read(path) == clean


@pytest.mark.parametrize("kind", ["penn", "conllu"])
def test_files_with_byte_order_marks_may_be_joined(tmp_path, kind):
    (read, text), path = FILES[kind], tmp_path / "joined"
    path.write_bytes(text.encode("utf-8-sig") * 2)
    first, second = read(path)
    assert first == second


def test_a_file_name_with_separate_accents_gives_the_id_as_it_is_typed(tmp_path):
    (tmp_path / "cafe\u0301.txt").write_text("tea")
    assert retrieval.Index.from_folder(tmp_path).ids == ["caf\xe9.txt"]


@pytest.mark.parametrize("minus", "-−–")
def test_a_minus_may_be_typeset(minus):
    assert classify.SentimentLexicon.from_text(f"bad {minus}1,5").ratings == {"bad": -1.5}
    network = neural.Network.from_tables("x bias\nh 1 0", f"h bias\ny {minus}2 2")
    assert network.probability([1]) == 0.5
    assert dependencies.chu_liu_edmonds(f"a\nROOT {minus}2\na -").score == -2


def test_a_rated_word_may_have_a_curly_apostrophe():
    assert classify.SentimentLexicon.from_text("ne’er -1").score("ne’er").total == -1


@pytest.mark.parametrize("text", ["<a b=“c”/>", '<a\xa0b="c"/>'])
def test_typeset_signs_in_a_tag_are_named(text):
    with pytest.raises(InputError, match="straight quotes and ordinary spaces"):
        annotation.XMLDocument.from_text(text)
