"""A PDF that is filled page by page, so that a long one takes no more memory for each page than a short one."""

from collections.abc import Callable
from io import BytesIO

from reportlab.lib.pagesizes import A4, LETTER, landscape
from reportlab.platypus import Flowable, Frame, KeepInFrame

from valveflow.reports.chart import MUTED
from valveflow.reports.lettering import REGULAR
from valveflow.reports.typesetting import MARGIN, REPORTLAB_LOCK, new_canvas, text

Story = Callable[[float], list[Flowable]]
"""Sets the parts of a letter or a sheet for a width in points."""

_PAPERS = {"A4": A4, "Letter": LETTER}
_SMALLEST_SCALE = 0.7


class NeedsRoom(Flowable):
    """Takes no room, but goes to the next page unless this much is left. It keeps a heading with its text."""

    def __init__(self, room: float) -> None:
        super().__init__()
        self.room = room

    def wrap(self, width: float, left: float) -> tuple[float, float]:
        return 0, self.room if left < self.room else 0

    def draw(self) -> None:
        pass


class Document:
    """One PDF. `proceed` is called before each page, and may stop the work."""

    def __init__(self, title: str, paper: str, footer: str, proceed: Callable[[], None] = lambda: None) -> None:
        self._buffer = BytesIO()
        with REPORTLAB_LOCK:
            self._canvas = new_canvas(self._buffer, title)
        self._paper, self._footer, self._proceed = _PAPERS[paper], footer, proceed

    def add(self, bookmark: str, story: Story, *, least_width: float = 0, one_page: bool = False) -> None:
        """Starts a page, and fills as many as the story needs.

        It is set smaller to give it `least_width`, and with `one_page` to keep it on one while it stays legible.
        """
        page = landscape(self._paper) if least_width * _SMALLEST_SCALE > self._paper[0] else self._paper
        width, height = page[0] - 2 * MARGIN, page[1] - 2 * MARGIN
        scale = width / max(width, least_width)
        with REPORTLAB_LOCK:
            scale, parts = self._fitted(story, scale, width, height) if one_page else (scale, story(width / scale))
            key = str(self._canvas.getPageNumber())
            self._canvas.setPageSize(page)
            self._canvas.bookmarkPage(key)
            self._canvas.addOutlineEntry(" ".join(bookmark.split()), key)
        while parts:
            self._proceed()
            with REPORTLAB_LOCK:
                self._foot(page[0])
                self._canvas.translate(MARGIN, MARGIN)
                self._canvas.scale(scale, scale)
                self._fill(parts, width / scale, height / scale)
                self._canvas.showPage()

    def _fitted(self, story: Story, largest: float, width: float, height: float) -> tuple[float, list[Flowable]]:
        """The scale at which the story fits one page, and its parts; or the largest, if none that is legible does."""
        scale, least = largest, min(largest, _SMALLEST_SCALE)
        while True:
            parts = story(width / scale)
            needed = scale * sum(part.wrapOn(self._canvas, width / scale, 1e6)[1] for part in parts)
            if needed < height:
                return scale, parts
            if scale == least:
                return largest, story(width / largest)
            scale = max(least, 0.99 * scale * height / needed)

    def _fill(self, parts: list[Flowable], width: float, height: float) -> None:
        """Draws and takes from `parts` as much as fits the page."""
        frame, is_empty = Frame(0, 0, width, height, 0, 0, 0, 0), True
        while parts:
            if frame.add(parts[0], self._canvas, trySplit=1):
                del parts[0]
                is_empty = False
            elif len(pieces := frame.split(parts[0], self._canvas)) > 1:
                parts[:1] = pieces
            elif is_empty:  # too tall for any page, and it cannot be parted
                parts[0] = KeepInFrame(width, height - 1, [parts[0]], mode="shrink")
            else:
                return

    def _foot(self, page_width: float) -> None:
        canvas, right = self._canvas, page_width - MARGIN - 14
        footer = text(self._footer, 6, MUTED)
        footer.drawOn(canvas, MARGIN, MARGIN - 9 - footer.wrapOn(canvas, right - MARGIN - 50, MARGIN)[1])
        canvas.saveState()
        canvas.setFont(REGULAR, 6)
        canvas.setFillColor(MUTED)
        canvas.translate(right, MARGIN - 15)
        canvas.drawRightString(0, 0, f"Page {canvas.getPageNumber()} of ")
        canvas.doForm("pages")  # their number is known last
        canvas.restoreState()

    def finish(self) -> bytes:
        """The file's bytes."""
        with REPORTLAB_LOCK:
            self._canvas.beginForm("pages", 0, -5)
            self._canvas.setFont(REGULAR, 6)
            self._canvas.drawString(0, 0, str(self._canvas.getPageNumber() - 1))
            self._canvas.endForm()
            self._canvas.save()
        return self._buffer.getvalue()
