"""Inside the student's process, for an ordinary nbgrader lab: a real IPython that runs whole cells.

Tests and code share this namespace, as they do in stock nbgrader, so what is reported from here
is only as honest as the student's code.
"""

import base64
import builtins
import io
import multiprocessing.context
import os
import re
import sys
import tempfile
import threading
import time
import traceback
import warnings
from typing import Any

import calling
import host
from IPython.core.compilerop import CachingCompiler
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.error import StdinNotImplementedError
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.text import SList
from traitlets.config import Config

MAX_TEXT, MAX_PICTURE, MAX_OUTPUTS = 2000, 300_000, 10  # For one cell.
LABS_OWN = ("<Test", "<Set-up")  # How the names of the instructor's cells begin.
LOCKS = ("Lock", "RLock", "Condition", "Semaphore", "BoundedSemaphore", "Event")
INSTALLS = re.compile(r"\b(pip3?|conda|mamba|apt|apt-get|wget|curl)\b|\bdownload")


class Run:
    """What one cell does."""

    def __init__(self, name: str = "") -> None:
        self.name, self.sources = name, 0
        self.printed = ""
        self.shown: list[dict[str, str]] = []
        self.value: str | None = None  # Of its last line, as text.
        self.error: calling.Report | None = None
        self.complaints: list[str] = []  # What the lab's own code wrote to stderr.
        self.warned = False  # Something else wrote to stderr.
        self.commands: list[str] = []  # Shell commands that were not run.

    def show(self, data: dict[str, Any]) -> None:
        """Keep text and small pictures. HTML is left out, since it could run in a browser."""
        picture = data.get("image/png") or ""
        picture = base64.b64encode(picture).decode() if isinstance(picture, bytes) else picture
        kept = {"text/plain": str(data.get("text/plain", ""))[:MAX_TEXT]}
        kept |= {"image/png": picture} if 0 < len(picture) <= MAX_PICTURE else {}
        self.shown = [*self.shown, kept][:MAX_OUTPUTS]


class Compiler(CachingCompiler):
    def get_code_name(self, raw_code: str, transformed_code: str, number: int) -> str:
        """A magic such as %%capture runs a cell within the cell, which needs a name of its own."""
        run = Shell.instance().run
        run.sources += 1
        return f"<{run.name}{' ' * (run.sources - 1)}>"


class ValueHook(DisplayHook):
    def write_output_prompt(self) -> None:
        """There is no prompt."""

    def write_format_data(self, format_dict: dict, md_dict: object = None) -> None:
        Shell.instance().run.value = str(format_dict.get("text/plain", ""))[:MAX_TEXT]
        Shell.instance().run.show(format_dict)

    def finish_displayhook(self) -> None:
        self._is_active = False


class Publisher(DisplayPublisher):
    def publish(self, data: dict, *args: object, **keywords: object) -> None:
        Shell.instance().run.show(data)

    def clear_output(self, wait: bool = False) -> None:
        Shell.instance().run.shown = []


class Shell(InteractiveShell):
    run = Run()

    def showtraceback(self, *args: object, **keywords: object) -> None:
        error = sys.exc_info()[1]
        if error and not self.run.error:
            self.run.error = calling.described(error)
            places = traceback.extract_tb(error.__traceback__, limit=10)
            own = [
                place.lineno for place in places if place.filename.startswith(f"<{self.run.name}")
            ]
            self.run.error["line"] = own[0] if own else getattr(error, "lineno", None)

    showsyntaxerror = showindentationerror = showtraceback

    def enable_gui(self, gui: object = None) -> None:
        """There are no windows."""

    def ask_exit(self) -> None:
        raise SystemExit


def _skipped(command: str, *_: object, **__: object) -> SList:
    """What a shell command does where no program may be started."""
    if not INSTALLS.search(command):
        Shell.instance().run.commands.append(command[:100])
    return SList()


def _no_input(*_: object) -> str:
    raise StdinNotImplementedError("input() cannot be used while a notebook is graded.")


class Stream(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, is_stderr: bool, own_files: list[str]) -> None:
        self.is_stderr, self.own_files = is_stderr, own_files

    def writable(self) -> bool:
        return True

    def write(self, text: str) -> int:
        run = Shell.instance().run
        run.printed += text[: max(0, MAX_TEXT - len(run.printed))]
        if self.is_stderr and text and run.name.startswith("Test"):
            if self._is_the_tests():
                run.complaints = [*run.complaints, text[:MAX_TEXT]][:MAX_OUTPUTS]
            else:
                run.warned = True
        return len(text)

    def _is_the_tests(self) -> bool:
        """Not if the student's code is running, nor if it is a library's warning."""
        codes = [frame.f_code for frame, _ in traceback.walk_stack(sys._getframe())]
        outside = [code for code in codes if not code.co_filename.startswith(calling.NOT_THEIRS)]
        names = (code.co_filename for code in outside)
        if not all(name.startswith(LABS_OWN) or name in self.own_files for name in names):
            return False
        showing = [n for n, code in enumerate(codes) if code.co_name == "_showwarnmsg"]
        if not showing:
            return True
        source = codes[showing[-1] + 1]
        return source in outside and "warn" in source.co_names


class NotebookHost:
    """Each public method answers one kind of request."""

    def __init__(self) -> None:
        """This runs once, before any student's process is forked."""
        config = Config({"HistoryManager": {"enabled": False}})
        kinds = {"compiler_class": Compiler, "displayhook_class": ValueHook}
        with tempfile.TemporaryDirectory() as folder:
            self.shell: Any = Shell.instance(
                config=config, ipython_dir=folder, display_pub_class=Publisher, **kinds
            )
        self.shell.run_cell("pass", silent=True)  # So that what it loads on first use is loaded.

    def begin(self, own_files: list[str], confined: bool) -> tuple:
        """`own_files` are the lab's helper files that students cannot change."""
        paths = [os.path.abspath(name) for name in own_files]
        self.streams: tuple[Any, Any] = Stream(False, paths), Stream(True, paths)
        builtins.input = _no_input
        if confined:
            self.shell.system = self.shell.getoutput = _skipped
            for kind in LOCKS:  # A pool of threads asks for these, which need shared memory.
                make = staticmethod(getattr(threading, kind))
                setattr(multiprocessing.context.BaseContext, kind, make)
        else:
            self.shell.system = self.shell.system_piped
        for magic in "pip", "conda":
            self.shell.register_magic_function(lambda line: None, "line", magic)
        warnings.filterwarnings("default", category=DeprecationWarning, module="__main__")
        return ("done",)

    def cell(self, source: str, name: str, seconds: float) -> tuple:
        run = self.shell.run = Run(name)
        sys.stdout, sys.stderr = self.streams
        started = time.process_time(), time.monotonic()
        try:
            with host.interrupted_after(seconds):
                failure = self.shell.run_cell(source, store_history=True)
            error = failure.error_before_exec or failure.error_in_exec
            run.error = run.error or (calling.described(error) if error else None)
        except calling.OutOfTime as late:
            run.error = calling.described(late)
        finally:
            self.streams = sys.stdout, sys.stderr  # A cell may redirect them for later ones.
        used = time.process_time() - started[0], time.monotonic() - started[1]
        return "ran", vars(run) | {"seconds": max(used)}
