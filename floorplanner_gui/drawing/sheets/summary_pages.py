"""The first sheet: the floors in 3D, the stacking chart, and the figures of groups and floors."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ...files.exports.summary import floor_areas, open_points, scores, totals
from ...model import Project, Units
from ...review import review
from ..axonometric import Axonometric
from ..captions import subtitle
from ..look import Look
from ..palette import palette_of
from ..stacking import StackingChart
from ..text import draw_text, text_width
from .flow import CAPTION, GUTTER, Flow, columns_of, paint_caption
from .frame import Page, body_of
from .paper import Paper
from .table import Column, Table, TableRow

HEADING = 160
CHART_ROW = 38
MOST_POINTS = 200


def summary_pages(project: Project, look: Look, paper: Paper) -> list[Page]:
    """Scores and open points are the solver's remarks, and are shown only if the setup asks."""
    body, remarks = body_of(paper), project.sheet_setup.solver_remarks
    below, count = body.adjusted(0, HEADING, 0, 0), 2 if body.width() > body.height() else 1
    if count == 2:
        picture, column = columns_of(below, count)
    else:
        picture = below.adjusted(0, 0, 0, -0.6 * below.height())
        column = below.adjusted(0, picture.height() + GUTTER, 0, 0)
    floors = len(project.floors)
    height = min(CAPTION + CHART_ROW * floors, max(0.4, min(1, floors / 30)) * column.height())
    chart = QRectF(column.left(), column.top(), column.width(), height)
    flow = Flow("Summary", columns_of(body, count), [column.adjusted(0, height + GUTTER / 2, 0, 0)])
    flow.put(partial(_paint_heading, project, look, body))
    flow.put(lambda painter: Axonometric(project, picture, look).paint(painter))
    flow.put(partial(paint_caption, "Stacking", chart.topLeft()))
    flow.put(StackingChart(project, chart.adjusted(0, CAPTION, 0, 0), look).paint)
    if remarks:
        flow.add(_open_points(project, look.units), "To be resolved")
    flow.add(_groups(project, look.units, remarks), "Groups")
    flow.add_if_it_fits(_floors(project, look.units), "Floors")
    return flow.pages()


def _paint_heading(project: Project, look: Look, body: QRectF, painter: QPainter) -> None:
    theme, at = look.theme, body.topLeft() + QPointF(0, 14)
    draw_text(painter, at, project.name, 30, theme.ink, bold=True, width=body.width())
    draw_text(
        painter, at + QPointF(0, 34), subtitle(project), 15, theme.faint_ink, width=body.width()
    )
    figures = scores(project, look.units) if project.sheet_setup.solver_remarks else {}
    figures |= totals(project, look.units)
    step = min(220, body.width() / len(figures))
    widest = max(text_width(figure, 1, bold=True) for figure in figures.values())
    size = min(22, int((step - 24) / widest))
    for k, (title, figure) in enumerate(figures.items()):
        corner = body.topLeft() + QPointF(k * step, 78)
        painter.fillRect(QRectF(corner.x(), corner.y(), 2, 48), theme.wall)
        draw_text(painter, corner + QPointF(12, 8), title.upper(), 10, theme.faint_ink)
        draw_text(painter, corner + QPointF(12, 34), figure, size, theme.ink, bold=True)


def _groups(project: Project, units: Units, with_scores: bool) -> Table:
    figures = "Rooms", "Asked", "Placed", "Mean walk", "Longest", "Proximity"
    columns = [Column("Tag", swatch=True), Column("Group")]
    columns += [*(Column(title, figures=True) for title in figures), Column("Floors")]
    rows, palette = [], palette_of(project)
    for group in project.groups:
        found, style = review(project, units).groups[group.name], palette[group.name]
        cells = [style.tag, group.name, str(group.count), units.area(group.area)]
        metres = found.mean_walk, found.longest_walk, found.proximity
        walks = (units.distance(figure) if with_scores else "" for figure in metres)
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
