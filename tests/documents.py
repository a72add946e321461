"""Requests for tests to start from."""

import copy
import json
import random
from pathlib import Path

EXAMPLES = Path(__file__).parents[1] / "examples"
ABSENT = object()


def example(name="test66"):
    return json.loads((EXAMPLES / f"{name}.json").read_text(encoding="utf-8"))


def changed(changes, document=None):
    """Test 66, or another request, with the values at some JSON pointers replaced."""
    document = copy.deepcopy(document or example())
    for pointer, value in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in pointer.split("/")[1:])
        holder = document
        for step in steps:
            holder = holder[step]
        if value is ABSENT:
            del holder[last]
        else:
            holder[last] = copy.deepcopy(value)
    return document


def building(sections, rows, seed=0, **options):
    """Different rectangular columns, under axial loads that are all different."""
    chance = random.Random(seed)
    columns = [_column(f"C{number}", chance) for number in range(sections)]
    loads = []
    for number in range(rows):
        column = columns[number % sections]
        area = column["shape"]["width_mm"] * column["shape"]["height_mm"]
        n_kn = chance.uniform(0.01, 0.6) * area * 0.567 * column["concrete"]["fck_mpa"] / 1000
        loads.append({"id": f"L{number}", "section": column["id"], "n_kn": round(n_kn, 6)})
    return {"sections": columns, "demand": example()["demand"], "loads": loads, "options": options}


def _column(name, chance):
    width, height = chance.randrange(300, 810, 10), chance.randrange(300, 810, 10)
    along_x, along_y = (chance.randint(2, 2 + side // 200) for side in (width, height))
    bars = {"along_x": along_x, "along_y": along_y, "cover_mm": chance.choice([25, 30, 35])}
    return {
        "id": name,
        "shape": {"type": "rectangle", "width_mm": width, "height_mm": height},
        "concrete": {"fck_mpa": chance.choice([25, 28, 30, 32, 35, 40])},
        "steel": {"class": "B450C"},
        "bars": [{"type": "perimeter", "diameter_mm": chance.choice([16, 18, 20, 24]), **bars}],
        "stirrups": {
            "diameter_mm": chance.choice([8, 10, 12]),
            "spacing_mm": chance.choice([50, 75, 100, 125]),
            "legs_x": chance.randint(2, along_y),
            "legs_y": chance.randint(2, along_x),
        },
    }
