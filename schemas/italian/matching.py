"""From an English cause to its Italian, by templates.

A template is one sentence, without its place and its full stop. `{}` carries over figures, names,
places and options; `{+}` is matched in its turn. Both languages have their gaps in the same order.
What stands in double quotes is always a gap's.
"""

import re
from functools import cache

from schemas.italian import drawings, fields, loads, requests, sheets, workbook

CATALOGUES = [area.CAUSES for area in (fields, requests, sheets, loads, workbook, drawings)]

_GAP = re.compile(r"\{\+?\}")
# `shown` cuts a long text after 48 characters, and then leaves its quotes open.
_QUOTED = re.compile(r'("(?:[^"\\]|\\.)*?(?:"|\\?(?<=".{48})…|\\?\Z))', re.DOTALL)
_PLACE = re.compile(r'(?:sheet ", )?(?:row|cells?) [A-Z]*\d+(?::[A-Z]+\d+)?: ')
_FULL_STOP = re.compile(r"(\. (?=[A-Z])|\.\Z)")
_WORDS = {
    "sheet": "foglio",
    "row": "riga",
    "cell": "cella",
    "cells": "celle",
    "has": "contiene",
    "and": "e",
    "or": "o",
    "on the command line": "da riga di comando",
}
_WORD = re.compile(rf"(?<![^ (])(?:{'|'.join(_WORDS)})(?=[ )])(?! \(--)")
"""Before its flag, as in `sheet (--sheet …)`, a word is the name of a field."""


def translated(cause: str) -> str:
    """A sentence that is not listed stays in English.

    A user's texts are set aside first, so that they neither sway the match nor slow it.
    """
    parts = _QUOTED.split(cause)
    bare, texts = '"'.join(parts[::2]), iter(parts[1::2])
    start = place.end() if (place := _PLACE.match(bare)) else 0
    sentences = (_matched(it) or it for it in _FULL_STOP.split(bare[start:]))
    return re.sub('"', lambda _: next(texts), _reworded(bare[:start]) + "".join(sentences))


def _matched(sentence: str) -> str | None:
    for clue, english, italian in _templates():
        if clue in sentence and (found := _pattern(english).fullmatch(sentence)):
            gaps = zip(_GAP.findall(english), found.groups(), strict=True)
            return italian.format(*(_filling(gap, text) for gap, text in gaps))
    return None


def _filling(gap: str, text: str) -> str:
    return (_matched(text) if gap == "{+}" else None) or _reworded(text)


def _reworded(text: str) -> str:
    """The few words of places, lists and options."""
    return _WORD.sub(lambda word: _WORDS[word[0]], text)


@cache
def _templates() -> list[tuple[str, str, str]]:
    """Those with the most words come first. The clue to each is its longest run of words."""
    pairs = [pair for catalogue in CATALOGUES for pair in catalogue.items()]
    pairs.sort(key=lambda pair: -len(_GAP.sub("", pair[0])))
    return [(max(_GAP.split(english), key=len), english, italian) for english, italian in pairs]


@cache
def _pattern(english: str) -> re.Pattern[str]:
    return re.compile("(.+?)".join(map(re.escape, _GAP.split(english))))
