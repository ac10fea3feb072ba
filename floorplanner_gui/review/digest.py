"""A fingerprint of all that a solver's proof depends on."""

from functools import lru_cache
from hashlib import sha256

from ..model import Floor, Group, Needs, Plan, Project, Rules


def problem_digest(project: Project) -> str:
    return _digest(project.plans, project.floors, project.groups, project.rules)


@lru_cache(maxsize=4)
def _digest(
    plans: tuple[Plan, ...], floors: tuple[Floor, ...], groups: tuple[Group, ...], rules: Rules
) -> str:
    """Names, colours and unknown keys are left out, so that renaming keeps a proof."""
    level = {floor.name: k for k, floor in enumerate(floors)}
    used = list(dict.fromkeys(floor.plan for floor in floors))
    shapes = {plan.name: _shape(plan) for plan in plans if plan.name in used}
    facts = (
        [shapes[name] for name in used],
        [used.index(floor.plan) for floor in floors],
        [
            (
                sorted(level[name] for name in group.floors),
                group.one_floor,
                [
                    (
                        float(line.area),
                        line.ids,
                        line.daylight,
                        sorted(map(level.__getitem__, line.floors)),
                    )
                    for line in group.lines
                ],
            )
            for group in groups
        ],
        (rules.min_door, rules.min_window, rules.grow_rooms, rules.two_corners, rules.partition),
        [
            float(rules.max_aspect or 0),
            float(rules.floor_distance),
            float(rules.floor_distance_power),
        ],
        rules.side_by_side,
    )
    # A digest saved in version 1 must still match, so these count only where they are used.
    lines = (line for group in groups for line in group.lines)
    later = [
        *((p.columns, p.windows, p.grid) for p in plans if p.columns or p.windows or p.grid),
        *((n.ids, n.needs) for n in lines if n.needs != Needs(n.area, n.daylight)),
        *filter(any, [(rules.min_width, rules.passage_width, rules.max_escape)]),
    ]
    return sha256(repr((*facts, *later)).encode()).hexdigest()[:16]


def _shape(plan: Plan) -> object:
    return (
        plan.outline,
        plan.courtyards,
        plan.corridors,
        [(block.name, *block.rect) for block in plan.stairs],
        [tuple(block.rect) for block in plan.blocked],
        sorted(repr((own.start, own.end, float(own.metres))) for own in plan.distances),
    )
