"""What the columns of a table are called, in English, in Italian and by ETABS and SAP2000."""

import re
from typing import NamedTuple

from worker.readers.loads.units import is_unit
from worker.readers.sheets.cells import Row, as_text, folded


def _roles(**names: str) -> dict[str, str]:
    return {name: role for role, spellings in names.items() for name in spellings.split()}


PLAIN = _roles(
    n="n ned nsd nd nu p ped pu axial axialforce axialload normalforce sforzonormale sforzoassiale "
    "sforzonormalen forzaassiale forzanormale azioneassiale caricoassiale",
    mx="mx mxed medx mxsd msdx mxd mdx mux momentx momentmx momentox momentomx",
    my="my myed medy mysd msdy myd mdy muy momenty momentmy momentoy momentomy",
    id="id load loadid loadname name nome carico idcarico",
    section="section sectionid sezione sez idsezione",
    member="member element column frame beam wall label elemento asta pilastro trave parete",
    storey="storey story level floor piano livello",
    case="combination combo comb case loadcase loadcombination combinazione cmb caso casodicarico "
    "combinazionedicarico condizione",
    station="station location position stazione posizione ascissa",
)
CSI = _roles(
    n="p",
    mx="m3",
    my="m2",
    member="frame column beam brace pier spandrel label",
    unique="uniquename",
    storey="story",
    case="outputcase loadcasecombo casecombo loadcase load combo",
    case_type="casetype",
    step_type="steptype",
    step="stepnumber stepnum",
    station="station loc location",
)
CSI_ONLY = ("outputcase", "loadcasecombo", "casecombo")
"""Headers that nobody else writes."""
UNCLEAR_MOMENTS = frozenset(
    ["m", "med", "msd", "moment", "momento", "mz", "mzed", "medz", "mzz", "mxx", "myy"]
) | {"m2", "m3", "m22", "m33"}
"""Their axes are not the section's x and y, or not surely so."""
TORSION = frozenset(["t", "ted", "mt", "torsion", "torsione", "momentotorcente"])

_BRACKETS = re.compile(r"[\[({]([^\])}]*)[\])}]")
_BREAKS = re.compile(r"[\s_/,-]+(?:in )?")
_ROW_COUNTERS = ("n.", "n°", "nº", "n.°")


class Header(NamedTuple):
    text: str
    name: str
    """Folded, and without its unit."""
    unit: str
    """What it offers as one; perhaps nothing, or nonsense."""

    def is_called(self, name: str) -> bool:
        return self.text.casefold() == name.casefold() or folded(name) in (
            self.name or None,
            folded(self.text) or None,
        )


def headers_of(row: Row) -> dict[int, Header]:
    return {column: _header(as_text(cell)[:200]) for column, cell in row.cells.items()}


def _header(text: str) -> Header:
    if text.lower() in _ROW_COUNTERS:
        return Header(text, "number", "")
    if asides := _BRACKETS.findall(text):
        name, unit = folded(_BRACKETS.sub("", text)), " ".join(asides).strip()
        return Header(text, name, "" if "(" in text and _may_be_symbol(name, unit) else unit)
    for gap in _BREAKS.finditer(text):
        if gap.start() and is_unit(text[gap.end() :]):
            name, unit = folded(text[: gap.start()]), text[gap.end() :]
            is_symbol = _may_be_symbol(name, unit) and not gap[0].strip(" ,-")
            return Header(text, name, "" if is_symbol else unit)
    return Header(text, folded(text), "")


def _may_be_symbol(name: str, unit: str) -> bool:
    """After "Sforzo normale", N may be the force's symbol; after "NEd" it is newtons."""
    return unit == "N" and len(name) > len("NEd")


def is_csi(headers: dict[int, Header]) -> bool:
    """Whether these head the frame, pier or spandrel forces of ETABS or SAP2000."""
    roles = {CSI.get(header.name) for header in headers.values()}
    return {"n", "case"} <= roles and bool(roles & {"member", "unique"} and roles & {"mx", "my"})
