import pytest

from nlpkit import InputError, NlpkitError, data
from nlpkit.data.packaged import PACKAGED

SAMPLE = """# text = I can't
1\tI\tI\tPRON\tPRP\t_\t2\tnsubj\t_\tNER=B-PER
2-3\tcan't\t_\t_\t_\t_\t_\t_\t_\t_
2\tca\tcan\tAUX\tMD\t_\t0\troot\t_\t_
2.1\tgo\tgo\tVERB\tVB\t_\t_\t_\t_\t_
3\tn't\tnot\tPART\tRB\t_\t2\tadvmod\t_\t_
"""


def read(tmp_path, text):
    (tmp_path / "f.conllu").write_bytes(text.encode())
    return data.read_conllu(tmp_path / "f.conllu")


@pytest.mark.parametrize(
    "text", [SAMPLE, SAMPLE.replace("\t", "  "), SAMPLE.replace("\n", "\t\r\n")]
)
def test_conllu_with_ranges_and_empty_nodes(tmp_path, text):
    first, second = read(tmp_path, f"\n{text}\n\n{text.rstrip()}")
    assert first == second
    assert first.tagged("xpos") == [("I", "PRP"), ("ca", "MD"), ("n't", "RB")]
    assert (first.text, first.entities, len(first.extras)) == ("I can't", ["B-PER", "O", "O"], 2)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SAMPLE.replace("\tRB", ""), "line 6: Expected 10 columns"),
        (SAMPLE.replace("\t0\t", "\tx\t"), "line 4: The head"),
        (SAMPLE.replace("\t0\t", "\t9\t"), "line 4: The head 9"),
        (SAMPLE * 2, "line 8: .*blank line"),
    ],
)
def test_malformed_conllu_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


def test_ewt_has_the_sizes_that_its_makers_give(ewt):
    assert [len(part) for part in (ewt.train, ewt.dev, ewt.test)] == [12_544, 2_001, 2_077]
    assert "ud-ewt" in repr(ewt)


def test_the_mini_treebanks_layers_agree():
    for sentence in data.mini_treebank():
        preterminals = [t for t in sentence.tree.subtrees() if isinstance(t.children[0], str)]
        assert [(t.children[0], t.label) for t in preterminals] == sentence.tagged("xpos")
        heads = {word.id: word.head for word in sentence.words}
        assert list(heads.values()).count(0) == 1
        for _ in sentence.words:
            heads = {word: heads.get(head, 0) for word, head in heads.items()}
        assert not any(heads.values()), "a cycle"


def test_without_public_data_the_sample_is_used_and_says_so(tmp_path, monkeypatch):
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path))
    treebank = data.treebank()
    texts = [sentence.text for sentence in treebank.train + treebank.dev + treebank.test]
    assert len(set(texts)) == len(texts) == len(data.mini_treebank())
    assert "model-labelled" in repr(treebank)
    with pytest.raises(NlpkitError, match="nlpkit data get atis"):
        data.atis()


def test_every_packaged_corpus_is_installed():
    assert all(data.packaged(name).exists() for name in PACKAGED)


def test_shakespeare_has_every_work_and_no_notice():
    works = data.shakespeare()
    assert len(works) == 38
    assert "To be, or not to be" in works["THE TRAGEDY OF HAMLET, PRINCE OF DENMARK"]
    assert not any("ELECTRONIC" in text for text in works.values())
