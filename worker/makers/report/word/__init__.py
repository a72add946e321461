"""A report as an editable Word document, with its own headings, tables and equations."""

import io
from itertools import count, groupby
from typing import Any

from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.shape import CT_Inline
from docx.shared import Pt

from worker.makers.report.blocks import (
    Block,
    Equation,
    Figure,
    Heading,
    Paragraph,
    Report,
    Signature,
    Table,
)
from worker.makers.report.figures.png import as_png
from worker.makers.report.text import plain
from worker.makers.report.word import markup
from worker.makers.report.word.styles import HEADINGS, blank_document

_GAP = markup.paragraph([], "Gap")
"""Word joins tables that have no paragraph between them."""
_PICTURE_SCALE = 0.995
"""So that rounding never pushes the second of two pictures to the next line."""


def as_docx(report: Report) -> bytes:
    document, content = blank_document(report), io.BytesIO()
    body = _Body(document)
    for is_equation, blocks in groupby(report.blocks, lambda block: isinstance(block, Equation)):
        if is_equation:
            body.add(markup.equations(it for it in blocks if isinstance(it, Equation)) + _GAP)
        else:
            for block in blocks:
                body.add_block(block)
    [empty] = document.sections[0].footer._element
    empty.getparent().replace(empty, _parsed(markup.footer(report.footer, report.page_words))[0])
    document.save(content)
    return content.getvalue()


class _Body:
    def __init__(self, document: Document) -> None:
        self._part, self._end, self._numbers = document.part, document.element.body[-1], count(1)

    def add(self, xml: str) -> None:
        for element in _parsed(xml):
            self._end.addprevious(element)

    def add_block(self, block: Block) -> None:
        match block:
            case Heading(level, text, starts_page):
                style = HEADINGS[level].replace(" ", "")
                self.add(markup.paragraph(text, style, "<w:pageBreakBefore/>" * starts_page))
            case Paragraph(text, leads):
                self.add(markup.paragraph(text, "Normal", "<w:keepNext/>" * leads))
            case Table():
                self.add(markup.table(block) + _GAP)
            case Signature():
                self.add(markup.signature(block) + _GAP)
            case Figure():
                self._add_figure(block)

    def _add_figure(self, figure: Figure) -> None:
        """`add_picture` would search the whole document for a free id, once for each picture."""
        self.add(markup.paragraph([], "Picture"))
        holder, bottom = self._end.getprevious(), min(each.bottom for each in figure.pictures)
        for picture in figure.pictures:
            picture.bottom, number = bottom, next(self._numbers)
            name = PackURI(f"/word/media/figure{number}.png")
            image = Part(name, CONTENT_TYPE.PNG, as_png(picture), self._part.package)
            link = self._part.relate_to(image, RELATIONSHIP_TYPE.IMAGE)
            size = (Pt(_PICTURE_SCALE * side) for side in (picture.width, picture.height))
            inline = CT_Inline.new_pic_inline(number, link, name.filename, *size)
            inline.docPr.set("descr", plain(figure.caption))
            holder.add_r().add_drawing(inline)
        self.add(markup.paragraph(figure.caption, "Caption"))


def _parsed(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))
