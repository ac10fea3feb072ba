"""Build dist/floorplanner, a folder that needs no Python, and test it."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from licences import GNU_TEXTS, write_licences

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dist", type=Path, default=ROOT / "dist", help="where the folder goes")
    parser.add_argument(
        "--gnu-texts",
        type=Path,
        default=Path("/usr/share/common-licenses"),
        help=f"a folder with the licence texts {', '.join(GNU_TEXTS)}",
    )
    args = parser.parse_args()
    if not all((args.gnu_texts / name).is_file() for name in GNU_TEXTS):
        parser.error(f"--gnu-texts must name a folder with the files {', '.join(GNU_TEXTS)}")
    folder = args.dist.resolve() / "floorplanner"
    sources = freeze(folder.parent)
    write_licences(sources, args.gnu_texts, folder / "licences")
    if sys.platform == "darwin":
        inside_app = folder.parent / "Floorplanner.app/Contents/Resources/licences"
        write_licences(sources, args.gnu_texts, inside_app)
    check(folder / "floorplanner")
    size = sum(path.lstat().st_size for path in folder.rglob("*"))
    print(f"{folder} is built and works. It takes {size / 2**20:.0f} MB")


def freeze(dist: Path) -> set[Path]:
    """Returns the files that went in."""
    with tempfile.TemporaryDirectory() as work:
        folders = "--distpath", str(dist), "--workpath", work
        recipe = str(HERE / "floorplanner.spec")
        run(
            sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *folders, recipe
        )
        listing = Path(work, "floorplanner", "sources.txt").read_text("utf-8")
    return set(map(Path, listing.splitlines()))


def check(program: Path) -> None:
    """Use each part that is loaded late, and that a recipe can therefore leave out unnoticed."""
    with tempfile.TemporaryDirectory() as scratch:

        def floorplanner(line: str) -> str:
            print(f"floorplanner {line}", flush=True)
            return run(str(program), *line.split(), folder=scratch)

        floorplanner("warm-up")
        print(floorplanner("self-test"), end="")
        if json.loads(floorplanner("assign sM-3M --seconds 60 --json"))["status"] != "optimal":
            sys.exit("CBC does not work in the stand-alone folder")
        endings = "json", "pdf", "svg", "png", "dxf", "ifc", "xlsx", "csv"
        outputs = " ".join(f"-o bar.{ending}" for ending in endings)
        report = json.loads(floorplanner(f"solve bar --iterations 1 --seconds 60 --json {outputs}"))
        if report["notes"]:
            sys.exit("\n".join(report["notes"]))
        floorplanner("rooms bar.xlsx")
        floorplanner("rooms bar.csv")
        floorplanner("building bar.ifc")


def run(*command: str, folder: str | None = None) -> str:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    result = subprocess.run(command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True)
    if result.returncode:
        sys.exit(f"{result.stdout}{' '.join(command)} ended with status {result.returncode}")
    return result.stdout


if __name__ == "__main__":
    main()
