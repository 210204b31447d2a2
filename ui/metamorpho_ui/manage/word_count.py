"""The project's word count by match band, with its rates, its chart and its export."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QVBoxLayout
from shiboken6 import isValid

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.word_count import rates_of, set_rates
from metamorpho_tm.wordcount.report import COMPOSITES_NOTE, DEFAULT_RATES, Band, Rates, WordCount
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.chart import BarChart
from metamorpho_ui.manage.count_table import RATE_COLUMN, CountTable
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.widgets import Table, ask_where_to_write, button, choices
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_HINT = tr("Type over a rate to change it; the project keeps it. {note}").format(note=tr_message(COMPOSITES_NOTE))


class WordCountDialog(QDialog):
    """The bands come first. Composites take far longer, so a second count brings their line."""

    def __init__(self, window: "MainWindow") -> None:
        self._rates = rates_of(window.current.project)
        super().__init__(window.current, Qt.WindowType.Window)
        self._window, self._workspace = window, window.current
        self.count: WordCount | None = None
        self.setWindowTitle(tr("Word Count"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.document = choices(tr("Document"), {}, self)
        self.model = CountTable(self)
        self.table = Table(tr("Word count"), self.model, range(1, self.model.columnCount()), self)
        self.chart = BarChart(tr("Words by band"), self)
        self.bar = JobBar(self._workspace.memory, self)
        self.export_html = button(tr("Export &HTML…"), partial(self._export, "html", tr("Web pages (*.html)")), self)
        self.export_xlsx = button(tr("Export &XLSX…"), partial(self._export, "xlsx", tr("Workbooks (*.xlsx)")), self)
        self._lay_out()
        self.document.activated.connect(self._show_table)
        self.model.rate_entered.connect(lambda band, rate: self._set_rates({**self._rates, Band(band): rate}))
        self.model.refused.connect(self.bar.warn)
        self.finished.connect(self.bar.cancel)
        self._start(composites=False)

    @classmethod
    def open_on(cls, window: "MainWindow") -> None:
        """An open one holds an older count, so it makes way."""
        for older in window.current.findChildren(cls):
            older.reject()
        dialog = cls(window)
        dialog.show()
        dialog.activateWindow()

    def _lay_out(self) -> None:
        self.table.setSelectionBehavior(Table.SelectionBehavior.SelectItems)
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.table.setMinimumSize(720, (len(Band) + 3) * self.table.verticalHeader().defaultSectionSize() + 8)
        self.document.setMinimumWidth(260)
        middle, actions = QHBoxLayout(), QHBoxLayout()
        middle.addWidget(self.table, stretch=2)
        middle.addWidget(self.chart, stretch=1)
        for action in (self.export_html, self.export_xlsx):
            action.setEnabled(False)
            actions.addWidget(action)
        actions.addWidget(button(tr("&Default Rates"), lambda: self._set_rates(DEFAULT_RATES), self))
        actions.addStretch()
        actions.addWidget(button(tr("Close"), self.reject, self))
        layout = QVBoxLayout(self)
        layout.addWidget(self.document, alignment=Qt.AlignmentFlag.AlignLeft)
        layout.addLayout(middle, stretch=1)
        layout.addWidget(plain_label(_HINT, self, wrap=True))
        layout.addWidget(self.bar)
        layout.addLayout(actions)
        self.resize(1100, self.sizeHint().height())
        self.table.setFocus()

    def _start(self, *, composites: bool) -> None:
        task = partial(tasks.count_words, self._workspace.project.path, composites)
        self.bar.run(tr("Trying composites") if composites else tr("Counting words"), task, self._show)

    def _show(self, count: WordCount) -> None:
        first, self.count = self.count is None, count
        chosen = max(self.document.currentIndex(), 0)
        self.document.clear()
        whole, *documents = (table.title for table in count.tables(self._rates))
        self.document.addItems([tr("All documents") if documents else whole, *documents])
        self.document.setCurrentIndex(min(chosen, self.document.count() - 1))
        self._show_table()
        self.bar.tell(" ".join(map(tr_message, count.notices)))
        if first and self.isVisible():
            self.table.setCurrentIndex(self.model.index(0, RATE_COLUMN))
            self.export_html.setEnabled(True)
            self.export_xlsx.setEnabled(True)
            self._start(composites=True)

    def _show_table(self) -> None:
        if self.count:
            table = self.count.tables(self._rates)[self.document.currentIndex()]
            self.model.show_count(table)
            self.chart.show_bars([(tr_message(line.label), line.tally.words) for line in table.bands.values()])

    def _set_rates(self, rates: Rates) -> None:
        self._rates = rates
        self._show_table()
        try:
            set_rates(self._workspace.project, rates)
            self.bar.tell("")
        except MetaMorphoError as error:
            self.bar.warn(tr("The rates are not saved. {problem}").format(problem=tr_message(str(error))))

    def _export(self, suffix: str, kind: str) -> None:
        def write(out: Path) -> None:
            assert self.count
            # On the look-up worker, since the other may be trying composites for minutes.
            self._workspace.memory.ask(
                partial(tasks.export_count, self.count, dict(self._rates), out),
                lambda _: self._tell(tr("Wrote {file}.").format(file=out), False),
                lambda failure: self._tell(tr_message(failure.message), True),
            )

        name = tr("{project} word count.{suffix}").format(project=self._workspace.project.path.stem, suffix=suffix)
        ask_where_to_write(self._window, self, name, kind, write, self.bar.warn)

    def _tell(self, text: str, warning: bool) -> None:
        """In the main window, if this one was closed meanwhile."""
        place = self.bar if isValid(self) and self.isVisible() else self._window.notice
        (place.warn if warning else place.tell)(text)
