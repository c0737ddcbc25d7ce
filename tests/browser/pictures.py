"""`make pictures`: has the product make the pictures in docs/ again."""

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.driver import Player, serving

FOLDER = Path(__file__).parents[2] / "docs" / "pictures"
STEPS = [("worked-example", 0), ("worked-example", 1), ("worked-example", 2), ("shrinking-snake", 6), ("ladder", 6)]


def keep(name, png, width):
    image = Image.open(io.BytesIO(png)).convert("RGB")
    image.thumbnail((width, width), Image.Resampling.LANCZOS)
    image.save(FOLDER / f"{name}.png", optimize=True)


def main():
    with serving() as address, sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page(viewport={"width": 1280, "height": 720}, device_scale_factor=2)
        app = Player(page, address)
        (FOLDER / "first-look.gif").write_bytes(app.download("Animation (GIF)"))
        app.click("Dismiss", "Next step", "Next step")
        page.mouse.click(*app.locate("graphView.placement.ghosts[0].tag"))
        page.get_by_test_id("reason").wait_for()
        app.settle()
        keep("app", page.screenshot(), 1600)
        app.click("Claims")
        keep("growth", app.panel.get_by_role("img").screenshot(), 640)
        app.sample("connect")
        app.click("Next step", "Next step")
        app.settle()
        keep("profile", page.screenshot(), 1600)
        for name, step in STEPS:
            app.sample(name)
            page.get_by_label("Timeline").fill(str(step))
            keep(f"{name}-{step}", app.download("This step (PNG)"), 1000)


if __name__ == "__main__":
    main()
