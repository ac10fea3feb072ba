"""Random edits, pins, undo, redo, saving and loading, against what must always hold."""

import sys
from contextlib import suppress
from dataclasses import replace
from itertools import permutations
from random import Random

import pytest
from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from floorplanner_gui.edit.building import floors
from floorplanner_gui.edit.programme import room_list, rules
from floorplanner_gui.edit.rooms import alternatives, numbering, partitions, pins
from floorplanner_gui.edit.rooms.routes import walk_between
from floorplanner_gui.files.project_file import load_project, save_project
from floorplanner_gui.model import InputError, Rect
from floorplanner_gui.review import Review, review
from floorplanner_gui.review.numbering import renumbered
from floorplanner_gui.ui.document import Document
from floorplanner_gui.ui.figures import FigureStrip
from tests.support.by_hand import (
    RING,
    deep_office,
    filled,
    filled_example,
    office,
    random_edit,
    random_redrawing,
)
from tests.support.furnished import fit_out

SEEDS = st.integers(0, 2**32).map(Random)


def recount(project):
    """With nothing remembered of earlier layouts."""
    for name, module in list(sys.modules.items()):
        if name.startswith("floorplanner_gui.review."):
            for value in vars(module).values():
                if hasattr(value, "cache_clear") and value.__module__.startswith(
                    "floorplanner_gui.review"
                ):
                    value.cache_clear()
    return Review(replace(project, layout=replace(project.layout)))


def walk_by_definition(project):
    walks = {}
    for a, b in permutations(project.layout.placements, 2):
        if project.rooms[a.room].group == project.rooms[b.room].group:
            walks.setdefault(a.room, []).append(walk_between(project, a, b))
    return sum(sum(each) / len(each) for each in walks.values()) / max(len(walks), 1)


def with_rules(project, random):
    """With a pin, typed numbers, a limit of floors, and rules that tie rooms together."""
    placed = project.layout.placements
    first, pinned, limited = random.sample(placed, 3)
    beside = [p.room for p in placed if p.floor == first.floor and p.shape.adjoins(first.shape)]
    for other in [room for room in beside if room != first.room][:1]:
        project = rules.set_side_by_side(project, first.room, other)
    project = rules.limit_rooms(project, [limited.room], [limited.floor])
    project = rules.set_near(project, *(group.name for group in project.groups[:2]), 1.5)
    project = room_list.set_numbers(project, {first.room: "A-1", limited.room: "A-2"})
    return pins.set_pinned(project, [pinned.room], True)


def assert_work_is_kept(before, after, asked):
    """No edit drops a room, a rule, a pin or a typed number, unless that is what it is for."""
    both = before.rooms.keys() & after.rooms.keys()
    joined = before.rooms.keys() - both
    assert "rooms" in asked or before.rooms.keys() == after.rooms.keys()
    names = dict(zip(before.floor_index, after.floor_index, strict=True))
    for room in both:
        was, now = before.rooms[room], after.rooms[room]
        limit = tuple(names[floor] for floor in was.floors)
        assert now.floors == limit or (
            joined and now.floors and {*now.floors} <= {*(limit or now.floors)}
        )
        assert now.number == was.number or room in after.auto_numbered
        assert not was.number or (room in before.auto_numbered) == (room in after.auto_numbered)
    assert after == renumbered(after)
    assert after.rules.near == before.rules.near
    assert {pair for pair in before.rules.side_by_side if both >= {*pair}} <= {
        *after.rules.side_by_side
    }
    for was in before.layout.placements if "pins" not in asked else ():
        if was.pinned:
            now = after.layout.by_room[was.room]
            assert (now.floor, now.shape, now.pinned) == (names[was.floor], was.shape, True)


class Editing(RuleBasedStateMachine):
    def __init__(self, path, start):
        super().__init__()
        self.path, self.start = path, start

    @initialize(random=SEEDS)
    def open(self, random):
        self.first = with_rules(self.start(), random)
        self.document = Document(self.first)
        self.strip = FigureStrip(self.document)
        self.history, self.position = [self.first], 0
        self.held = set()

    def apply(self, edit, asked=()):
        """`asked` names what of the planner's work this edit is meant to change."""
        before = self.document.project
        with suppress(InputError):
            self.document.apply("Edit", edit(before))
        assert_work_is_kept(before, self.document.project, asked)
        if self.document.undo_stack.index() != self.position:
            self.position += 1
            self.history[self.position :] = [self.document.project]

    @rule(random=SEEDS)
    def gestures(self, random):
        for _ in range(4):
            self.apply(lambda project: random_edit(project, random, pinning=False))

    @precondition(lambda self: self.document.project.is_free_form)
    @rule(random=SEEDS)
    def redraw(self, random):
        for _ in range(3):
            self.apply(lambda project: random_redrawing(project, random), ["rooms"])

    @rule(random=SEEDS, pinned=st.booleans())
    def pin(self, random, pinned):
        project = self.document.project
        group = pins.rooms_of_group(project, random.choice(project.groups).name)
        floor = pins.rooms_on_floor(project, random.choice(project.floors).name)
        rooms = random.choice([group, group[:1], floor])
        self.apply(lambda p: pins.set_pinned(p, rooms, pinned), ["pins"])

    @rule(random=SEEDS)
    def change_the_brief(self, random):
        project = self.document.project
        room, group = random.choice(list(project.rooms)), random.choice(project.groups).name
        plan = project.plans[0]
        x0, y0, x1, y1 = Rect.around(plan.outline)
        outline = Rect(x0, y0 + random.choice([-700, 300]), x1, y1).ring
        edits = [
            lambda p: room_list.change_room(p, room, area=random.choice([6.0, 14.5, 33.0])),
            lambda p: room_list.move_rooms_to_group(p, [room], group),
            lambda p: rules.change_rules(p, partition=random.choice([0, 100])),
            lambda p: p.with_plan(replace(plan, outline=outline)) if len(plan.outline) == 4 else p,
            lambda p: floors.rename_floor(p, p.floors[0].name, f"Level {random.randrange(99)}"),
            lambda p: partitions.move_door(p, room, 0.15) if room in p.layout.by_room else p,
            numbering.number_rooms,
        ]
        self.apply(random.choice(edits))

    @rule(random=SEEDS)
    def keep_or_use_an_alternative(self, random):
        kept = self.document.project.alternatives
        if kept and random.random() < 0.6:
            self.apply(
                lambda project: alternatives.restore(project, random.choice(kept).name), ["pins"]
            )
        else:
            self.apply(lambda project: alternatives.keep_all(project, [project.layout]))

    @rule(steps=st.integers(-3, 3))
    def undo_or_redo(self, steps):
        stack = self.document.undo_stack
        for _ in range(abs(steps)):
            stack.redo() if steps > 0 else stack.undo()
        self.position = min(max(self.position + steps, 0), len(self.history) - 1)
        assert self.document.project == self.history[self.position]

    @rule()
    def save_and_load(self):
        save_project(self.document.project, self.path, backup=False)
        assert load_project(self.path) == self.document.project

    @invariant()
    def no_room_is_lost_or_doubled(self):
        project = self.document.project
        placed = [placement.room for placement in project.layout.placements]
        listed = [room for group in project.groups for line in group.lines for room in line.ids]
        assert len(set(listed)) == len(listed)
        assert sorted(placed + [room.id for room in project.unplaced]) == sorted(listed)
        self.held |= {p.room for p in project.layout.placements if p.pinned}
        astray = [p for p in review(project).problems if p.kind in ("overlap", "outside")]
        # A pinned room holds even when the outline leaves it, and so may one that was pinned then.
        assert not [p for p in astray if p.kind == "overlap" or not self.held >= {*p.rooms}]

    @invariant()
    def what_is_shown_equals_a_recount(self):
        project, units = self.document.shown, self.document.units
        shown = review(project).walk, review(project).proximity, review(project).problems
        fresh = recount(project)
        assert shown == (pytest.approx(fresh.walk), pytest.approx(fresh.proximity), fresh.problems)
        if project.layout.placements:
            for name, score in (("Walk", fresh.walk), ("Proximity", fresh.proximity)):
                if name == "Walk" or not project.is_free_form:
                    assert self.strip.labels[name].text() == f"{name} {units.distance(score)}"
        if not any(problem.kind in ("door", "passage") for problem in fresh.problems):
            assert fresh.walk == pytest.approx(walk_by_definition(project))

    def teardown(self):
        if hasattr(self, "document"):
            self.document.undo_stack.setIndex(0)
            assert self.document.project == self.first


STARTS = {
    "bar": (office, 6),
    "ring": (lambda: filled(office(RING, max_aspect=3.0)), 6),
    "sM-3M": (lambda: filled_example("sM-3M"), 4),
    "deep": (deep_office, 8),
    "fit-out": (fit_out, 2),
}
"""Each with how many sequences are tried on it."""


@pytest.mark.parametrize("name", STARTS)
def test_any_sequence_of_edits_keeps_the_project_whole(qapp, tmp_path, name):
    start, count = STARTS[name]
    # Shrinking a failure would take minutes, and says little, since each step is just a seed.
    quick = settings(max_examples=count, stateful_step_count=20, phases=[Phase.generate])
    run_state_machine_as_test(lambda: Editing(tmp_path / "edited.floorplan", start), settings=quick)
