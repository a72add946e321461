"""What the tables say, in the language of --lang."""

from dataclasses import dataclass

ITALIAN = {
    "Load": "Carico",
    "Section": "Sezione",
    "Check": "Verifica",
    "capacity": "capacità",
    "demand": "domanda",
    "Ratio": "Rapporto",
    "Verdict": "Esito",
    "strength": "resistenza",
    "pass": "verificata",
    "FAIL": "NON VERIFICATA",
    "not judged": "non valutata",
    "Note: {message}": "Nota: {message}",
    "The {count} worst of {rows} rows; --json prints them all.": (
        "Le {count} righe peggiori su {rows}; --json le stampa tutte."
    ),
    "Rows with each note, in the whole job: {counts}.": (
        "Righe con ciascuna nota, in tutto il calcolo: {counts}."
    ),
    "{rows}: {passed} pass, {failed} fail.": "Verificate: {passed} su {rows}.",
    "The worst is load {load} on {section}, with {how}.": (
        "Governa il carico {load} su {section}, con {how}."
    ),
    "no capacity": "capacità assente",
    "ratio {ratio}": "rapporto {ratio}",
    "ratio {ratio} and a failed check that has no ratio": (
        "rapporto {ratio} e una verifica senza rapporto non soddisfatta"
    ),
    "1 row": "1 riga",
    "{count} rows": "{count} righe",
    "1 section": "1 sezione",
    "{count} sections": "{count} sezioni",
    "Stirrups": "Staffe",
    "none pass": "nessuna basta",
    "no loads": "senza carichi",
    "or {stirrups}": "o {stirrups}",
    "best: {stirrups}": "le migliori: {stirrups}",
    "Ø{diameter} at {spacing}, {kind}": "Ø{diameter} passo {spacing}, {kind}",
    "{legs} legs": "{legs} bracci",
    "spiral": "spirale",
    "hoops": "circolari",
    "{sections}: {found} designed, {missed} without a design.": (
        "Staffe trovate per {found} su {sections}."
    ),
    "Shear is not checked, and may need more.": (
        "Il taglio non è verificato, e può richiederne di più."
    ),
    "{section}: add {fields}": "{section}: aggiungere {fields}",
}


@dataclass(frozen=True)
class Words:
    lang: str

    def __call__(self, english: str, **values: object) -> str:
        """Symbols and units are the same in both languages."""
        return (ITALIAN.get(english, english) if self.lang == "it" else english).format(**values)

    def number(self, value: float | None, form: str) -> str:
        text = "-" if value is None else format(value, form)
        return text.replace(".", ",") if self.lang == "it" else text

    def counted(self, count: int, noun: str) -> str:
        return self(f"1 {noun}" if count == 1 else f"{{count}} {noun}s", count=count)
