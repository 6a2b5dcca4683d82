"""A window on the manual that comes with the plugin, so that Help needs no network."""

import re
import shutil
from pathlib import Path
from typing import Any, Iterator

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import (QDesktopServices, QImageReader, QTextDocument, QTextFrameFormat,
                             QTextTable)
from qgis.PyQt.QtWidgets import (QAction, QHBoxLayout, QListWidget, QListWidgetItem, QTextBrowser,
                                 QWidget)

PAGES = Path(__file__).parent / "manual"
FIRST = "recipes.md"
SCHEME = "tinsmith"
PICTURE_WIDTH = 720


def text_of(page: str) -> str:
    return (PAGES / page).read_text(encoding="utf-8")


def page_names() -> list[str]:
    """In the order of the README's table of contents."""
    contents = text_of("../README.md").partition("\n## Manual")[2]
    return list(dict.fromkeys(re.findall(r"\(docs/([\w-]+\.md)\)", contents)))


def installed_program() -> str:
    """What takes the place of the checkout's script in the commands."""
    for name in "qgis_process-qgis-ltr", "qgis_process-qgis", "qgis_process":
        if path := shutil.which(name):
            # Debian 12's wrapper is broken.
            return f"{name}.bin" if shutil.which(f"{path}.bin") else name
    return "qgis_process"


def place_of(algorithm: str) -> str:
    """Where the manual's table of algorithms leads for this id."""
    row = re.search(rf"^\| `{re.escape(algorithm)}` \|.*?\]\((.*?)\)", text_of("toolbox.md"), re.M)
    return row[1] if row else "parameters.md"


def anchor_of(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def blocks_of(document: QTextDocument) -> Iterator[Any]:
    return map(document.findBlockByNumber, range(document.blockCount()))


class Page(QTextBrowser):
    def loadResource(self, kind: int, url: QUrl) -> Any:
        """Qt would draw a picture at its full size."""
        picture = QImageReader(str(PAGES / url.path())).read()
        if picture.width() <= PICTURE_WIDTH:
            return picture
        ratio = self.devicePixelRatioF()
        picture = picture.scaledToWidth(round(PICTURE_WIDTH * ratio),
                                        Qt.TransformationMode.SmoothTransformation)
        picture.setDevicePixelRatio(ratio)
        return picture

    def display(self, markdown: str, anchor: str) -> None:
        self.setMarkdown(markdown)
        self.document().setDocumentMargin(16)
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                look = table.format()
                look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                look.setBorderBrush(self.palette().mid())
                look.setBorderCollapse(True)
                look.setCellPadding(4)
                look.setBottomMargin(12)
                table.setFormat(look)
        top = 0.0
        for block in blocks_of(self.document()):
            if block.blockFormat().headingLevel():
                cursor, look = self.textCursor(), block.blockFormat()
                look.setTopMargin(16)
                look.setBottomMargin(6)
                cursor.setPosition(block.position())
                cursor.setBlockFormat(look)
                # Qt gives the headings of Markdown no anchors.
                if not top and anchor_of(block.text()) == anchor:
                    top = self.document().documentLayout().blockBoundingRect(block).top()
        self.document().size()  # Ends the layout, on which the range of the scroll bar depends.
        self.verticalScrollBar().setValue(int(top))


class Manual(QWidget):
    """Opens for tinsmith:PAGE.md#ANCHOR, and for the id of an algorithm."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setObjectName("TinsmithManual")
        self.setWindowTitle(QCoreApplication.translate("Loader", "Tinsmith Manual"))
        self.resize(1020, 720)
        self.action = QAction(self.windowTitle(), self)
        self.action.triggered.connect(lambda: self.follow(QUrl(FIRST)))

        self.contents, self.page, self.name = QListWidget(), Page(), FIRST
        self.contents.setFixedWidth(220)
        self.contents.currentItemChanged.connect(
            lambda item: self.follow(QUrl(item.data(Qt.ItemDataRole.UserRole))))
        self.page.setOpenLinks(False)
        self.page.anchorClicked.connect(self.follow)
        row = QHBoxLayout(self)
        row.addWidget(self.contents)
        row.addWidget(self.page)
        self.items: dict[str, QListWidgetItem] = {}
        for name in page_names():
            title = text_of(name).partition("\n")[0].lstrip("# ").replace("`", "")
            self.items[name] = QListWidgetItem(title, self.contents)
            self.items[name].setData(Qt.ItemDataRole.UserRole, name)
        QDesktopServices.setUrlHandler(SCHEME, self, "follow")

    def remove(self) -> None:
        QDesktopServices.unsetUrlHandler(SCHEME)
        sip.delete(self)

    @pyqtSlot(QUrl)
    def follow(self, url: QUrl) -> None:
        if url.scheme() in ("http", "https"):
            QDesktopServices.openUrl(url)
            return
        if url.scheme() == SCHEME and not url.path().endswith(".md"):
            url = QUrl(place_of(url.toString()))
        name = url.path() or self.name
        # A link to a file of the sources leads nowhere.
        if name not in self.items:
            return
        self.name = name
        self.contents.blockSignals(True)
        self.contents.setCurrentItem(self.items[name])
        self.contents.blockSignals(False)
        self.show()
        self.raise_()
        self.activateWindow()
        markdown = text_of(name).replace("scripts/qgis-process run", f"{installed_program()} run")
        self.page.display(markdown, url.fragment())
