from random import Random

import pytest

from nlpkit import InputError, NlpkitError, semantics
from nlpkit.data.corpora import SAMPLES
from tests.support.damage import survivors
from tests.support.pictures import all_text

GIVING = (SAMPLES / "verbnet" / "giving.xml").read_text("utf-8")


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "class.xml").write_text(text, encoding)
    return semantics.verbnet(tmp_path)


def test_a_subclass_inherits_and_may_restate_a_role():
    verbnet = semantics.verbnet(SAMPLES / "verbnet")
    [selling], [hitting] = verbnet.classes(" Sell"), verbnet.classes("hit")
    assert list(selling.roles) == ["Agent", "Theme", "Recipient", "Asset"]
    assert [frame.source for frame in selling.frames] == ["giving-1", "giving-1", "giving-1-1"]
    assert selling.frames[2].semantics == ["not has(Agent, Theme)", "has(Agent, Asset)"]
    assert hitting.roles["Instrument"] == "+solid"
    assert hitting.parent.roles["Instrument"] == "+concrete"
    assert "model-written" in repr(verbnet)


def test_the_public_classes(public):
    folder, verbnet = public("verbnet"), semantics.verbnet()
    text = "".join(path.read_text("utf-8") for path in folder.glob("*.xml"))
    own = [frame for each in verbnet.values() for frame in each.frames if frame.source == each.name]
    assert (len(verbnet), len(own)) == (30, text.count("<FRAME>"))
    assert sum(len(each.members) for each in verbnet.values()) == text.count("<MEMBER ")
    [selling] = verbnet.classes("sell")
    assert (selling.name, len(selling.frames)) == ("give-13.1-1", 4 + 3)
    assert selling.roles["Recipient"] == "+animate or +organization"
    assert selling.frames[0].syntax == ["Agent", "VERB", "Theme", "to", "Recipient"]
    assert list(verbnet["eat-39.1-1-1"].roles) == ["Agent", "Patient", "Source"]
    assert verbnet["put-9.1"].frames[0].syntax[3] == "PREP[+loc]"
    assert all(map(all_text, verbnet.values()))


def test_a_file_of_your_own(tmp_path):
    verbnet = read(
        tmp_path, GIVING.replace('"hand"', '"देना"').replace("Asha", "&lt;script>"), "utf-16"
    )
    assert "<script> lent" in all_text(verbnet.classes("देना")[0])[0]


def test_mistakes_are_named(tmp_path):
    with pytest.raises(NlpkitError, match=r"no \.xml files"):
        semantics.verbnet(tmp_path)
    for text, message in [
        (GIVING.replace(' name="hand"', ""), "line 5: <MEMBER> needs the attribute name"),
        (GIVING.replace("giving-1-1", "giving-1"), "two classes called giving-1"),
        ("<play/>", "starts with <VNCLASS>"),
        ('<!DOCTYPE VNCLASS [<!ENTITY a "b">]><VNCLASS ID="&a;"/>', "Entity declarations"),
    ]:
        with pytest.raises(InputError, match=message):
            read(tmp_path, text)


def test_damaged_files_give_only_our_errors(tmp_path):
    def draw(text):
        return [all_text(each) for each in read(tmp_path, text).values()]

    assert survivors(draw, GIVING, Random(0), 150)
