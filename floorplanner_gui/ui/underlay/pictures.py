"""A PNG, a JPEG or a page of a PDF. These are read off the GUI thread, as QImages."""

from contextlib import closing
from pathlib import Path
from threading import Lock

import numpy as np
from PySide6.QtCore import QBuffer, QByteArray, QRectF, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter

from ...drawing.theme import Theme
from ...files.limits import MEGABYTE, read_limited
from ...model import InputError

MAX_PICTURE_BYTES = 300 * MEGABYTE
MAX_PIXELS = 150_000_000
_KEPT_PIXELS, _PAGE_PIXELS = 36_000_000, 24_000_000
_SMALLEST_COPY = 600
_SMOOTH = Qt.AspectRatioMode.IgnoreAspectRatio, Qt.TransformationMode.SmoothTransformation
_PDFIUM = Lock()
"""It may not be used by two threads at once."""


class Picture:
    """Its coordinates are the file's pixels, or the page's points."""

    def __init__(self, image: QImage, width: float, height: float, pages: int = 1) -> None:
        self.bounds, self.ends = np.array([(0.0, 0.0), (width, height)]), np.zeros((0, 2, 2))
        self.pages = pages
        # QPainter drops thin lines when it shrinks a picture by more than half.
        self._copies = [image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)]
        while min((last := self._copies[-1]).width(), last.height()) > _SMALLEST_COPY:
            self._copies.append(last.scaled(last.size() / 2, *_SMOOTH))

    def paint(self, painter: QPainter, theme: Theme) -> None:
        width, height = self.bounds[1].tolist()
        ratio = painter.device().devicePixelRatioF()
        wanted = width * abs(painter.transform().determinant()) ** 0.5 * ratio
        image = next((c for c in reversed(self._copies) if c.width() >= wanted), self._copies[0])
        if theme.dark:
            image = image.copy()
            image.invertPixels()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.scale(1, -1)
        painter.drawImage(QRectF(0, -height, width, height), image)


def load_picture(path: Path) -> Picture:
    buffer = QBuffer()
    buffer.setData(QByteArray(read_limited(path, MAX_PICTURE_BYTES)))
    reader = QImageReader(buffer)
    reader.setAutoTransform(True)
    size = reader.size()
    if (pixels := size.width() * size.height()) > MAX_PIXELS:
        raise InputError(f"“{path.name}” has {pixels:,} pixels; the limit is {MAX_PIXELS:,}")
    shrink = min((_KEPT_PIXELS / max(pixels, 1)) ** 0.5, 1.0)
    if shrink < 1:
        reader.setScaledSize(size * shrink)
    QImageReader.setAllocationLimit(4 * MAX_PIXELS // MEGABYTE + 1)
    if (image := reader.read()).isNull():
        raise InputError(f"Cannot read “{path.name}”: it is damaged, or no PNG or JPEG picture")
    return Picture(image, image.width() / shrink, image.height() / shrink)


def load_page(path: Path, page: int) -> Picture:
    """`page` counts from 0."""
    import pypdfium2

    content = read_limited(path, MAX_PICTURE_BYTES)
    try:
        with _PDFIUM, closing(pypdfium2.PdfDocument(content)) as document:
            if page >= (pages := len(document)):
                raise InputError(f"“{path.name}” has no page {page + 1}")
            sheet = document[page]
            width, height = sheet.get_size()
            scale = min((_PAGE_PIXELS / (width * height)) ** 0.5, 16_000 / max(width, height))
            bitmap = sheet.render(scale=scale, force_bitmap_format=pypdfium2.raw.FPDFBitmap_BGRx)
            shape = bitmap.width, bitmap.height, bitmap.stride
            image = QImage(bitmap.buffer, *shape, QImage.Format.Format_RGB32).copy()
            bitmap.close()
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower()
        cause = "it is protected by a password" if locked else "it is damaged, or no PDF file"
        raise InputError(f"Cannot read “{path.name}”: {cause}") from error
    return Picture(image, width, height, pages)
