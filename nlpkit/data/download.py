"""Find and fetch the public corpora listed in catalog.json. Every file is checked by SHA-256."""

import hashlib
import json
import os
import tempfile
import zipfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import platformdirs

from nlpkit.core.errors import NlpkitError
from nlpkit.core.files import write_whole

Progress = Callable[[int], None]  # Told how many more bytes of the corpus have arrived.


class RemoteFile(NamedTuple):
    """`path` is its place in the corpus. With `member`, it lies inside the zip at `url`."""

    path: str
    url: str
    sha256: str
    size: int
    member: str | None = None


class Corpus(NamedTuple):
    description: str
    credit: str
    licence: str
    files: list[RemoteFile]

    @property
    def size(self) -> int:
        return sum(file.size for file in self.files)


@cache
def catalog() -> dict[str, Corpus]:
    entries = json.loads(Path(__file__).with_name("catalog.json").read_text("utf-8"))
    return {
        name: Corpus(**{**entry, "files": [RemoteFile(*row) for row in entry["files"]]})
        for name, entry in entries.items()
    }


def corpus_named(name: str) -> Corpus:
    if name not in catalog():
        raise NlpkitError(f"No public corpus is called {name!r}. Try: {', '.join(catalog())}.")
    return catalog()[name]


def data_folder() -> Path:
    """The folder named by NLPKIT_DATA, or else one that belongs to this user."""
    named = os.environ.get("NLPKIT_DATA")
    return Path(named).expanduser() if named else platformdirs.user_data_path("nlpkit") / "data"


def find(name: str) -> Path | None:
    """The folder of a public corpus if all of it is on this machine, and otherwise None."""
    folder = data_folder() / name
    whole = all((folder / file.path).is_file() for file in corpus_named(name).files)
    return folder if whole else None


def download(name: str, progress: Progress | None = None) -> Path:
    """Fetch whatever is missing or damaged of a public corpus, and return its folder."""
    folder, report = data_folder() / name, progress or (lambda size: None)
    with tempfile.TemporaryDirectory() as scratch:
        for file in corpus_named(name).files:
            target = folder / file.path
            if target.is_file() and _sha256(target.read_bytes()) == file.sha256:
                report(file.size)
            else:
                _store(_fetch(file, Path(scratch), _Meter(file.size, report)), target)
    return folder


class _Meter:
    """What pooch takes for a progress bar. It reports each file's size exactly once in all."""

    def __init__(self, size: int, report: Progress) -> None:
        self.left, self.report, self.total = size, report, size

    def update(self, amount: int) -> None:
        amount = min(amount, self.left)
        self.left -= amount
        self.report(amount)

    def reset(self) -> None:
        """Pooch calls this when a download ends, before it fills the bar."""

    def close(self) -> None:
        self.update(self.left)


def _fetch(file: RemoteFile, scratch: Path, meter: _Meter) -> bytes:
    import pooch
    import requests

    local = scratch / _sha256(file.url.encode())
    try:
        if not local.exists():  # Files that share a zip share its download.
            pooch.HTTPDownloader(progressbar=meter, timeout=30)(file.url, str(local), None)
        if file.member is None:
            content = local.read_bytes()
        else:
            with zipfile.ZipFile(local) as archive:
                content = archive.read(file.member)
    except requests.HTTPError as error:
        raise NlpkitError(f"The server refused to send {file.path}: {error}") from None
    except requests.RequestException:
        raise NlpkitError(
            f"Could not fetch {file.url}. Are you offline? Every lesson also runs without this "
            "corpus, and NLPKIT_DATA can name a folder that already holds it."
        ) from None
    except (zipfile.BadZipFile, KeyError):
        content = b""
    if _sha256(content) != file.sha256:
        raise NlpkitError(
            f"The checksum of {file.path} is wrong, so it was not kept. The download from "
            f"{file.url} was damaged or replaced on its way. Try again, or on another network."
        )
    meter.close()
    return content


def _store(content: bytes, target: Path) -> None:
    try:
        write_whole(target, content)
    except OSError as error:
        raise NlpkitError(
            f"Cannot write {target}: {error.strerror}. Set NLPKIT_DATA to a folder of your own."
        ) from None


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
