"""Writing tables on the sheets of a workbook, from the top down."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import chain
from typing import Any

from schemas.flat import Column, Figures, Holds
from schemas.notes import Message
from schemas.units import unit_of

WORDS = {
    "pass": Message("pass", "verificato"),
    "fail": Message("FAIL", "NON VERIFICATO"),
    "steel_strain": Message("steel strain", "acciaio"),
    "concrete_strain": Message("concrete strain", "calcestruzzo"),
    "moment_drop": Message("moment drop", "caduta del momento"),
    "axial_capacity": Message("axial capacity", "capacità assiale"),
    "no_loads": Message("no loads", "nessun carico"),
    "true": Message("yes", "sì"),
    "false": Message("no", "no"),
}
HEADING = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#27384A"}
VERDICTS: dict[str, dict[str, object]] = {
    "pass": {"font_color": "#14532D", "bg_color": "#D5F0DC"},
    "fail": {"font_color": "#8B1010", "bg_color": "#FBD5D5", "bold": True},
}
TEXT = {"num_format": "@", "align": "left", "indent": 1}
"""An id stays text even when its cell is edited."""
WIDEST = 48


class Book:
    """`workbook` keeps one row in memory, so no row can be gone back to."""

    def __init__(self, workbook: Any, lang: str) -> None:
        self._workbook, self.lang = workbook, lang
        self._style = cache(lambda **properties: workbook.add_format(properties))

    def say(self, message: Message) -> str:
        return str(getattr(message, self.lang))

    def add_table(self, name: Message, chunks: Iterable[Sequence[Column]], frozen: int) -> None:
        """One row of headings with filters. The first `frozen` columns stay in view.

        A later chunk may leave out the last columns.
        """
        sheet, rest = self._sheet(name), iter(chunks)
        first = next(rest)
        heading = self._style(**HEADING, text_wrap=True, align="center", valign="top")
        sheet.set_row(0, 62)
        for place, column in enumerate(first):
            sheet.write_string(0, place, self._title(column), heading)
        widths, row = [_longest_word(self._title(column)) for column in first], 0
        for columns in chain([first], rest):
            widths[: len(columns)] = map(max, widths, map(self._width, columns))
            row = self._write_rows(sheet, row, columns)
        for place, width in enumerate(widths):
            sheet.set_column(place, place, min(width + 3, WIDEST))
        sheet.autofilter(0, 0, row, len(first) - 1)
        sheet.freeze_panes(1, frozen)
        sheet.repeat_rows(0)
        sheet.repeat_columns(0, frozen - 1)

    def add_lists(self, name: Message, lists: dict[Message, list[tuple[str, str]]]) -> None:
        """Titled lists of terms, each with its text. An empty list is left out."""
        sheet, row, width = self._sheet(name), 0, 110
        sheet.set_column(0, 0, 32)
        sheet.set_column(1, 1, width)
        sheet.fit_to_pages(1, 0)
        plain = self._style(text_wrap=True, valign="top", align="left")
        for title, entries in lists.items():
            if entries:
                sheet.write_row(row, 0, [self.say(title), ""], self._style(**HEADING))
                for line, entry in enumerate(entries, row + 1):
                    for place, text in enumerate(entry):
                        _write_text(sheet, line, place, text, plain)
                row += len(entries) + 2

    def _sheet(self, name: Message) -> Any:
        sheet = self._workbook.add_worksheet(self.say(name))
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def _title(self, column: Column) -> str:
        unit = unit_of(column.name) if isinstance(column, Figures) else None
        return self.say(column.title) + (f" [{unit}]" if unit else "")

    def _width(self, column: Column) -> int:
        if isinstance(column, Figures):
            greatest = abs(column.cells[column.cells == column.cells]).max(initial=0)
            return len(f"-{greatest:.{column.decimals}f}")
        return max(len(self._word(column.holds, text)) for text in set(column.cells))

    def _word(self, holds: Holds, text: str) -> str:
        is_ours = holds in (Holds.VERDICT, Holds.WORD) and text in WORDS
        return self.say(WORDS[text]) if is_ours else text

    def _write_rows(self, sheet: Any, row: int, columns: Sequence[Column]) -> int:
        """Below `row`; returns the last row written."""
        for cells in zip(*map(self._cells, columns), strict=True):
            row += 1
            for place, (value, style) in enumerate(cells):
                if isinstance(value, str):
                    _write_text(sheet, row, place, value, style)
                elif value == value:  # NaN leaves the cell empty
                    sheet.write_number(row, place, value, style)
        return row

    def _cells(self, column: Column) -> list[tuple[str | float, Any]]:
        if isinstance(column, Figures):
            style = self._style(num_format=f"{0:.{column.decimals}f}")
            return [(value, style) for value in column.cells.tolist()]
        colours = VERDICTS if column.holds is Holds.VERDICT else {}
        styles = {text: self._style(**TEXT, **colour) for text, colour in colours.items()}
        plain = self._style(**TEXT)
        shown = {
            text: (self._word(column.holds, text), styles.get(text, plain))
            for text in set(column.cells)
        }
        return [shown[text] for text in column.cells]


def _write_text(sheet: Any, row: int, place: int, text: str, style: Any) -> None:
    if text.startswith("<r>"):
        # XlsxWriter would take it for its own markup. In pieces, at least three, it is escaped.
        sheet.write_rich_string(row, place, text[0], text[1], text[2:], style)
    elif text:
        sheet.write_string(row, place, text, style)


def _longest_word(text: str) -> int:
    return max(map(len, text.split()))
