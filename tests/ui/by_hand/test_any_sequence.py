"""Random edits, pins, undo, redo, saving and loading, against what must always hold."""

import sys
from contextlib import suppress
from dataclasses import replace
from itertools import permutations
from random import Random

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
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
from floorplanner_gui.ui.document import Document
from floorplanner_gui.ui.figures import FigureStrip
from tests.support.by_hand import RING, filled, filled_example, office, random_edit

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


class Editing(RuleBasedStateMachine):
    def __init__(self, path):
        super().__init__()
        self.path = path

    @initialize(start=st.sampled_from(["bar", "ring", "sM-3M"]))
    def open(self, start):
        small = {"bar": office(), "ring": filled(office(RING, max_aspect=3.0))}
        self.first = small.get(start) or filled_example(start)
        self.document = Document(self.first)
        self.strip = FigureStrip(self.document)
        self.history, self.position = [self.first], 0

    def apply(self, edit):
        before = self.document.project
        with suppress(InputError):
            self.document.apply("Edit", edit(before))
        if self.document.undo_stack.index() != self.position:
            self.position += 1
            self.history[self.position :] = [self.document.project]

    @rule(random=SEEDS)
    def gestures(self, random):
        for _ in range(4):
            self.apply(lambda project: random_edit(project, random))

    @rule(random=SEEDS, pinned=st.booleans())
    def pin(self, random, pinned):
        project = self.document.project
        group = pins.rooms_of_group(project, random.choice(project.groups).name)
        floor = pins.rooms_on_floor(project, random.choice(project.floors).name)
        self.apply(lambda p: pins.set_pinned(p, random.choice([group, group[:1], floor]), pinned))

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
            self.apply(lambda project: alternatives.restore(project, random.choice(kept).name))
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
        assert sorted(listed) == sorted(self.first.rooms)
        assert sorted(placed + [room.id for room in project.unplaced]) == sorted(listed)
        assert not [p for p in review(project).problems if p.kind in ("overlap", "outside")]

    @invariant()
    def what_is_shown_equals_a_recount(self):
        project, units = self.document.shown, self.document.units
        shown = review(project).walk, review(project).proximity, review(project).problems
        fresh = recount(project)
        assert shown == (pytest.approx(fresh.walk), pytest.approx(fresh.proximity), fresh.problems)
        if project.layout.placements:
            for name, score in (("Walk", fresh.walk), ("Proximity", fresh.proximity)):
                assert self.strip.labels[name].text() == f"{name} {units.distance(score)}"
        if not any(problem.kind == "door" for problem in fresh.problems):
            assert fresh.walk == pytest.approx(walk_by_definition(project))

    def teardown(self):
        if hasattr(self, "document"):
            self.document.undo_stack.setIndex(0)
            assert self.document.project == self.first


def test_any_sequence_of_edits_keeps_the_project_whole(qapp, tmp_path):
    quick = settings(max_examples=20, stateful_step_count=20)
    run_state_machine_as_test(lambda: Editing(tmp_path / "edited.floorplan"), settings=quick)
