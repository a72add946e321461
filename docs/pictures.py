"""Makes the README's pictures from a real stack: `.venv/bin/python -m docs.pictures`."""

import io
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import expect

from bootstrap import NO_BROWSER, find_browser
from tests.documents import example
from tests.e2e.browser import LAPTOP, Visit, chromium
from tests.e2e.stack import Stack

IMAGES = Path(__file__).parent / "images"


def page(stack: Stack) -> bytes:
    with chromium() as browser:
        shown = Visit(browser, stack.url, viewport=LAPTOP | {"height": 800}).open().page
        expect(shown.locator(".plot")).to_have_count(3)
        return shown.screenshot(animations="disabled")


def plot(stack: Stack) -> bytes:
    with stack.api() as api:
        job = api.finished(example())
        reply = api.get(f"/v1/jobs/{job['id']}/figures/moment_curvature?format=png")
    reply.raise_for_status()
    return reply.content


def save_small(picture: bytes, name: str) -> None:
    image = Image.open(io.BytesIO(picture)).convert("RGB")
    image.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1).save(IMAGES / name, optimize=True)


if __name__ == "__main__":
    if not find_browser():
        sys.exit(f"{NO_BROWSER}.")
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder, Stack(folder, workers=1) as running:
        save_small(page(running), "page.png")
        save_small(plot(running), "moment_curvature.png")
