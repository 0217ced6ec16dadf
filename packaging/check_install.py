"""Check that an installed Biphasic does its main job, far from the checkout.

python packaging/check_install.py wheel      build the wheel, install it in a new environment
python packaging/check_install.py git        the same from this checkout's git URL
python packaging/check_install.py PROGRAM    a bundle, or any other `biphasic`
"""

import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCE_ROOTS = ("app", "detectors", "resources")


def installed(kind: str, folder: Path) -> Path:
    scripts = folder / "environment" / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([sys.executable, "-m", "venv", scripts.parent], check=True)
    pip = [str(scripts / "python"), "-m", "pip", "--quiet", "--disable-pip-version-check"]
    requirement = f"git+{ROOT.as_uri()}"
    if kind == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", folder, ROOT], check=True)
        (wheel,) = folder.glob("*.whl")
        check_contents(wheel)
        requirement = str(wheel)
    subprocess.run([*pip, "install", "--no-compile", requirement], check=True)
    return scripts / "biphasic"


def check_contents(wheel: Path) -> None:
    wanted = {
        path.relative_to(ROOT / root).as_posix()
        for root in SOURCE_ROOTS
        for path in (ROOT / root).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    with zipfile.ZipFile(wheel) as archive:
        if missing := wanted - set(archive.namelist()):
            sys.exit(f"The wheel lacks: {', '.join(sorted(missing))}")


def check_main_job(program: Path, folder: Path) -> None:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    environment |= {"BIPHASIC_HOME": str(folder / "home"), "QT_QPA_PLATFORM": "offscreen"}

    def biphasic(*arguments: object) -> str:
        command = [str(program), *map(str, arguments)]
        return subprocess.check_output(command, cwd=folder, env=environment, text=True)

    review, picture = biphasic("demo").splitlines()
    recording = review.removesuffix(".review.h5")
    biphasic("deidentify", recording, "--to", "copy.edf")
    biphasic("detect", recording, "copy.edf", "--detector", "sbc-2020", "--jobs", 2)
    biphasic("library", "add", "copy.edf")
    for ending in ("tsv", "fif"):
        biphasic("export", review, "--to", f"events.{ending}")
    biphasic("report", review, "--to", "report.pdf")
    summary = json.loads(biphasic("summary", review, "--json"))
    sizes = [(folder / name).stat().st_size for name in (picture, "events.tsv", "report.pdf")]
    if not (summary["sbc"]["m1"] and summary["sbc-2020"]["m1"] and min(sizes) > 10_000):
        sys.exit("The installed program ran, but found or wrote too little.")
    print(f"{program.name} detected, exported and reported.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        what, place = sys.argv[1], Path(name)
        check_main_job(
            installed(what, place) if what in ("wheel", "git") else Path(what).absolute(), place
        )
