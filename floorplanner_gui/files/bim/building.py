"""From a model's contents to a project."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import CancelledError
from dataclasses import dataclass, field, replace
from math import dist
from pathlib import Path
from string import ascii_uppercase
from threading import Event

from shapely.errors import GEOSException

from ...edit.building.frames import moved
from ...edit.names import unique_name
from ...geometry import building_of
from ...model import (
    MM2_PER_M2,
    Block,
    Drafting,
    Floor,
    Frame,
    InputError,
    Plan,
    Project,
    Rect,
    Units,
    new_project,
)
from ...model.numerals import counted, folded
from ...review import survey_of
from ...review.problems import floor_problems
from ..cad.plausibility import doubts
from ..cad.spaces import Use
from ..limits import check_limits
from .circulation import Circulation
from .contents import Contents, Progress, listing
from .own_export import exported_project
from .present_layout import with_rooms
from .process import read_contents
from .storeys import Section, bare_storeys, plan_frame, sections_of
from .tiles import Tile, TiledStorey, tiled
from .walls import with_enclosed_spaces

_SAME_WELL = 3000
"""Stairs on two floors whose middles are nearer than this are one, even if they do not overlap."""
_MOST_NAMED = 4
_LEAST_SPACES = 15 * MM2_PER_M2
"""A model whose spaces have less area in all has only a stray one, and is read by its walls."""
_READ = 0.85
"""The share of the time that IfcOpenShell takes."""


@dataclass(frozen=True)
class Reading:
    """A model as a project, with what the user should know about it."""

    project: Project
    warnings: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    problem: str = ""
    """Why the project is of no use, if it is not."""
    storeys: Mapping[str, Circulation] = field(default_factory=dict)
    """By the name of the floor. Floorplanner's own export has none."""

    def summary(self, units: Units) -> str:
        project = self.project
        rooms = f"{counted(len(project.rooms), 'room')} of {units.area(project.asked_area)}"
        groups = counted(len(project.groups), "group")
        return f"{project.name}: {counted(len(project.floors), 'floor')}, {rooms} in {groups}"

    def text(self, units: Units) -> str:
        lines, project = [self.summary(units)], self.project
        for floor, geometry in zip(project.floors, building_of(project).floors, strict=True):
            plan, areas = geometry.plan, geometry.areas
            facts = [
                f"{units.area(areas.inside.area / MM2_PER_M2)}",
                f"corridor {units.area(areas.corridor.area / MM2_PER_M2)}",
                counted(len(project.layout.on(floor.name)), "room"),
                f"{len(plan.stairs)} stairs",
                counted(len(plan.windows), "window"),
                counted(len(plan.columns), "column"),
            ]
            facts += [f"{units.length(floor.height)} high"] if floor.height else []
            lines.append(f"  {floor.name}: {', '.join(facts)}")
        return "\n".join([*lines, *self.notes])


class BuildingModel:
    """Making one does the slow work. `read` is then quick enough to follow each click."""

    def __init__(
        self,
        contents: Contents,
        units: Units = Units.METRIC,
        progress: Progress = lambda text, share: None,
    ) -> None:
        if not contents.is_own and sum(s.shape.area for s in contents.spaces) < _LEAST_SPACES:
            contents = replace(contents, spaces=())
        self.contents, self._units = contents, units
        self.storeys: list[TiledStorey] = []
        self.frame = Frame()
        """Where the plans lie in the model, in millimetres."""
        self._warnings = list(contents.warnings)
        if contents.is_own:
            return
        if not contents.spaces and not any(e.kind == "wall" for e in contents.elements):
            raise InputError(
                f"The model “{contents.name}” has no spaces and no walls. "
                "Is it the architect's model, and not that of the structure or the services?"
            )
        if not contents.spaces:
            self._warnings.append(
                "The model has no spaces, so its rooms were found from its walls."
            )
        self.frame = plan_frame(contents)
        # The origin is put at the corner of the lowest outline, which only tiling can tell.
        if lowest := next(self._tiled(sections_of(contents, self.frame), []), None):
            corner = Rect.around(lowest.shell.outline)
            self.frame = moved(self.frame, (-corner.x0, -corner.y0))
        sections = list(sections_of(contents, self.frame))
        if bare := bare_storeys(contents, sections):
            self._warnings.append(f"Storeys that have no spaces were left out: {listing(bare)}.")
        for storey in self._tiled(sections, self._warnings):
            self.storeys.append(storey)
            progress("Drawing the floors…", len(self.storeys) / len(sections))
        if not self.storeys:
            raise InputError(f"No storey of the model “{contents.name}” encloses a room")

    def named(self, text: str) -> list[Tile]:
        """The tiles whose number, name or category holds the text, in any case and accents."""
        wanted = folded(text)
        return [
            tile
            for storey in self.storeys
            for tile in storey.tiles
            if wanted and any(wanted in folded(t) for t in (tile.label, *tile.space.categories))
        ]

    def read(self, chosen: Mapping[Tile, Use] | None = None) -> Reading:
        """`chosen` holds the uses that the user has set."""
        if self.contents.is_own:
            return Reading(exported_project(self.contents), tuple(self._warnings))
        storeys: list[Circulation] = []
        for each in self.storeys:
            below = storeys[-1].stairs if storeys else []
            storeys.append(Circulation(each, chosen or {}, below if self.storeys[1:] else None))
        names = [storey.section.name for storey in self.storeys]
        plans, warnings = _with_stairs_joined([self._sited(storey.plan()) for storey in storeys])
        project = replace(
            new_project(self.contents.name),
            plans=tuple(plans),
            floors=tuple(
                Floor(name, name, height=storey.section.height)
                for name, storey in zip(names, self.storeys, strict=True)
            ),
        )
        project, notes = with_rooms(
            replace(project, guid=self.contents.guid or project.guid), storeys
        )
        for name, storey in zip(names, storeys, strict=True):
            warnings += (f"{name}: {text}" for text in storey.storey.warnings)
            warnings += (f"{name}: {text}." for text in storey.doubts)
            warnings += (f"{name}: {text}" for text in doubts(project.plan_of(name), self._units))
            notes += (f"{name}: {text}." for text in storey.notes)
        if not (problem := _problem(project)):
            warnings += _layout_warnings(project, self._units)
        notes += _window_notes(project)
        if pinned := sum(placement.pinned for placement in project.layout.placements):
            notes.append(
                f"Toilets, plant rooms and entrances are pinned: {counted(pinned, 'room')}."
            )
        return Reading(
            project,
            tuple(dict.fromkeys([*self._warnings, *warnings])),
            tuple(dict.fromkeys(notes)),
            problem,
            dict(zip(names, storeys, strict=True)),
        )

    def _tiled(self, sections: Iterable[Section], warnings: list[str]) -> Iterator[TiledStorey]:
        below = None
        for section in sections:
            try:
                spaced = section if section.spaces else with_enclosed_spaces(section)
                storey = tiled(spaced, below, self._units)
            except InputError as error:
                warnings.append(f"{section.name} was left out. {error}")
            except GEOSException:
                warnings.append(f"{section.name} was left out. Its shapes are too tangled.")
            else:
                if storey and storey.tiles:
                    below = storey.lines
                    yield storey

    def _sited(self, plan: Plan) -> Plan:
        """It keeps its place in the model, so that an export lands on the model."""
        (x, y), unit, north = self.frame.origin, self.contents.mm_per_unit, self.contents.north
        turned = round((north - self.frame.degrees + 180) % 360 - 180, 3)
        return replace(
            plan,
            cad_frame=Frame((x / unit, y / unit), self.frame.degrees, unit),
            drafting=Drafting(north=turned if abs(north) > 1e-3 else None),
        )


def load_model(
    path: Path,
    units: Units = Units.METRIC,
    progress: Progress = lambda text, share: None,
    cancel: Event | None = None,
) -> BuildingModel:
    """`units` are those of the messages. Raises CancelledError soon after `cancel` is set."""

    def drawing(text: str, share: float) -> None:
        if cancel and cancel.is_set():
            raise CancelledError
        progress(text, _READ + (1 - _READ) * share)

    contents = read_contents(path, lambda text, share: progress(text, _READ * share), cancel)
    return BuildingModel(contents, units, drawing)


def _with_stairs_joined(plans: Sequence[Plan]) -> tuple[list[Plan], list[str]]:
    """Stairs take the name of those below them, since a name is what joins floors."""
    below: dict[str, Block] = {}
    joined, warnings = [], []
    for plan in plans:
        pairs = sorted(
            (not stairs.rect.overlap(old.rect), dist(stairs.rect.centre, old.rect.centre), k, name)
            for k, stairs in enumerate(plan.stairs)
            for name, old in below.items()
        )
        names: dict[int, str] = {}
        for apart, distance, index, name in pairs:
            is_far = apart and distance > _SAME_WELL
            if index not in names and name not in names.values() and not (is_far and names):
                names[index] = name
                if is_far:
                    warnings.append(
                        f"{plan.name}: no stairs lie over those below, so the nearest are used."
                    )
        for index in sorted(range(len(plan.stairs)), key=lambda k: plan.stairs[k].rect):
            letter = ascii_uppercase[len(below) % len(ascii_uppercase)]
            name = names.setdefault(index, unique_name(f"Stairs {letter}", below))
            below[name] = Block(name, plan.stairs[index].rect)
        joined.append(replace(plan, stairs=tuple(below[n] for n in sorted(names.values()))))
    return joined, warnings


def _problem(project: Project) -> str:
    try:
        check_limits(project)
    except InputError as error:
        return str(error)
    return next((fault.message for fault in building_of(project).faults if fault.blocking), "")


def _layout_warnings(project: Project, units: Units) -> Iterator[str]:
    if not project.rooms:
        yield "No rooms were found."
    problems = [
        problem
        for name in project.floor_index
        for problem in floor_problems(project, name, survey_of(project, name), units)
    ]
    yield from (f"As built, {problem.message}." for problem in problems[:_MOST_NAMED])
    if len(problems) > _MOST_NAMED:
        yield f"The present layout has {counted(len(problems) - _MOST_NAMED, 'more problem')}."


def _window_notes(project: Project) -> Iterator[str]:
    blind = [name for name in project.floor_index if not project.plan_of(name).windows]
    if len(blind) == len(project.floors):
        yield "No windows were found, so all of the facade counts as glazed."
    elif blind:
        yield f"Rooms that need daylight are kept off {listing(blind)}, for want of windows."
