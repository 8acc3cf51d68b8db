"""Read zip files without unpacking them, and within limits that no honest work comes near."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath

from nlpkit.core.errors import NlpkitError

MB = 2**20
MAX_FILE_BYTES = 64 * MB  # One notebook, or one student's zip.
MAX_STUDENT_BYTES = 128 * MB  # All of one student's notebooks, scripts and zips, unpacked.
MAX_STUDENT_FILES = 2000
MAX_NESTING = 3
CLUTTER = {"__MACOSX", ".ipynb_checkpoints", "__pycache__", ".git", "Thumbs.db"}
CLUTTER |= {".venv", "venv", "site-packages", "node_modules"}
READ_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError, ValueError)


class Refused(NlpkitError):
    """A student's upload that we will not open."""


def parts_of(name: str) -> tuple[str, ...]:
    return PurePosixPath(name.replace("\\", "/")).parts


def is_clutter(parts: tuple[str, ...]) -> bool:
    return not parts or parts[-1].startswith(".") or not CLUTTER.isdisjoint(parts)


def escapes(name: str) -> bool:
    """Would unpacking this entry write outside its folder?"""
    return ".." in parts_of(name) or bool(re.match(r"[/\\]|[A-Za-z]:[/\\]", name))


def is_wanted(name: str) -> bool:
    """Might this file hold the work? Browsers and mail programs add .json and .txt."""
    return bool(re.search(r"\.ipynb|\.(py|zip|json)$", name.lower()))


def is_worth_reading(name: str) -> bool:
    """A notebook from Google Drive may have no extension at all."""
    return is_wanted(name) or not PurePosixPath(name).suffix


def check_size(name: str, size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise Refused(f"{name} is {size // MB:,} MB, over the limit of {MAX_FILE_BYTES // MB} MB.")


def read_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    check_size(entry.filename, entry.file_size)
    if entry.flag_bits & 1:
        raise Refused(f"{entry.filename} is locked with a password.")
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Refused(f"{entry.filename} is not packed as in an ordinary zip.")
    try:
        with archive.open(entry) as stream:
            return stream.read(entry.file_size + 1)  # Bounded, even if the size is a lie.
    except READ_ERRORS:
        raise Refused(f"{entry.filename} is damaged inside its zip.") from None


class Allowance:
    """What is left of one student's limits."""

    def __init__(self) -> None:
        self.bytes, self.files = MAX_STUDENT_BYTES, MAX_STUDENT_FILES

    def spend(self, size: int) -> None:
        self.bytes, self.files = self.bytes - size, self.files - 1
        if self.bytes < 0 or self.files < 0:
            limits = f"{MAX_STUDENT_BYTES // MB} MB or {MAX_STUDENT_FILES:,} files"
            raise Refused(f"Unpacked, the submission is over the limit of {limits}.")


def unpacked(files: Mapping[str, bytes], everything: bool = False) -> Iterator[tuple[str, bytes]]:
    """The files, with each zip replaced by what it holds.

    Unless `everything` is asked for, a file that cannot hold the work is left empty.
    """
    allowance = Allowance()
    for name, content in files.items():
        yield from _unpacked(name, content, allowance, 1, everything)


def _unpacked(
    name: str, content: bytes, allowance: Allowance, depth: int, everything: bool
) -> Iterator[tuple[str, bytes]]:
    if not content.startswith(b"PK") or not is_worth_reading(name):  # An .xlsx is a zip too.
        yield name, content
        return
    if depth > MAX_NESTING:
        raise Refused(f"{name} is a zip inside zips, more than {MAX_NESTING} deep.")
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
    except READ_ERRORS:
        raise Refused(f"{name} is a damaged zip.") from None
    entries = [entry for entry in archive.infolist() if not entry.is_dir()]
    if bad := next((entry.filename for entry in entries if escapes(entry.filename)), None):
        raise Refused(f"{name} has an entry that points outside the zip: {bad[:200]}")
    entries = [entry for entry in entries if not is_clutter(parts_of(entry.filename))]
    for entry in entries:
        allowance.spend(entry.file_size)
    for entry in entries:
        is_small = everything and entry.file_size <= MAX_FILE_BYTES
        inner = read_entry(archive, entry) if is_small or is_worth_reading(entry.filename) else b""
        yield from _unpacked(f"{name}/{entry.filename}", inner, allowance, depth + 1, everything)
