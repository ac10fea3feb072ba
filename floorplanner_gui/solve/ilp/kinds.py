"""Rooms that a model cannot tell apart share their variables."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from ..problem.formulation import Problem
from .cbc import Expression, Model, integer, total


def kinds_of(problem: Problem, rooms: Iterable[int], by_group: bool) -> list[list[int]]:
    chained = {room for chain in problem.chains for room in chain}
    whole = set(problem.one_floor_groups)
    kinds = defaultdict(list)
    for room in map(int, rooms):
        group = problem.group[room] if by_group or problem.group[room] in whole else None
        alone = room if room in chained else None
        kinds[group, problem.size[room], problem.allowed[room].tobytes(), alone].append(room)
    return list(kinds.values())


def keep_chains_together(
    model: Model,
    problem: Problem,
    kinds: Sequence[list[int]],
    counts: Sequence[Mapping[int, Expression]],
) -> None:
    """`counts` gives, for each kind, how many of its rooms are in each row or on each floor."""
    kind_of = {rooms[0]: kind for kind, rooms in enumerate(kinds)}
    for chain in problem.chains:
        for a, b in pairwise(counts[kind_of[room]] for room in chain if room in kind_of):
            for where in a.keys() | b.keys():
                model.add_constr(a.get(where, 0) == b.get(where, 0))


def keep_groups_on_one_floor(
    model: Model,
    problem: Problem,
    kinds: Sequence[list[int]],
    on_floor: Sequence[Mapping[int, Expression]],
) -> None:
    for group in problem.one_floor_groups:
        own = [kind for kind, rooms in enumerate(kinds) if problem.group[rooms[0]] == group]
        chosen = {floor: integer(model) for floor in {f for kind in own for f in on_floor[kind]}}
        if chosen:
            model.add_constr(total(chosen.values()) <= 1)
        for kind in own:
            for floor, count in on_floor[kind].items():
                model.add_constr(count <= len(kinds[kind]) * chosen[floor])
