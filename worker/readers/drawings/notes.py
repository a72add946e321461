"""What the reader tells the engineer. Places are in the drawing's own coordinates."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from schemas.notes import Message
from schemas.problems import Json

MOST_PLACES = 5


class Remark(NamedTuple):
    code: str
    en: str
    it: str


@dataclass
class Notes:
    mm_in_unit: float
    stored: list[Json] = field(default_factory=list)

    def add(self, remark: Remark, **values: object) -> None:
        self.stored.append(Message(remark.en, remark.it).filled(**values).as_note(remark.code))

    def about(self, shapes: Sequence[BaseGeometry], remark: Remark, **values: object) -> None:
        """Nothing, if there are no such shapes."""
        if shapes:
            self.add(remark, at=places(shapes, self.mm_in_unit), **values)


def places(shapes: Sequence[BaseGeometry], mm_in_unit: float) -> str:
    boxes = shapely.bounds(shapes[:MOST_PLACES])
    centres = ((boxes[:, :2] + boxes[:, 2:]) / 2).round(1) / mm_in_unit + 0.0
    listed = ", ".join(f"({round(x, 4):.12g}, {round(y, 4):.12g})" for x, y in centres.tolist())
    return listed + (f" … (+{len(shapes) - MOST_PLACES})" if len(shapes) > MOST_PLACES else "")


UNIT = Remark(
    "drawing_unit",
    "One unit of the drawing was read as {mm} mm, at full scale. `unit` changes that.",
    "Un'unità del disegno è stata letta come {mm} mm, in scala 1:1. Si cambia con `unit`.",
)
HIDDEN = Remark(
    "left_out",
    "Layers that are off or frozen were left out: {names}. `layers` can name them.",
    "I layer spenti o congelati sono stati esclusi: {names}. Si possono indicare in `layers`.",
)
UNREAD = Remark(
    "left_out",
    "These cannot be read: {names}. If they are part of a section, bind or explode them.",
    "Questi oggetti non sono leggibili: {names}. Se fanno parte di una sezione, vanno uniti al "
    "disegno o esplosi.",
)
NO_BARS = Remark(
    "left_out",
    "Outlines with no bars near their faces were left out, as frames, elevations or tables: {at}.",
    "I contorni senza barre vicino ai lati sono stati esclusi, come cornici, prospetti o "
    "tabelle: {at}.",
)
STRAY = Remark(
    "left_out",
    "Circles of a bar's size lie in no closed outline of concrete, and were left out: {at}.",
    "Cerchi grandi come una barra non stanno in un contorno chiuso di calcestruzzo e sono stati "
    "esclusi: {at}.",
)
POSITION = Remark(
    "drawn_at",
    "Its origin is at {at} in the drawing.",
    "La sua origine è in {at} nel disegno.",
)
INNER_SHAPES = Remark(
    "left_out",
    "Closed shapes inside it were read as neither bars nor holes: {at}.",
    "Alcune figure chiuse al suo interno non sono state lette né come barre né come fori: {at}.",
)
BARE = Remark(
    "doubtful_outline",
    "It has no bars: check that it is a section, and that the unit is right.",
    "Non ha barre: controllare che sia una sezione e che l'unità sia giusta.",
)
GAP = Remark(
    "gap_closed",
    "Gaps of up to {mm} mm between its lines were closed.",
    "Sono state chiuse interruzioni fino a {mm} mm tra le sue linee.",
)
COVER = Remark(
    "doubtful_outline",
    "The outline is {mm} mm from the nearest bar. If it is a stirrup or a frame, close the "
    "concrete's own outline, or choose `layers`.",
    "Il contorno dista {mm} mm dalla barra più vicina. Se è una staffa o una cornice, chiudere il "
    "contorno del calcestruzzo o scegliere i `layers`.",
)
RIVAL = Remark(
    "doubtful_outline",
    "Another outline, at {at}, meets this one or goes round its bars, and was not used. If it "
    "bounds the concrete, redraw the section as one outline, or choose `layers`.",
    "Un altro contorno, in {at}, tocca questo o ne racchiude le barre e non è stato usato. Se "
    "delimita il calcestruzzo, ridisegnare la sezione con un solo contorno o scegliere i `layers`.",
)
BRANCHED = Remark(
    "doubtful_outline",
    "Its lines enclose several areas, which were joined into one.",
    "Le sue linee racchiudono più aree, che sono state unite in una sola.",
)
HUGE = Remark(
    "doubtful_outline",
    "It is {m} m across. If that is wrong, give `unit`.",
    "Misura {m} m. Se non è così, indicare `unit`.",
)
COARSE = Remark(
    "outline_simplified",
    "Its curves were simplified to {most} vertices, which changes its area by {percent} %.",
    "Le sue curve sono state ridotte a {most} vertici: l'area cambia del {percent} %.",
)
HOLES = Remark(
    "holes",
    "The outlines at {at} were read as holes. If they are not, choose `layers`.",
    "I contorni in {at} sono stati letti come fori. Se non lo sono, scegliere i `layers`.",
)
DUCTS = Remark(
    "doubtful_bars",
    "The circles at {at} were read as ducts. If they are bars, raise `largest_bar_mm`.",
    "I cerchi in {at} sono stati letti come condotti. Se sono barre, aumentare `largest_bar_mm`.",
)
DEEP_BARS = Remark(
    "doubtful_bars",
    "The circles at {at}, far from every face, were read as bars. If they are ducts or marks, "
    "lower `largest_bar_mm` or choose `layers`.",
    "I cerchi in {at}, lontani da ogni lato, sono stati letti come barre. Se sono condotti o "
    "simboli, ridurre `largest_bar_mm` o scegliere i `layers`.",
)
RINGED_BARS = Remark(
    "doubtful_bars",
    "The bars at {at} are drawn as circles of several sizes: the largest was read.",
    "Le barre in {at} sono disegnate con cerchi di più misure: è stato letto il maggiore.",
)
ODD_BARS = Remark(
    "doubtful_bars",
    "{mm} mm is not a usual size of bar: check the drawing's unit and scale.",
    "{mm} mm non è un diametro commerciale: controllare l'unità e la scala del disegno.",
)
STIRRUPS = Remark(
    "stirrups_read",
    "Compare the stirrups' legs with the drawing. A hoop is taken to touch its bars and to have "
    "135° hooks; a spiral needs `spiral`.",
    "Confrontare i bracci delle staffe con il disegno. Si assume che la staffa tocchi le barre e "
    "abbia ganci a 135°; per una spirale serve `spiral`.",
)
STIRRUPS_UNREAD = Remark(
    "stirrups_not_read",
    "The lines round its bars are not hoops that a check can take: give the stirrups yourself.",
    "Le linee attorno alle barre non sono staffe che la verifica accetta: indicarle a parte.",
)
FAULTY = Remark(
    "faulty_section",
    "A check will refuse it as it is drawn: {cause}.",
    "Così com'è disegnata, la verifica la rifiuterà: {cause}.",
)
