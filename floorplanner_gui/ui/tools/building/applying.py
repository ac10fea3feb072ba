"""The one way in which the drawing tools change the document."""

from ....edit.building.imperial_rounding import settled
from ....edit.building.shapes import Shape, items_of
from ....edit.building.windows import facade_walls
from ....files.limits import check_limits
from ....model import Project
from ...document import Document


def apply_drawn(document: Document, text: str, changed: Project, merge: object = None) -> None:
    """Make it an undo step, and tell of the windows and columns that went with a piece of facade.

    A project that is too large raises an InputError.
    """
    before, floor = document.project, document.floor
    changed = settled(before, changed, floor, document.units)
    check_limits(changed)
    # A message replaces the one before it, so what the document says of the rooms is said again.
    news: list[str] = []
    listening = document.told.connect(lambda said: news.append(said))
    document.apply(text, changed, merge)
    document.told.disconnect(listening)
    old, new = before.plan_of(floor), document.project.plan_of(floor)
    lost = [
        f"{count} {shape.noun if count == 1 else shape.plural}"
        for shape in (Shape("window"), Shape("column"))
        if (count := len(items_of(old, shape.kind)) - len(items_of(new, shape.kind))) > 0
    ]
    if lost and facade_walls(old) != facade_walls(new):
        loss = f"The new facade has no place for {' and '.join(lost)}."
        document.told.emit(" ".join([*news, loss]))
