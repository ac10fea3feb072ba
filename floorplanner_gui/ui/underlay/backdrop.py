"""Loads the files that plans name as underlays, and hands them to the canvas."""

from functools import lru_cache, partial
from pathlib import Path

import numpy as np
from PySide6.QtGui import QPainter

from ...drawing.theme import Theme
from ...edit.building.frames import to_plan
from ...edit.building.underlays import is_drawing
from ...geometry.polygons import Ints
from ...model import Frame, InputError, Plan, Underlay
from ..background import run_in_background
from ..canvas import Canvas
from ..canvas.backdrop import Backdrop, Traced
from ..workspace import Workspace
from .pictures import load_page, load_picture
from .source import Source, extent_of, transform_of

_KEPT_SOURCES = 4
_MOST_SNAP_LINES = 200_000
_Key = tuple[str, int]


def load_source(path: Path, page: int = 0) -> Source:
    if is_drawing(path.name):
        from ...files.cad import load_drawing
        from .line_art import LineArt

        return LineArt(load_drawing(path))
    return load_page(path, page) if path.suffix.lower() == ".pdf" else load_picture(path)


class Underlays(Backdrop):
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._sources: dict[_Key, Source] = {}
        self._stamps: dict[_Key, int | None] = {}
        self._tried: set[_Key] = set()
        """Loading, or failed."""

    def source(self, underlay: Underlay | None) -> Source | None:
        """None while it loads, which begins with the first call."""
        if underlay is None:
            return None
        key = underlay.path, underlay.page
        if key not in self._sources and key not in self._tried:
            self._tried.add(key)
            load = partial(load_source, Path(underlay.path), underlay.page)
            run_in_background(self._workspace, load, partial(self._arrived, key), self._failed)
        return self._sources.get(key)

    def keep(self, path: str, page: int, source: Source) -> None:
        self._sources.pop((path, page), None)
        self._sources[path, page], self._stamps[path, page] = source, _stamp(path)
        self._tried.discard((path, page))
        while len(self._sources) > _KEPT_SOURCES:
            del self._sources[next(iter(self._sources))]

    def forget_stale(self) -> None:
        """Files that changed on disk, or failed to load, are read anew when next shown."""
        fresh = (key for key in self._sources if self._stamps[key] == _stamp(key[0]))
        self._sources = {key: self._sources[key] for key in fresh}
        self._tried.clear()

    def picture(self, plan: Plan, theme: Theme) -> Traced | None:
        underlay = plan.underlay
        if not (underlay and underlay.visible and (source := self.source(underlay))):
            return None

        def paint(painter: QPainter) -> None:
            painter.setOpacity(underlay.opacity)
            painter.setTransform(transform_of(underlay.frame), combine=True)
            source.paint(painter, theme)

        return Traced((underlay, id(source), theme), extent_of(source, underlay.frame), paint)

    def lines(self, plan: Plan) -> Ints:
        underlay = plan.underlay
        if underlay and underlay.visible and (source := self.source(underlay)) and len(source.ends):
            return _snap_lines(source, underlay.frame)
        return super().lines(plan)

    def _arrived(self, key: _Key, source: Source) -> None:
        self.keep(*key, source)
        self._workspace.canvas.set_view()
        self._workspace.actions_changed.emit()

    def _failed(self, error: BaseException) -> None:
        if not isinstance(error, InputError):
            raise error
        text = f"The underlay is not shown. {error}. Choose it again under Draw, Underlay."
        self._workspace.document.told.emit(text)


def underlays_of(canvas: Canvas) -> Underlays:
    assert isinstance(canvas.backdrop, Underlays)
    return canvas.backdrop


def _stamp(path: str) -> int | None:
    try:
        return Path(path).stat().st_mtime_ns
    except OSError:
        return None


@lru_cache(maxsize=1)
def _snap_lines(source: Source, frame: Frame) -> Ints:
    """Lines along the plan's axes, and the two ends of each other line."""
    ends = to_plan(frame, source.ends[:_MOST_SNAP_LINES])
    low, high = ends.min(axis=1), ends.max(axis=1)
    level = high - low <= np.maximum((high - low).max(axis=1, keepdims=True) / 2000, 1)
    middle, square = (low + high) / 2, level.any(axis=1)
    lines = np.hstack([np.where(level, middle, low), np.where(level, middle, high)])[square]
    points = np.tile(ends[~square].reshape(-1, 2), 2)
    return np.round(np.vstack([lines, points])).astype(np.int64)
