"""The kinds of move. Each only changes the trees and flags what it changed; the run decides."""

from ..compiled import Array, below, internal, uniform
from .records import (
    ALIGN,
    CARVE,
    CEDE,
    CLOSED,
    DROP,
    EVEN,
    EXCHANGE,
    NONE,
    OTHER_DOOR,
    REFLECT,
    RELOCATE,
    SHIFT,
    SPARE,
    SWAP,
    TRAY,
    TURN,
)
from .relocating import exchange, lift, relocate, swap
from .reshaping import add_spare, cede, drop, rearrange, shift_cut
from .state import TreeState, edit_room
from .targets import any_leaf, is_promising, target_for


@internal
def propose(state: TreeState, kind: int, room: Array) -> None:
    """Leaves the trees as they are if that kind of move makes no sense for the room."""
    work, dice = state.work[0], state.dice
    work.levels = (0, 0, 1, 1, 2, 9)[below(dice, 6)]
    work.direction, work.victim = 2 * below(dice, 2) - 1, uniform(dice)
    work.annexes_yield = below(dice, 3) == 0
    if room.leaf == NONE and kind > CARVE:
        kind = RELOCATE
    if kind <= CARVE:
        target = target_for(state, room, kind)
        if target == NONE or not is_promising(state, room, target, kind):
            return
        if kind == SWAP:
            swap(state, room, target)
        elif kind == EXCHANGE and room.leaf != NONE:
            exchange(state, room, target)
        else:
            relocate(state, room, target, kind == CARVE)
        return
    leaf = any_leaf(state, room)
    if kind in (TURN, REFLECT, EVEN):
        rearrange(state, leaf, kind)
    elif kind in (SHIFT, ALIGN):
        shift_cut(state, leaf, kind == ALIGN)
    elif kind == CEDE:
        cede(state, leaf)
    elif kind == DROP:
        drop(state, leaf)
    elif kind == SPARE:
        add_spare(state, leaf)
    elif kind == OTHER_DOOR and room.has_open_mates and room.kind == CLOSED:
        edit_room(state, room.index).prefers_host = not room.prefers_host
    elif kind == TRAY:
        lift(state, room)
