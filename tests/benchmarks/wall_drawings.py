"""How rightly and how quickly drawings of walls are read.

Run as `python -m tests.benchmarks.wall_drawings [OFFICES]`. An office is read rightly if it has all
its rooms, and its outline and its corridor are each within 0.3 m² of what was drawn.
"""

import sys
import time
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import shapely

from floorplanner_gui.files.cad import load_drawing, trace_walls
from floorplanner_gui.geometry.polygons import areas_of
from tests.imports.wall_drawings import Office, random_office


def is_right(office, traced):
    areas = areas_of(traced.plan)
    errors = (
        shapely.transform(found, lambda points: points / 1000).symmetric_difference(drawn).area
        for found, drawn in ((areas.inside, office.inside), (areas.drawn_corridor, office.corridor))
    )
    return max(errors) < 0.3 and len(traced.rooms) == len(office.rooms) - 2


def timed(drawing, choices):
    start = time.process_time()
    return trace_walls(drawing, choices), time.process_time() - start


def main(count):
    with TemporaryDirectory() as folder:
        path, wrong = Path(folder, "walls.dxf"), []
        for seed in range(count):
            office = random_office(seed)
            if not is_right(office, trace_walls(load_drawing(office.save(path)), office.choices())):
                wrong.append(seed)
        print(f"{count - len(wrong)} of {count} offices were read rightly. Wrong seeds: {wrong}")
        office = Office("court", door_layer="A-WALL")
        for plans in (1, 12):
            others = [replace(office, origin=(50 * k, 0)) for k in range(1, plans)]
            drawing = load_drawing(
                office.save(path, lambda s, more=others: [o.draw(s) for o in more])
            )
            choices = office.choices()
            first = timed(drawing, choices)[1]
            click = timed(drawing, choices._replace(marks=choices.marks[:2]))[1]
            lines = drawing.layers["A-WALL"]
            print(f"{plans} plans, {lines:,} lines: {first:.1f} s at first, {click:.1f} s a click")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 50)
