"""Paints one floor of the floors panel."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QPen, QPixmap
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from ...drawing.look import Look
from ...edit.building.floors import floors_sharing
from ..document import Document
from ..theme import current_theme, icon
from ..thumbnails import thumbnail

Index = QModelIndex | QPersistentModelIndex
_PICTURE_HEIGHT, _ICON = 52, 13


class FloorCards(QStyledItemDelegate):
    def __init__(self, document: Document, view: QWidget) -> None:
        super().__init__(view)
        self._document, self._view = document, view
        self._pictures: dict[str, tuple[object, QPixmap]] = {}

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(60, _PICTURE_HEIGHT + option.fontMetrics.height() + 20)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        project, floor, theme = self._document.project, index.data(), current_theme()
        if floor not in project.floor_index:
            return
        card = option.rect.adjusted(2, 2, -3, -3)
        current = floor == self._document.floor
        hovered = bool(option.state & QStyle.StateFlag.State_MouseOver)
        edge = option.palette.accent() if current or hovered else option.palette.mid()
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(edge, 2 if current else 1))
        painter.setBrush(theme.background)
        painter.drawRoundedRect(card.toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
        frame = QRect(card.left() + 6, card.top() + 6, card.width() - 12, _PICTURE_HEIGHT)
        painter.drawPixmap(frame.topLeft(), self._picture(floor, frame.size()))
        caption = QRect(
            frame.left(), frame.bottom() + 3, frame.width(), option.fontMetrics.height()
        )
        if len(floors_sharing(project, project.plan_of(floor).name)) > 1:
            link = icon("link-variant", option.palette.ColorRole.PlaceholderText)
            link.paint(painter, QRect(caption.right() - _ICON, caption.top() + 2, _ICON, _ICON))
            caption.adjust(0, 0, -_ICON - 2, 0)
        painter.setPen(option.palette.text().color())
        name = option.fontMetrics.elidedText(floor, Qt.TextElideMode.ElideMiddle, caption.width())
        painter.drawText(caption, Qt.AlignmentFlag.AlignVCenter, name)
        painter.restore()

    def _picture(self, floor: str, size: QSize) -> QPixmap:
        project, ratio = self._document.project, self._view.devicePixelRatioF()
        group = self._document.highlighted_group
        look = Look(current_theme(), highlighted_group=group, show_marks=False)
        content = project.plan_of(floor), project.layout.on(floor), project.groups, project.rules
        key = content, look, size, ratio
        if floor not in self._pictures or self._pictures[floor][0] != key:
            self._pictures[floor] = key, thumbnail(project, floor, look, size, ratio)
        return self._pictures[floor][1]
