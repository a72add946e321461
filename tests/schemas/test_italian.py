import re

import pytest

from schemas.italian import CAUSES, in_italian, translated
from schemas.problems import InvalidRequestError
from schemas.request import read_check
from tests.documents import changed
from tests.schemas.test_request import REFUSALS, causes

ENGLISH = re.compile(r"\b(the|is|must|not|of|and|from|at|are)\b")


@pytest.mark.parametrize("changes", [changes for changes, _, _ in REFUSALS])
def test_a_cause_keeps_its_figures_and_loses_its_english(changes):
    [(_, english)] = causes(changed(changes))
    italian = translated(english)
    assert italian != english
    assert not ENGLISH.search(italian)
    assert re.findall(r"\d+", italian) == re.findall(r"\d+", english)


@pytest.mark.parametrize(("english", "italian"), CAUSES.items())
def test_no_cause_is_hidden_by_an_earlier_one(english, italian):
    assert translated(re.sub(r"\{\+?\}", "7", english)) == italian.replace("{}", "7")


def test_the_summary_follows_its_first_cause():
    with pytest.raises(InvalidRequestError) as refusal:
        read_check(changed({"/loads/0/n_kn": None, "/loads/1/n_kn": None}))
    detail = in_italian(refusal.value.as_json())["detail"]
    assert detail == "/loads/0/n_kn: è obbligatorio (e altri 1)"
