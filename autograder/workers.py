"""Where lab runs happen: in processes on this machine, or on a Dask cluster."""

import faulthandler
import math
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    Executor,
    Future,
    ProcessPoolExecutor,
    wait,
)
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import TypeVar

from autograder.isolation.process import StudentProcess
from autograder.lab import Lab, Limits
from autograder.repair import Files
from autograder.results import Result
from autograder.score import grade
from autograder.work import Work
from nlpkit.core.errors import NlpkitError

Key = TypeVar("Key")
Pool = Callable[[], AbstractContextManager[tuple[Executor, int]]]  # An executor, and its width.


def grade_all(
    lab: Lab, jobs: Iterable[tuple[Key, Files | Work]], workers: int | None, scheduler: str | None
) -> Generator[tuple[Key, Result | Exception], None, None]:
    """Each job's result as it finishes. Few jobs are in memory at a time, however many there are.

    If a worker dies, the jobs that were under way are tried again one by one.
    """
    pool = partial(_cluster, scheduler) if scheduler else partial(_processes, workers)
    jobs = iter(jobs)
    for first in jobs:  # Once, and again after each broken pool. With no jobs, no pool is started.
        suspects: list[tuple[Key, Files | Work]] = []
        yield from _run(lab, chain([first], jobs), pool, suspects)
        for job in suspects:
            guilty: list[tuple[Key, Files | Work]] = []
            yield from _run(lab, iter([job]), pool, guilty)
            if guilty:
                yield job[0], RuntimeError("the grading process died twice")


def _run(
    lab: Lab, jobs: Iterator[tuple[Key, Files | Work]], pool: Pool, suspects: list
) -> Iterator[tuple[Key, Result | Exception]]:
    pending: dict[Future[Result], tuple[Key, Files | Work]] = {}
    with pool() as (executor, width):
        while True:
            for job in islice(jobs, 0 if suspects else width + 2 - len(pending)):
                try:
                    pending[executor.submit(_grade_or_die, lab, job[1])] = job
                except BrokenExecutor:
                    suspects.append(job)
            if not pending:
                return
            for future in wait(pending, return_when=FIRST_COMPLETED).done:
                job = pending.pop(future)
                try:
                    yield job[0], future.result()
                except BrokenExecutor:
                    suspects.append(job)
                except Exception as error:
                    yield job[0], error


def usable_cores(
    groups: Path = Path("/sys/fs/cgroup"), own: Path = Path("/proc/self/cgroup")
) -> int:
    """A container sees every core of its machine, though its quota may pay for only one."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    counts, folders = [cores or 1], [groups, groups / "cpu"]
    with suppress(OSError):
        for line in own.read_text().splitlines():
            inner = Path(line.rpartition(":")[2].lstrip("/"))
            folders += [groups / each for each in (inner, *inner.parents)]
    for folder in folders:
        for names in ["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]:
            with suppress(OSError, ValueError):
                quota, period = map(int, " ".join((folder / n).read_text() for n in names).split())
                counts += [math.ceil(quota / period)] if quota > 0 else []
    return min(counts)


def gaps(lab: Lab, scheduler: str | None) -> list[str]:
    """The walls that will be missing where the work is run. No student's code runs to find out."""
    if not scheduler:
        return _gaps_here(lab.limits)
    with _cluster(scheduler) as (executor, width):
        found = [executor.submit(_gaps_here, lab.limits) for _ in range(width)]
        return sorted({gap for each in found for gap in each.result()})


def _gaps_here(limits: Limits) -> list[str]:
    with closing(StudentProcess(limits)) as process:
        return process.gaps


@contextmanager
def _processes(workers: int | None) -> Iterator[tuple[Executor, int]]:
    width, others = workers or min(usable_cores(), 60), set(multiprocessing.active_children())
    executor = ProcessPoolExecutor(width, multiprocessing.get_context("spawn"), _become_worker)
    try:
        yield executor, width
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        raise
    finally:
        executor.shutdown(cancel_futures=True)


def _grade_or_die(lab: Lab, submission: Files | Work) -> Result:
    """The last resort, should a submission ever stall the trusted side where no timer can reach."""
    if not multiprocessing.parent_process():
        return grade(lab, submission)
    with open(os.devnull, "w") as nowhere:
        faulthandler.dump_traceback_later(
            10 * len(lab.parts) * lab.limits.submission_seconds + 60, exit=True, file=nowhere
        )
        try:
            return grade(lab, submission)
        finally:
            faulthandler.cancel_dump_traceback_later()


def _become_worker() -> None:
    """Leave Ctrl-C to the main process, and do not outlive it."""

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Executor, int]]:
    try:
        from distributed import Client
    except ImportError:
        raise NlpkitError(
            "--scheduler needs Dask. Install it with: pip install distributed"
        ) from None
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise NlpkitError(f"No Dask scheduler answers at {address}: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=60)
        except TimeoutError:
            raise NlpkitError(f"The Dask scheduler at {address} has no workers.") from None
        yield client.get_executor(pure=False), 2 * sum(client.nthreads().values())
