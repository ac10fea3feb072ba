"""Draws out a DXF's blocks, so that only lines and labels are left."""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from ezdxf.lldxf.encoding import decode_dxf_unicode

from ...model import InputError
from .clipping import clip_of, clipped
from .drawing import LINE, Label, Lines
from .entities import chains_of, label_of
from .spaces import lengths_of

MAX_LINES = 5_000_000
MAX_BLOCK_COPIES = 1_000_000
_MOST_LABELS = 20_000
_DEEPEST_BLOCK = 50
_FARTHEST = 1e13
_NOTES = {"DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "LEADER", "MULTILEADER"}
_COMPOSED = {"MLINE", "ACAD_PROXY_ENTITY"}
_BY_BLOCK = 0
"""Layer "0": inside a block it takes the layer of the block's reference."""


class Content(NamedTuple):
    lines: Lines
    labels: tuple[Label, ...]


class _Heap:
    """The content of one block, or of the model space, as it is gathered."""

    def __init__(self) -> None:
        self.own: list[tuple[Any, ...]] = []
        self.references: list[tuple[Any, int, bool]] = []
        self.copies: list[Lines] = []
        self.labels: list[Label] = []
        self.rings = self.copied = 0

    def make_room(self, lines: int) -> None:
        if len(self.own) + self.copied + lines > MAX_LINES:
            raise InputError(f"with its blocks it has more than the limit of {MAX_LINES:,} lines")

    def content(self) -> Content:
        lines = np.concatenate([np.array(self.own, LINE), *self.copies])
        return Content(lines, tuple(self.labels[:_MOST_LABELS]))


class Flattener:
    def __init__(self, frozen: Iterable[str] = ()) -> None:
        """A block reference on one of the `frozen` layers hides all that it draws."""
        self.layer_names = ["0"]
        self._layers = {"0": _BY_BLOCK}
        self._blocks: dict[str, Content] = {}
        self._open: list[str] = []
        self._missing: set[str] = set()
        self._unread = self._copies = self._held = 0
        self._clipped: set[str] = set()
        self._frozen = set(map(self.layer, frozen)) - {_BY_BLOCK}

    @property
    def warnings(self) -> list[str]:
        found = []
        if self._missing:
            names = ", ".join(sorted(self._missing)[:5])
            found.append(f"The drawing refers to others that are not in it ({names}); bind them.")
        if self._clipped:
            names = ", ".join(sorted(self._clipped)[:5])
            found.append(f"Of clipped blocks ({names}), only what is inside the clip was read.")
        if self._unread:
            found.append(f"Objects that could not be read were left out: {self._unread:,}.")
        return found

    def layer(self, name: str) -> int:
        index = self._layers.setdefault(name.casefold(), len(self.layer_names))
        if index == len(self.layer_names):
            self.layer_names.append(decode_dxf_unicode(name))
        return index

    def flatten(self, entities: Iterable[Any]) -> Content:
        heap = _Heap()
        for entity in entities:
            self._attempt(self._add, heap, entity, False)
        # Blocks are drawn out last, once it is known that they fit.
        for reference in heap.references:
            self._attempt(self._copy_block, heap, *reference)
        lines, labels = heap.content()
        sound = (np.abs(lines["ends"]) < _FARTHEST).all(axis=(1, 2))
        self._unread += int((~sound).sum())
        return Content(lines if sound.all() else lines[sound], labels)

    def _attempt(self, step: Callable[..., None], *arguments: object) -> None:
        try:
            step(*arguments)
        except (InputError, MemoryError):
            raise
        except Exception:  # One malformed spline must not cost the whole drawing.
            self._unread += 1

    def _add(self, heap: _Heap, entity: Any, note: bool) -> None:
        kind = entity.dxftype()
        if not entity.dxf.is_supported("layer") or entity.dxf.invisible:
            return
        layer = self.layer(entity.dxf.layer)
        if kind == "INSERT":
            self._add_block(heap, entity, layer, note)
        elif kind in _NOTES or kind in _COMPOSED:
            for part in entity.virtual_entities():
                part.dxf.layer = entity.dxf.layer
                self._add(heap, part, kind in _NOTES)
        elif label := label_of(entity, layer):
            heap.labels.append(label._replace(note=note))
        else:
            for points, curved, width, filled in chains_of(entity):
                heap.make_room(len(curved))
                closed = len(points) > 3 and points[0] == points[-1]
                heap.rings += closed
                heap.own += [
                    (ends, layer, layer, heap.rings * closed, bent, note, width, filled, False)
                    for ends, bent in zip(pairwise(points), curved, strict=True)
                    if ends[0] != ends[1]
                ]

    def _add_block(self, heap: _Heap, reference: Any, layer: int, note: bool) -> None:
        lines = self._block(reference).lines
        self._copies += reference.mcount
        if self._copies > MAX_BLOCK_COPIES:
            raise InputError(f"it has more than the limit of {MAX_BLOCK_COPIES:,} block references")
        heap.make_room(len(lines) * reference.mcount)
        for attribute in reference.attribs:
            if not attribute.is_invisible:
                self._add(heap, attribute, note)
        heap.copied += len(lines) * reference.mcount
        heap.references.append((reference, layer, note))

    def _copy_block(self, heap: _Heap, reference: Any, layer: int, note: bool) -> None:
        lines, labels = self._blocks[reference.dxf.name]
        if len(lines) and (clip := clip_of(reference)) is not None:
            self._clipped.add(reference.dxf.name)
            lines = clipped(lines, clip)
            labels = tuple(label for label in labels if shapely.intersects_xy(clip, *label[:2]))
        is_frozen, is_wide = layer in self._frozen, lines["width"] > 0
        for single in reference.multi_insert() if reference.mcount > 1 else [reference]:
            matrix = np.array(list(single.matrix44().rows()))
            turn, shift = matrix[:2, :2], matrix[3, :2]
            copy = lines.copy()
            with np.errstate(all="ignore"):
                copy["ends"] = lines["ends"] @ turn + shift
                if is_wide.any():
                    # A band's area grows by the determinant, however the block is stretched.
                    stretch = lengths_of(copy["ends"][is_wide]) / lengths_of(lines["ends"][is_wide])
                    copy["width"][is_wide] *= abs(np.linalg.det(turn)) / stretch
            copy["frozen"] |= is_frozen
            copy["layer"][lines["layer"] == _BY_BLOCK] = copy["host"] = layer
            copy["ring"][lines["ring"] > 0] += heap.rings
            copy["note"] |= note
            heap.copies.append(copy)
            heap.rings += int(lines["ring"].max(initial=0))
            scale, degrees = math.hypot(*turn[1]), math.degrees(math.atan2(-turn[1, 0], turn[1, 1]))
            for label in labels if len(heap.labels) < _MOST_LABELS and not is_frozen else ():
                x, y = (np.array(label[:2]) @ turn + shift).tolist()
                changes = label.height * scale, label.degrees + degrees, label.layer or layer
                heap.labels.append(
                    Label(x, y, label.text, *changes, label.across, label.up, label.note or note)
                )

    def _block(self, reference: Any) -> Content:
        name, block = reference.dxf.name, reference.block()
        if name in self._open or len(self._open) > _DEEPEST_BLOCK:
            raise InputError(f"the block “{name}” contains itself, or is nested too deeply")
        if name not in self._blocks:
            if block is None or (block.block.is_xref and not len(block)):
                self._missing.add(name)
            self._open.append(name)
            self._blocks[name] = self.flatten(block or ())
            self._open.pop()
            self._held += len(self._blocks[name].lines)
            if self._held > MAX_LINES:
                raise InputError(f"its blocks have more than the limit of {MAX_LINES:,} lines")
        return self._blocks[name]
