"""The time to furnish whole buildings from cold, beyond that of their surveys.

Run as `python -m tests.benchmarks.furniture`.
"""

from time import perf_counter

from floorplanner_gui.review import review
from floorplanner_gui.review.furniture import furnishing_of
from tests.support.furnished import fit_out, furnished


def main():
    for project in (furnished("tower-60"), fit_out()):
        surveys, start = review(project).surveys, perf_counter()
        rooms = [
            furnishing_of(survey, project.rooms[room], project.rules).pieces
            for survey in surveys
            for room in survey.row_of
        ]
        seconds, pieces = perf_counter() - start, sum(map(len, rooms))
        print(f"{project.name}: {len(rooms)} rooms, {pieces} pieces, {seconds:.2f} s")


if __name__ == "__main__":
    main()
