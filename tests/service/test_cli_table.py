import click

from service.cli import design_table
from service.cli.check_table import MOST_ROWS, render
from service.cli.words import Words


def row(load="1", ratio=0.5, **changes):
    verdict = "pass" if ratio <= 1 else "fail"
    direction = {
        "sense": "+",
        "demand": 10 * ratio,
        "capacity": 10,
        "ratio": ratio,
        "verdict": verdict,
        "yield_curvature_per_m": 0.0074,
        "ultimate": {"curvature_per_m": 0.074},
    }
    parts = {"x": direction, "y": direction, "strength": None, "notes": []}
    return {"load": load, "section": "C1", "n_kn": 51.196, "verdict": verdict, **parts, **changes}


def table(*rows, notes=None, worst=None, lang="en"):
    failed = sum(each["verdict"] == "fail" for each in rows)
    verdicts = {"pass": len(rows) - failed, "fail": failed}
    summary = {"rows": len(rows), "verdicts": verdicts, "notes": notes or {}, "worst": worst}
    return render(iter(rows), summary, Words(lang))


def body(text):
    """The words of each line under the rule."""
    lines = click.unstyle(text).split("--\n")[1].split("\n\n")[0].splitlines()
    return [line.split() for line in lines]


def test_each_check_of_a_row_has_a_line():
    strength = {"ratio": 1.25, "verdict": "fail"}
    figures = ["0.00740", "0.07400", "10.00", "5.00", "0.500", "pass"]
    assert body(table(row(strength=strength, verdict="fail"))) == [
        ["1", "C1", "51.2", "x+", *figures],
        ["y+", *figures],
        ["strength", "1.250", "FAIL"],
    ]


def test_a_row_that_fails_for_want_of_a_capacity_says_so():
    note = {"code": "no_capacity", "message": "It has none."}
    text = table(row(x=None, verdict="fail", notes=[note]))
    assert [line[-2:] for line in body(text)] == [["pass", "[1]"], ["-", "FAIL"]]
    assert "[1] no_capacity: It has none." in text


def test_rounding_does_not_make_a_failing_ratio_look_like_a_pass():
    assert body(table(row(ratio=1.0002)))[0][-2:] == [">1.000", "FAIL"]
    assert body(table(row(ratio=0.9998)))[0][-2:] == ["1.000", "pass"]


def test_a_failure_with_a_ratio_under_one_is_explained():
    worst = {"row": 0, "load": "1", "section": "C1", "ratio": 0.5}
    assert table(row(), worst=worst).endswith("with ratio 0.500.")
    assert "0.500 and a failed check" in table(row(verdict="fail"), worst=worst)


def test_italian_has_its_words_and_decimal_commas_but_leaves_ids_alone():
    worst = {"row": 0, "load": "{1.5}", "section": "C1", "ratio": 1.0002}
    text = table(row("{1.5}", ratio=1.0002), worst=worst, lang="it")
    assert text.split()[:2] == ["Carico", "Sezione"]
    figures = ["0,00740", "0,07400", "10,00", "10,00", ">1,000"]
    assert body(text)[0] == ["{1.5}", "C1", "51,2", "x+", *figures, "NON", "VERIFICATA"]
    assert "Verificate: 0 su 1 riga. Governa il carico {1.5} su C1" in text


def test_a_design_warns_of_shear_in_either_language():
    stirrups = {"diameter_mm": 8.0, "spacing_mm": 87.5, "legs_x": 3, "legs_y": 2}
    found = {"section": "C1", "load": "1", "stirrups": stirrups, "kg_per_m": 6.1, "ratio": 0.9}
    rows = [found | {"alternatives": [], "closest": None, "notes": []}]
    summary = {"rows": 1, "verdicts": {"pass": 1, "fail": 0}}
    english, italian = (design_table.render(rows, summary, Words(it)) for it in ("en", "it"))
    assert ("Ø8 at 87.5, 3×2 legs" in english, "Shear" in english) == (True, True)
    assert ("Ø8 passo 87,5, 3×2 bracci" in italian, "taglio" in italian) == (True, True)


def test_ids_stay_text():
    text = table(row(load="[red]a[/]\x1b[2J\n\u202e"))
    assert body(text)[0][0] == r"[red]a[/]\x1b[2J\n\u202e"


def test_a_long_job_shows_its_worst_rows_first_and_counts_the_rest():
    rows = [row(str(index), ratio=index / 1000) for index in range(1000)]
    rows[3] = row("3", x=None, y=None, verdict="fail")
    text = table(*rows, notes={"unconfined": 7})
    loads = [line[0] for line in body(text) if "C1" in line]
    assert loads == ["3", *map(str, range(999, 1000 - MOST_ROWS, -1))]
    assert "1000 rows: 999 pass, 1 fail." in text
    assert "unconfined 7" in text
