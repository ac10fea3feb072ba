"""Small random instances, and their optima by trying everything.

The placement conditions are written out again here, in square metres and with none of the
solver's code. They cover floors whose corners all point outwards, under the default least door
and window of one metre.
"""

import math
from collections import defaultdict
from itertools import combinations, product

from floorplanner_gui.geometry import building_of, geometry_of

from .sketches import gallery, inner, plan, project, with_group

TOLERANCE = 1e-6


def small_building(random):
    """Up to six rooms in up to three floors, which differ and are tight."""
    floors = random.choice([1, 2, 2, 3])
    shapes = [random.choice([_hall, _split_bar, _shafted_hall])(random, name) for name in "PQ"]
    plans, groups = random.choices(shapes, k=floors), defaultdict(list)
    left = 0.75 * sum(geometry_of(own).cut.capacity for own in plans)
    for area in random.choices([2, 6, 9, 9, 12, 12, 15][: 4 + floors], k=6):
        if area <= left:
            left -= area
            groups[random.choice("AAB")].append(area if random.random() < 0.85 else inner(area))
    building = project(
        plans,
        groups,
        objective="proximity",
        grow_rooms=random.random() < 0.5,
        floor_distance=random.choice([1, 20]),
        floor_distance_power=random.choice([0.5, 1, 2]),
    )
    return _with_a_rule(building, random)


def small_stack(random):
    """Up to seven rooms that nearly fill up to five unequal floors."""
    floors = random.randint(3, 5)
    plans = [gallery(length, f"{length} m") for length in random.choices([4, 5, 7, 10], k=floors)]
    left, groups = 0.9 * sum(geometry_of(own).cut.capacity for own in plans), defaultdict(list)
    for area in random.choices([6, 8, 12, 14, 16, 20], k=7):
        if area <= left:
            left -= area
            groups[random.choice("AABC")].append(area)
    building = project(plans, groups, floor_distance_power=random.choice([0.5, 1, 2]))
    return _with_a_rule(building, random)


def _hall(random, name):
    width = random.choice([8, 9, 10])
    return plan((0, 0, width, 8), (3, 3, width - 3, 5), stairs={"S": (0, 0, 3, 8)}, name=name)


def _shafted_hall(random, name):
    """A shaft takes part of the south edge's depth: one place, but two rows of rooms."""
    shaft = random.choice([(6, 0, 7, 1), (6, 2, 7, 3)])
    blocked = [shaft, (3, 5, 13, 8), (10, 0, 13, 5)]
    return plan(
        (0, 0, 13, 8), (3, 3, 10, 5), stairs={"S": (0, 0, 3, 8)}, blocked=blocked, name=name
    )


def _split_bar(random, name):
    west = random.choice([2, 4, 5])
    stairs = {"S": (west, 0, west + 2, 3)}
    return plan((0, 0, 11, 8), (0, 3, 11, 5), stairs=stairs, blocked=[(0, 5, 6, 8)], name=name)


def _with_a_rule(building, random):
    names = list(building.floor_index)
    limit = tuple(random.sample(names, max(1, len(names) - 1)))
    rule = random.choice([{}, {}, {"floors": limit}, {"one_floor": True}])
    return with_group(building, building.groups[-1].name, **rule)


def least_proximity(project):
    """Infinite if the rooms cannot all be placed. Only branches that cost too much are cut."""
    building = building_of(project)
    floors = range(len(project.floors))
    metres = {(f, g): building.place_distances(f, g) for f, g in product(floors, repeat=2)}
    rooms = sorted(project.rooms.values(), key=lambda room: -room.area)
    seats = [list(_seats(project, room)) for room in rooms]
    spare = {(f, edge): edge.rect.area for f in floors for edge in building.floors[f].cut.edges}
    least = math.inf

    def extend(placed, cost):
        nonlocal least
        if cost >= least - TOLERANCE:
            return
        if len(placed) == len(rooms):
            least = cost
            return
        group = rooms[len(placed)].group
        used = {site for name, site in placed if name == group}
        for floor, edge, place, area in seats[len(placed)]:
            corner_taken = place != edge.place and any(s == (floor, place) for _, s in placed)
            parted = project.group_named[group].one_floor and any(f != floor for f, _ in used)
            if corner_taken or parted or area > spare[floor, edge] + TOLERANCE:
                continue
            more = sum(metres[floor, f][place, p] for f, p in used) * ((floor, place) not in used)
            spare[floor, edge] -= area
            extend([*placed, (group, (floor, place))], cost + more)
            spare[floor, edge] += area

    extend([], 0.0)
    return least


def _seats(project, room):
    """Floor, edge, the place where the room counts, and the area that it takes of the edge."""
    for floor, geometry in enumerate(building_of(project).floors):
        if project.allows(room, project.floors[floor].name):
            for edge in geometry.cut.edges:
                corners = [joint.place for joint in edge.joints if joint]
                options = [(k, room.area - geometry.cut.places[k].capacity) for k in corners]
                if edge.daylight or not room.needs.daylight:
                    options.append((edge.place, room.area))
                for_a_door = edge.depth / 1000
                for place, area in options:
                    if area >= for_a_door or project.rules.grow_rooms:
                        yield floor, edge, place, max(area, for_a_door)


def assignment_cost(project, floors):
    """`floors` has one for each room. Infinite if that overfills a floor or breaks a rule."""
    loads, used = defaultdict(float), defaultdict(set)
    for room, floor in zip(project.rooms.values(), floors, strict=True):
        loads[floor] += room.area
        used[room.group].add(floor)
        if floor < 0 or not project.allows(room, project.floors[floor].name):
            return math.inf
    geometries, rules = building_of(project).floors, project.rules
    if any(load > geometries[floor].cut.capacity + TOLERANCE for floor, load in loads.items()):
        return math.inf
    if any(group.one_floor and len(used[group.name]) > 1 for group in project.groups):
        return math.inf
    return sum(
        rules.floor_distance * abs(a - b) ** rules.floor_distance_power
        for own in used.values()
        for a, b in combinations(own, 2)
    )


def least_assignment_cost(project):
    def all_that_fit(areas, spare):
        if not areas:
            yield ()
        for floor in range(len(spare) if areas else 0):
            if areas[0] <= spare[floor]:
                less = [*spare[:floor], spare[floor] - areas[0], *spare[floor + 1 :]]
                yield from ((floor, *rest) for rest in all_that_fit(areas[1:], less))

    capacities = [floor.cut.capacity for floor in building_of(project).floors]
    options = all_that_fit([room.area for room in project.rooms.values()], capacities)
    return min((assignment_cost(project, floors) for floors in options), default=math.inf)
