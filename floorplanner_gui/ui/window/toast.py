"""A message that floats over the canvas for as long as it takes to read."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QLabel

from ..canvas import Canvas
from ..canvas.options_bar import OptionsBar

_LEAST_MS, _MS_PER_LETTER, _MOST_MS = 2000, 60, 15_000
_WIDEST, _PADDING = 560, 40
_TOP, _UNDER_OPTIONS = 6, 52


class Toast(QLabel):
    """It goes early when the change that it reports is undone."""

    def __init__(self, over: Canvas) -> None:
        super().__init__(over)
        self._over = over
        self.setObjectName("toast")
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.hide)
        self._document = over.document
        self._about = self._document.project
        self._step = self._document.undo_stack.index()
        self._document.told.connect(self.tell)
        self._document.undo_stack.indexChanged.connect(self._follow_history)
        self.hide()
        over.installEventFilter(self)
        for options in over.findChildren(OptionsBar):
            options.installEventFilter(self)

    def tell(self, text: str) -> None:
        self._about = self._document.project
        self.setText(text)
        self._place()
        self.show()
        self.raise_()
        self._timer.start(min(_LEAST_MS + _MS_PER_LETTER * len(text), _MOST_MS))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Show):
            self._place()
        return False

    def _follow_history(self, step: int) -> None:
        undone, self._step = step < self._step, step
        # A message that came with the undo itself, as that solving has stopped, is still news.
        if undone and self._about is not self._document.project:
            self.hide()

    def _place(self) -> None:
        self.ensurePolished()
        wanted = self.fontMetrics().size(0, self.text()).width() + _PADDING
        width = min(wanted, _WIDEST, self._over.width() - _PADDING)
        top = _UNDER_OPTIONS if self._over.has_options else _TOP
        self.setGeometry((self._over.width() - width) // 2, top, width, self.heightForWidth(width))
