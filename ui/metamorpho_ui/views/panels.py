"""Pages under tabs that wrap into rows. Qt's own tab bar scrolls, and so hides tabs and the counts on them."""

from math import ceil

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractButton, QGridLayout, QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from metamorpho_ui.i18n import tr
from metamorpho_ui.views.colours import wash

_PADDING_PX = 10
_ARROWS: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}


class Panels(QWidget):
    """Has the methods of `QTabWidget` that the workbench needs."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.tabs: list[_Tab] = []
        self._columns = 0
        self._bar = QWidget(self)
        self._bar.setAccessibleName(tr("Panel tabs"))
        self._grid = QGridLayout(self._bar)
        self._pages = QStackedWidget(self)
        layout = QVBoxLayout(self)
        layout.addWidget(self._bar)
        layout.addWidget(self._pages, stretch=1)
        for each in (layout, self._grid):
            each.setContentsMargins(0, 0, 0, 0)
            each.setSpacing(0)

    def addTab(self, page: QWidget, title: str) -> None:
        tab = _Tab(self, len(self.tabs))
        tab.setText(title)
        self._grid.addWidget(tab)
        self.tabs.append(tab)
        self._pages.addWidget(page)
        self._columns = 0
        self._arrange()
        self.setCurrentIndex(self.currentIndex())

    def tabBar(self) -> QWidget:
        return self._bar

    def count(self) -> int:
        return len(self.tabs)

    def indexOf(self, page: QWidget) -> int:
        return self._pages.indexOf(page)

    def tabText(self, index: int) -> str:
        return self.tabs[index].text()

    def setTabText(self, index: int, title: str) -> None:
        self.tabs[index].setText(title)

    def currentIndex(self) -> int:
        return self._pages.currentIndex()

    def currentWidget(self) -> QWidget | None:
        return self._pages.currentWidget()

    def setCurrentWidget(self, page: QWidget) -> None:
        self.setCurrentIndex(self.indexOf(page))

    def setCurrentIndex(self, index: int) -> None:
        focused = any(tab.hasFocus() for tab in self.tabs)
        self._pages.setCurrentIndex(index)
        for number, tab in enumerate(self.tabs):
            tab.setChecked(number == index)
            tab.setFocusPolicy(Qt.FocusPolicy.TabFocus if number == index else Qt.FocusPolicy.NoFocus)
        self._bar.setFocusProxy(self.tabs[index])
        if focused:
            self.tabs[index].setFocus()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """Leaves room for a count on each tab, so that the rows stay as they are from segment to segment."""
        if not self.tabs:
            return
        advance = self.fontMetrics().horizontalAdvance
        widest = max(advance(tab.text().partition(" (")[0]) for tab in self.tabs) + advance(" (9)")
        rows = ceil(len(self.tabs) / max(self.width() // widest, 1))
        if (columns := ceil(len(self.tabs) / rows)) != self._columns:
            self._columns = columns
            for number, tab in enumerate(self.tabs):
                self._grid.removeWidget(tab)
                self._grid.addWidget(tab, *divmod(number, columns))
                self._grid.setColumnStretch(number, int(number < columns))


class _Tab(QAbstractButton):
    def __init__(self, panels: Panels, index: int) -> None:
        super().__init__(panels)
        self._panels, self._index = panels, index
        self.setCheckable(True)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(self.fontMetrics().height() + _PADDING_PX)
        self.clicked.connect(self._choose)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := _ARROWS.get(event.key()):
            self._panels.setCurrentIndex((self._index + step) % self._panels.count())
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, area = self.palette(), self.rect()
        with QPainter(self) as painter:
            if self.isChecked():
                painter.fillRect(area, wash("blue", palette, 0.16))
            line = 2 if self.isChecked() else 1
            colour = palette.highlight() if self.isChecked() else palette.mid()
            painter.fillRect(0, area.height() - line, area.width(), line, colour)
            painter.setPen(palette.windowText().color())
            title = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideMiddle, area.width())
            painter.drawText(area, Qt.AlignmentFlag.AlignCenter, title)
            if self.hasFocus():
                painter.setPen(palette.highlight().color())
                painter.drawRect(area.adjusted(0, 0, -1, -1))

    def _choose(self) -> None:
        self._panels.setCurrentIndex(self._index)
