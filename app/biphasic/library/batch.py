"""Detection on many files; a bad one does not stop the rest."""

import multiprocessing
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from biphasic.errors import BiphasicError, FileError
from biphasic.language import tr
from biphasic.recording.opening import main_file, recordings_in
from biphasic.review.places import review_beside
from biphasic.review.runs import run_detector
from biphasic.review.study import open_study
from biphasic_detectors import Detector


@dataclass(frozen=True)
class Job:
    recording: Path
    detectors: tuple[Detector, ...]
    montage: str | None = None
    review: Path | None = None
    """Where to write; by default the recording's usual review file."""
    unit: str | None = None
    """The true unit of any channels whose amplitude is implausible."""


@dataclass(frozen=True)
class Result:
    recording: Path
    review: Path | None = None
    counts: dict[str, int] = field(default_factory=dict)
    """Waves found, by detector."""
    warnings: tuple[str, ...] = ()
    error: str = ""


def find_recordings(paths: Sequence[Path], out: Path | None) -> dict[Path, Path | None]:
    """Each recording with its review file under `out`, where subfolders are kept."""
    found: dict[Path, Path | None] = {}
    seen: set[Path] = set()
    for path in paths:
        recordings = recordings_in(path) if path.is_dir() else [main_file(path)]
        if not recordings:
            raise FileError(path, tr("this folder holds no recordings"))
        for recording in recordings:
            if recording.resolve() in seen:
                continue
            seen.add(recording.resolve())
            inside = recording.relative_to(path if path.is_dir() else path.parent)
            review = out and review_beside(out / inside)
            if out and review in found.values():
                # Two patients' files often share a name; neither may take the other's review.
                review = review_beside(out / recording.absolute().parent.name / inside)
            found[recording] = review
    return found


def run_job(job: Job) -> Result:
    try:
        # Under no reviewer's name, so that nobody's undo takes a batch run back.
        study = open_study(job.recording, review_path=job.review)
        if job.unit is not None:
            with study.review.step(reviewer=""):
                study.settle_scale(job.unit)
        warnings = list(study.recording.warnings)
        runs = [
            run_detector(study.recording, detector, montage=job.montage, warn=warnings.append)
            for detector in job.detectors
        ]
        with study.review.step(reviewer=""):
            for run in runs:
                study.review.add_run(run)
        if job.review is not None:
            job.review.parent.mkdir(parents=True, exist_ok=True)
        study.save()
    except BiphasicError as error:
        return Result(job.recording, error=str(error))
    except Exception as error:  # one file's surprise must not end a night's work
        return Result(job.recording, error=f"{job.recording}: {type(error).__name__}: {error}")
    counts = {run.detector: len(run.waves) for run in runs}
    review = study.store.path if study.store else None
    return Result(job.recording, review, counts, tuple(dict.fromkeys(warnings)))


def run_jobs(jobs: Sequence[Job], *, processes: int = 1) -> Iterator[Result]:
    """The results in the jobs' order."""
    if min(processes, len(jobs)) <= 1:
        yield from map(run_job, jobs)
        return
    with ProcessPoolExecutor(processes, multiprocessing.get_context("spawn")) as pool:
        yield from pool.map(run_job, jobs)
