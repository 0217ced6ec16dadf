from pathlib import Path

import click

from biphasic.cli import options
from biphasic.cli.program import complain


@click.command("detect")
@click.argument("paths", type=options.PATH, nargs=-1, required=True, metavar="PATH...")
@click.option("--detector", "names", multiple=True, metavar="NAME", help="May be repeated.")
@options.montage
@options.unit
@click.option("--out", type=options.PATH, metavar="DIR", help="Default: beside each recording.")
@click.option("--jobs", type=click.IntRange(1), default=1, metavar="N", help="Files at a time.")
def command(
    paths: tuple[Path, ...],
    names: tuple[str, ...],
    montage: str | None,
    unit: str | None,
    out: Path | None,
    jobs: int,
) -> int:
    """Run detectors on files or folders, and write review files. Verdicts are kept."""
    from tqdm import tqdm

    from biphasic.errors import BiphasicError
    from biphasic.library.batch import Job, find_recordings, run_jobs
    from biphasic_detectors import DetectorError, get_detector
    from biphasic_detectors.registry import DEFAULT_DETECTORS

    try:
        detectors = tuple(map(get_detector, dict.fromkeys(names or DEFAULT_DETECTORS)))
    except DetectorError as error:
        raise BiphasicError(str(error)) from error
    work = [
        Job(path, detectors, montage, to, unit) for path, to in find_recordings(paths, out).items()
    ]
    failed = False
    results = run_jobs(work, processes=jobs)
    for result in tqdm(results, total=len(work), unit="file", disable=None, leave=False):
        with tqdm.external_write_mode():
            for warning in result.warnings:
                complain(f"{result.recording}: warning: {warning}")
            if result.error:
                failed = True
                complain(result.error)
            else:
                counts = ", ".join(f"{name} {count}" for name, count in result.counts.items())
                click.echo(f"{result.review}\twaves: {counts}")
    return int(failed)
