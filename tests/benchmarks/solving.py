"""`auto` beside the paper's three methods, each as a whole `floorplanner solve` command.

Run as `python -m tests.benchmarks.solving`; `--help` lists the choices. Memory is the peak of the
resident sets of the command and its solver processes together. On a virtual machine, the last line
says how much processor time the host kept back.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

from floorplanner_gui.files.resources import examples
from floorplanner_gui.solve import METHODS, warm_up

HERE = Path(__file__).parent
BEST_KNOWN = json.loads((HERE / "best_known.json").read_text("utf-8"))
BUILDINGS = (
    "sM-3M", "M-3XL", "M-9M", "M-18S", "C-11L", "MC-15L", "bar", "courtyard", "comb", "tower-6",
)  # fmt: skip
HEADINGS = (
    "Building", "Method", "Score", "Range", "Ratio to best known", "Bound", "Proven",
    "Rooms shrunk", "First plan", "Whole command", "Memory",
)  # fmt: skip


class Trial(NamedTuple):
    report: dict
    trace: list
    """The seconds since Solve and the score, for each plan that held every room."""
    seconds: float
    megabytes: float
    first_plan: float
    """The seconds from the start of the command to its first plan, whole or not."""


def path_of(building):
    """The buildings are measured under the rules for which the best scores are known."""
    own = HERE.parent / "buildings" / f"{building}.json"
    return own if own.exists() else examples().get(building, building)


def trial(building, method, seconds, seed, checker):
    with tempfile.TemporaryDirectory() as folder:
        report, trace = Path(folder, "report"), Path(folder, "trace")
        flags = ["--method", method, "--seconds", seconds, "--seed", seed, "--json"]
        command = ["-m", f"{__package__}.traced", trace, "solve", path_of(building), *flags]
        with report.open("wb") as output:
            began = time.monotonic()
            process = psutil.Popen([sys.executable, *map(str, command)], stdout=output)
            peak = peak_memory(process)
            took = time.monotonic() - began
        found = json.loads(report.read_bytes())
        if checker and is_full(found):
            check = [sys.executable, checker, path_of(building), report]
            subprocess.run(check, check=True, stdout=sys.stderr)
        plans = json.loads(trace.read_bytes())
        whole = [(seconds, score) for seconds, score, is_whole, _ in plans if is_whole]
        return Trial(found, whole, took, peak / 2**20, plans[0][3] - began if plans else took)


def is_full(report):
    return "error" not in report and not report["unplaced"]


def peak_memory(process):
    peak = 0
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(0.1)
    return peak


def cells(building, trials):
    """Medians, but for the slowest first plan and command, and the most memory."""
    [(objective, best)] = BEST_KNOWN[building].items()
    costs = f"{max(t.seconds for t in trials):.1f} s", f"{max(t.megabytes for t in trials):.0f} MB"
    if any("error" in t.report for t in trials):
        return "refused", *[""] * 6, *costs
    if incomplete := sum(not is_full(t.report) for t in trials):
        return f"no full plan in {incomplete} of {len(trials)}", *[""] * 6, *costs
    digits = 2 if objective == "walk" else 0
    scores = [t.report[objective] for t in trials]
    bounds = [t.report["lower_bound"] for t in trials if t.report["objective"] == objective]
    bounds = [bound for bound in bounds if bound is not None]
    return (
        f"{median(scores):.{digits}f}",
        f"{min(scores):.{digits}f}–{max(scores):.{digits}f}" if len(scores) > 1 else "",
        f"{median(scores) / best:.3f}",
        f"{median(bounds):.0f}" if bounds else "",
        f"{sum(t.report['status'] == 'optimal' for t in trials)} of {len(trials)}",
        f"{median(sum(room['scale'] < 1 for room in t.report['rooms']) for t in trials):.0f}",
        f"{max(t.trace[0][0] for t in trials):.1f} s",
        *costs,
    )


def plot(traces, seconds, path):
    """Each building's median ratio over time."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(8, 4.2), layout="constrained")
    axes = figure.subplots()
    moments = [0.5 * (2 * seconds) ** (step / 200) for step in range(201)]
    for building, runs in traces.items():
        [best] = BEST_KNOWN[building].values()
        scores = (
            median(min((s for at, s in run if at <= moment), default=1e9) for run in runs)
            for moment in moments
        )
        axes.step(moments, [score / best for score in scores], where="post", label=building)
    axes.axhline(1, color="black", linewidth=0.8)
    axes.set(xscale="log", xlim=(0.5, seconds), ylim=(0.92, 1.3))
    ticks = [tick for tick in (0.5, 1, 2, 5, 10, 20, 60) if tick <= seconds]
    axes.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    axes.set(xlabel="Seconds since Solve", ylabel="Score over best known")
    axes.grid(alpha=0.3)
    axes.legend(ncols=2, frameon=False)
    figure.savefig(path, dpi=110)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--buildings", nargs="+", default=BUILDINGS, choices=BEST_KNOWN)
    parser.add_argument("--methods", nargs="+", default=METHODS, choices=METHODS)
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seeds", type=int, default=5, help="for auto; other methods run once")
    parser.add_argument("--plot", help="a PNG file for the convergence of auto; needs matplotlib")
    parser.add_argument("--check", help="a script that is given each building and its report")
    options, traces = parser.parse_args(), {}
    assert warm_up()
    psutil.cpu_times_percent()
    print(f"| {' | '.join(HEADINGS)} |\n|{'---|' * len(HEADINGS)}")
    for building in options.buildings:
        for method in options.methods:
            seeds = range(options.seeds if method == "auto" else 1)
            trials = [trial(building, method, options.seconds, s, options.check) for s in seeds]
            print(f"| {building} | {method} | {' | '.join(cells(building, trials))} |", flush=True)
            if method == "auto":
                traces[building] = [t.trace for t in trials]
    print(f"\nStolen: {getattr(psutil.cpu_times_percent(), 'steal', 0):.0f}% of processor time")
    if options.plot:
        plot(traces, options.seconds, options.plot)


if __name__ == "__main__":
    main()
