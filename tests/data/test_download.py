"""Downloads, against a server of our own on loopback."""

import hashlib
import importlib
import threading
import zipfile
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest
from typer.testing import CliRunner

from nlpkit import NlpkitError, data
from nlpkit.cli.app import app
from nlpkit.data.download import Corpus, RemoteFile, catalog

CONTENT = b"some words\n" * 1000


@pytest.fixture
def site(tmp_path, monkeypatch):
    folder = tmp_path / "site"
    folder.mkdir()
    (folder / "plain.txt").write_bytes(CONTENT)
    with zipfile.ZipFile(folder / "packed.zip", "w") as archive:
        archive.writestr("inner/packed.txt", CONTENT)
    server = HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=folder))
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    url, digest = f"http://127.0.0.1:{server.server_port}", hashlib.sha256(CONTENT).hexdigest()
    files = [
        RemoteFile("plain.txt", f"{url}/plain.txt", digest, len(CONTENT)),
        RemoteFile("sub/packed.txt", f"{url}/packed.zip", digest, len(CONTENT), "inner/packed.txt"),
    ]
    corpora = {"toy": Corpus("A toy", "The tests", "MIT", files)}
    monkeypatch.setattr(importlib.import_module("nlpkit.data.download"), "catalog", lambda: corpora)
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path / "data"))
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    server.folder = folder
    yield server
    server.shutdown()
    server.server_close()


def test_get_shows_licence_and_progress_and_list_then_finds_it(site):
    assert "toy     no" in CliRunner().invoke(app, ["data", "list"]).output
    printed = CliRunner().invoke(app, ["data", "get", "toy"]).output
    assert "Licence: MIT" in printed and "22.0/22.0 kB" in printed
    assert (data.find("toy") / "sub/packed.txt").read_bytes() == CONTENT
    assert "toy     yes" in CliRunner().invoke(app, ["data", "list"]).output


def test_only_what_is_damaged_is_fetched_again(site):
    (data.download("toy") / "plain.txt").write_bytes(b"damaged")
    (site.folder / "packed.zip").unlink()
    assert (data.download("toy") / "plain.txt").read_bytes() == CONTENT


@pytest.mark.parametrize("name", ["plain.txt", "packed.zip"])
def test_a_wrong_checksum_is_reported_and_nothing_is_kept(site, name):
    (site.folder / name).write_bytes(b"<html>Please log in</html>")
    with pytest.raises(NlpkitError, match=r"checksum of .* is wrong"):
        data.download("toy")
    assert data.find("toy") is None


def test_offline(site):
    site.shutdown()
    site.server_close()
    with pytest.raises(NlpkitError, match="Are you offline"):
        data.download("toy")


def test_a_file_that_has_gone(site):
    (site.folder / "plain.txt").unlink()
    with pytest.raises(NlpkitError, match="404"):
        data.download("toy")


def test_an_unknown_name_lists_the_known_ones():
    with pytest.raises(NlpkitError, match="ud-ewt"):
        data.download("ewt")


@pytest.mark.parametrize("name", catalog())
def test_the_catalog_matches_the_public_files(public, name):
    for file in catalog()[name].files:
        assert hashlib.sha256((public(name) / file.path).read_bytes()).hexdigest() == file.sha256
