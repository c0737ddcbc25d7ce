"""`make pictures`: has the product make the pictures in docs/ again."""

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.driver import Player, serving

FOLDER = Path(__file__).parents[2] / "docs" / "pictures"
STEPS = [("worked-example", 0), ("worked-example", 1), ("worked-example", 2), ("shrinking-snake", 6), ("ladder", 6)]

# The parts of the screen, in the order of the table in docs/app.md. Each has a selector, and the place of its number as
# shares of the part's width and height.
PARTS = [
    ("[aria-label=Variant]", 1.25, 0.5),
    (".bar > .gap", 0.9, 0.5),
    (".frame", 0.06, 0.85),
    (".panel", 0.5, 0.92),
    (".words", 0.93, 0.7),
    (".timeline", 0.05, 0),
]
NUMBER_STYLE = (
    "position: fixed; z-index: 2000; translate: -50% -50%; width: 34px; border-radius: 50%;"
    "background: #b3005e; color: white; font: bold 21px/34px sans-serif; text-align: center"
)


def with_numbered_parts(page):
    for number, (selector, across, down) in enumerate(PARTS, 1):
        box = page.locator(selector).first.bounding_box()
        place = f"left: {box['x'] + across * box['width']}px; top: {box['y'] + down * box['height']}px"
        mark = f'<div data-mark style="{NUMBER_STYLE}; {place}">{number}</div>'
        page.evaluate("(mark) => document.body.insertAdjacentHTML('beforeend', mark)", mark)
    png = page.screenshot()
    page.locator("[data-mark]").evaluate_all("(marks) => marks.forEach((mark) => mark.remove())")
    return png


def keep(name, png, width):
    image = Image.open(io.BytesIO(png)).convert("RGB")
    image.thumbnail((width, width), Image.Resampling.LANCZOS)
    image.save(FOLDER / f"{name}.png", optimize=True)


def main():
    with serving() as address, sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page(viewport={"width": 1280, "height": 720}, device_scale_factor=2)
        app = Player(page, address)
        (FOLDER / "first-look.gif").write_bytes(app.download("Animation (GIF)"))
        app.click("Dismiss", "Next step", "Next step", "Snake C")
        page.mouse.move(0, 0)
        app.button("Try h→t = −1").wait_for()
        app.settle()
        keep("app", page.screenshot(), 1600)
        keep("tour", with_numbered_parts(page), 1600)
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
