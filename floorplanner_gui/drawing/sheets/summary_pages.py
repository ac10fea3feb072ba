"""The first sheet: scores, the stacking chart, each group's figures, and what is still open."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ...files.exports.summary import floor_areas, open_points, scores, totals, verdict
from ...model import Project, Units
from ...review import review
from ..look import Look
from ..palette import palette_of
from ..stacking import TALLEST_ROW, StackingChart
from ..text import draw_text, text_width
from .flow import CAPTION, GUTTER, Flow, columns_of, paint_caption
from .frame import Page, body_of
from .paper import Paper
from .table import Column, Table, TableRow

HEADING = 160
MOST_POINTS = 200


def summary_pages(project: Project, look: Look, paper: Paper) -> list[Page]:
    """The chart has the whole width if that leaves space for the tables; else it has half."""
    body = body_of(paper)
    below, count = body.adjusted(0, HEADING, 0, 0), 2 if body.width() > body.height() else 1
    height = CAPTION + TALLEST_ROW * len(project.floors)
    if count == 1 or height <= 0.45 * below.height():
        chart = QRectF(below.left(), below.top(), below.width(), min(height, 0.6 * below.height()))
        first = columns_of(below.adjusted(0, chart.height() + GUTTER, 0, 0), count)
    else:
        chart, *first = columns_of(below, count)
    flow = Flow("Summary", columns_of(body, count), first)
    flow.put(partial(_paint_heading, project, look, body))
    flow.put(partial(paint_caption, "Stacking", chart.topLeft()))
    flow.put(StackingChart(project, chart.adjusted(0, CAPTION, 0, 0), look).paint)
    flow.add(_groups(project, look.units), "Groups")
    flow.end_column_if_another_is_free()
    flow.add(_open_points(project, look.units), "To be resolved")
    flow.add_if_it_fits(_floors(project, look.units), "Floors")
    return flow.pages()


def _paint_heading(project: Project, look: Look, body: QRectF, painter: QPainter) -> None:
    theme, at = look.theme, body.topLeft() + QPointF(0, 14)
    draw_text(painter, at, project.name, 30, theme.ink, bold=True, width=body.width())
    draw_text(painter, at + QPointF(0, 34), verdict(project), 15, theme.faint_ink)
    figures = {**scores(project, look.units), **totals(project, look.units)}
    step = min(220, body.width() / len(figures))
    widest = max(text_width(figure, 1, bold=True) for figure in figures.values())
    size = min(22, int((step - 24) / widest))
    for k, (title, figure) in enumerate(figures.items()):
        corner = body.topLeft() + QPointF(k * step, 78)
        painter.fillRect(QRectF(corner.x(), corner.y(), 2, 48), theme.wall)
        draw_text(painter, corner + QPointF(12, 8), title.upper(), 10, theme.faint_ink)
        draw_text(painter, corner + QPointF(12, 34), figure, size, theme.ink, bold=True)


def _groups(project: Project, units: Units) -> Table:
    figures = "Rooms", "Asked", "Placed", "Mean walk", "Longest", "Proximity"
    columns = [Column("Tag", swatch=True), Column("Group")]
    columns += [*(Column(title, figures=True) for title in figures), Column("Floors")]
    rows, palette = [], palette_of(project)
    for group in project.groups:
        found, style = review(project, units).groups[group.name], palette[group.name]
        cells = [style.tag, group.name, str(group.count), units.area(group.area)]
        walks = map(units.distance, (found.mean_walk, found.longest_walk, found.proximity))
        placed = [units.area(found.area), *walks, _floor_runs(project, found.floors)]
        rows.append(TableRow(cells + (placed if found.floors else [""] * len(placed)), style))
    return Table(columns, rows)


def _floors(project: Project, units: Units) -> Table:
    """The highest first, as in the chart."""
    figures = (Column(title, figures=True) for title in ("Rooms", "Available", "Placed", "Spare"))
    rows = [
        TableRow([floor, str(rooms), *map(units.area, areas)])
        for floor, (rooms, *areas) in reversed(floor_areas(project).items())
    ]
    return Table([Column("Floor"), *figures], rows)


def _floor_runs(project: Project, levels: Sequence[int]) -> str:
    runs = groupby(enumerate(levels), lambda pair: pair[1] - pair[0])
    names = ([project.floors[level].name for _, level in run] for _, run in runs)
    return ", ".join(f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(run) for run in names)


def _open_points(project: Project, units: Units) -> Table:
    points = open_points(project, units)
    if len(points) > MOST_POINTS:
        points[MOST_POINTS:] = [f"… and {len(points) - MOST_POINTS} more"]
    if project.layout.placements and project.unplaced:
        points.insert(0, "The room schedule lists the rooms that are not placed, and says why.")
    return Table([Column("")], [TableRow([point]) for point in points])
