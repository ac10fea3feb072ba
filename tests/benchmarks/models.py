"""How long a model of 100 MB takes to read: `python -m tests.benchmarks.models [MODEL]`.

Without a file it writes an office of 20 floors and 1,300 spaces, furnished until it is that large.
"""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from tests.imports.ifc_files import office

MEGABYTES = 100
_FACES = 200


def furniture(first):
    """One piece as a surface of many triangles, which is what makes real models large."""
    faces = []
    for face in range(_FACES):
        at = first + 6 * face
        for k in range(3):
            yield f"#{at + k}=IFCCARTESIANPOINT(({face / 77 + k:.9f},{k * k / 3:.9f},0.72));\n"
        yield f"#{at + 3}=IFCPOLYLOOP((#{at},#{at + 1},#{at + 2}));\n"
        yield f"#{at + 4}=IFCFACEOUTERBOUND(#{at + 3},.T.);\n#{at + 5}=IFCFACE((#{at + 4}));\n"
        faces.append(f"#{at + 5}")
    yield f"#{first + 6 * _FACES}=IFCCLOSEDSHELL(({','.join(faces)}));\n"


def large_model(path):
    start, end = office(floors=20, bays=60).file.to_string().rsplit("ENDSEC;", 1)
    with path.open("w", encoding="ascii") as file:
        file.write(start)
        first = 1_000_000
        while file.tell() < MEGABYTES * 2**20:
            file.writelines(furniture(first))
            first += 6 * _FACES + 1
        file.write(f"ENDSEC;{end}")
    return path


def measure(path):
    """Processor time and memory are those of the command and its child together."""
    began, peak, seconds = time.monotonic(), 0, {}
    command = psutil.Popen(
        [sys.executable, "-m", "floorplanner_gui", "building", path],
        stdout=subprocess.PIPE,
        text=True,
    )
    with suppress(psutil.NoSuchProcess):
        while command.poll() is None:
            family = [command, *command.children()]
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, sum(member.memory_info().rss for member in family))
                seconds |= {member.pid: sum(member.cpu_times()[:2]) for member in family}
            time.sleep(0.05)
    print(command.communicate()[0].split("\n")[0])
    print(
        f"{path.stat().st_size / 2**20:.0f} MB: {time.monotonic() - began:.1f} s, "
        f"{sum(seconds.values()):.1f} s of processor time, {peak / 2**20:.0f} MB of memory"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        measure(Path(sys.argv[1]) if sys.argv[1:] else large_model(Path(folder, "large.ifc")))
