"""What the Italian of any cause must lose and keep."""

import re

from schemas.italian import translated

QUOTED = re.compile(r'"(?:[^"\\]|\\.){0,48}"|".{48}…')
KEPT = re.compile(r"[A-Z]*\d+|`[^`]+`|\(--[\w-]+|\w+=\w+|\w+_\w+")
"""Figures and cells, and the names by which the page knows a question."""
ENGLISH = re.compile(
    r"(?<![-\w`])(the|is|are|must|may|not|of|and|or|from|at|to|on|it|has|holds|give|with|by"
    r"|sheet|row|cells?|line|drawing|expecting|invalid|extra)\b(?! \(--)",
    re.IGNORECASE,
)


def assert_translated(english):
    italian = translated(english)
    assert italian != english
    assert not ENGLISH.search(QUOTED.sub("", italian)), italian
    assert QUOTED.findall(italian) == QUOTED.findall(english)
    assert KEPT.findall(italian) == KEPT.findall(english)
