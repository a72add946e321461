"""What the notes say, in each language. Their codes are stable; their wording is not."""

from typing import NamedTuple

from ductility.results import Note
from schemas.base import Reply
from schemas.fields import Text
from schemas.problems import Json

LANGUAGES = ("en", "it")


class NoteSchema(Reply):
    """Something that the engineer should know."""

    code = Text("A stable name, listed in the manual.", "steel_strain_governs")
    message = Text("Its meaning, in the language asked for.", "The steel's strain limit…")


class Message(NamedTuple):
    en: str
    it: str

    def filled(self, **values: object) -> "Message":
        """Numbers take a decimal comma in Italian, and a `Message` gives each language its own."""
        texts = {name: _in_both(value) for name, value in values.items()}
        english = self.en.format(**{name: text.en for name, text in texts.items()})
        return Message(english, self.it.format(**{name: text.it for name, text in texts.items()}))

    def as_note(self, code: str) -> Json:
        """A note to store; `in_language` picks its wording when it is read."""
        return {"code": code, "message": self._asdict()}


def _in_both(value: object) -> Message:
    if isinstance(value, float):
        return Message(f"{value:.6g}", f"{value:.6g}".replace(".", ","))
    return value if isinstance(value, Message) else Message(str(value), str(value))


def in_language(stored_notes: list[Json], lang: str) -> list[Json]:
    return [note | {"message": note["message"][lang]} for note in stored_notes]


MESSAGES = {
    Note.AXIAL_LOAD_OUT_OF_RANGE: Message(
        "N is outside the section's axial range, from {least} to {greatest} kN.",
        "N è fuori dal campo di resistenza assiale della sezione, da {least} a {greatest} kN.",
    ),
    Note.NO_CAPACITY: Message(
        "So near an end of its axial range ({least} to {greatest} kN), the section has no "
        "positive yield moment in one sense, and so no ductility.",
        "Così vicino a un estremo del campo assiale (da {least} a {greatest} kN), la sezione non "
        "ha un momento di snervamento positivo in un verso, e quindi non ha duttilità.",
    ),
    Note.NOT_CONVERGED: Message(
        "No equilibrium was found for one of the states, so the row fails without a figure.",
        "Per uno degli stati non è stato trovato l'equilibrio: la verifica non è soddisfatta.",
    ),
    Note.NET_TENSION: Message(
        "The section is in net tension, which inflates μφ. Compression is positive.",
        "La sezione è tesa, e la trazione sovrastima μφ. La compressione è positiva.",
    ),
    Note.NEAR_SQUASH_LOAD: Message(
        "N is over 90 % of the squash load. There φyd tends to zero, which inflates μφ: do not "
        "count on this ductility.",
        "N supera il 90 % della resistenza a compressione centrata. Qui φyd tende a zero e μφ "
        "risulta sovrastimata: non fare affidamento su questa duttilità.",
    ),
    Note.STEEL_STRAIN_GOVERNS: Message(
        "The steel's strain limit εud sets φu. The option steel_strain_limit: false drops it.",
        "φu è fissata dalla deformazione ultima dell'acciaio εud. L'opzione "
        "steel_strain_limit: false toglie questo limite.",
    ),
    Note.MOMENT_DROP: Message(
        "When the cover spalls, less than 87 % of the moment is left; below 85 % the drop ends "
        "the curve. Near that threshold the option method: full_curve can differ widely.",
        "Con l'espulsione del copriferro resta meno dell'87 % del momento; sotto l'85 % la "
        "caduta chiude la curva. Presso questa soglia l'opzione method: full_curve può dare un "
        "risultato molto diverso.",
    ),
    Note.UNCONFINED: Message(
        "No concrete is confined, so φu is the curvature at the resistance of the whole section.",
        "Il calcestruzzo non è confinato: φu è la curvatura alla resistenza dell'intera sezione.",
    ),
    Note.IDLE_LEGS: Message(
        "Some stirrup legs have no bar to hold, and are not counted.",
        "Alcuni bracci delle staffe non trattengono alcuna barra e non sono conteggiati.",
    ),
    Note.BAR_BUCKLING: Message(
        "The stirrups are more than 8 bar diameters apart: bars may buckle, which is not modelled.",
        "Il passo delle staffe supera 8 diametri: le barre possono instabilizzarsi, e il modello "
        "non ne tiene conto.",
    ),
    Note.LABORATORY_SIZES: Message(
        "The stirrups are under 40 mm apart or have under 10 mm of cover, as only a "
        "laboratory specimen has. Check that the sizes are in millimetres.",
        "Le staffe hanno un passo sotto i 40 mm o meno di 10 mm di copriferro, come solo un "
        "provino di laboratorio. Controllare che le misure siano in millimetri.",
    ),
    Note.CONTOUR_EXCLUDES_ORIGIN: Message(
        "At this N the resistance contour does not enclose M = 0, so a ratio would mislead. "
        "The verdict says whether the moment lies inside the contour.",
        "Con questo N il dominio resistente non contiene M = 0 e un rapporto sarebbe fuorviante. "
        "L'esito indica se il momento cade all'interno del dominio.",
    ),
    Note.RULE_NOT_JUDGED: Message(
        "A detailing rule cannot be judged for this section, so the row does not pass.",
        "Una regola costruttiva non è valutabile per questa sezione, quindi la verifica non "
        "risulta soddisfatta.",
    ),
}


def code_of(note: Note) -> str:
    return str(note.name).lower()


def row_notes(bits: int, axial_range_kn: list[float]) -> list[Json]:
    """The stored form of a row's notes."""
    least, greatest = (round(force, 1) for force in axial_range_kn)
    messages = {note: MESSAGES[note].filled(least=least, greatest=greatest) for note in Note(bits)}
    return [message.as_note(code_of(note)) for note, message in messages.items()]
