"""Binds the player's own pictures into a GIF. Nothing is drawn here."""

import io
from collections.abc import Iterator

from PIL import Image

from visualizer.core.errors import InputError
from visualizer.core.limits import MOST_PICTURES

MOST_PIXELS = 420_000_000  # in all; Pillow holds every picture until it has written the last


def bind_gif(pictures: list[bytes], durations: list[int]) -> bytes:
    """`pictures` are PNG files of one size, and `durations` are in milliseconds."""
    if not 0 < len(pictures) == len(durations) <= MOST_PICTURES:
        raise InputError(f"A GIF takes from 1 to {MOST_PICTURES} pictures, each with a duration.")
    out = io.BytesIO()
    try:
        first, *rest = _in_one_palette(_opened(pictures))
        first.save(out, "GIF", save_all=True, append_images=rest, duration=durations, loop=0)
    except (OSError, Image.DecompressionBombError) as error:
        raise InputError("One of the pictures is not a readable PNG file.") from error
    return out.getvalue()


def _opened(pictures: list[bytes]) -> list[Image.Image]:
    images: list[Image.Image] = [Image.open(io.BytesIO(picture), formats=["PNG"]) for picture in pictures]
    if len({image.size for image in images}) > 1 or sum(i.width * i.height for i in images) > MOST_PIXELS:
        raise InputError("The pictures are too large, or differ in size.")
    return images


def _in_one_palette(images: list[Image.Image]) -> Iterator[Image.Image]:
    """With a palette for each frame, still colours would flicker and the file would be several times larger."""
    chosen = images[:: 1 + len(images) // 8]
    width, height = images[0].size
    sheet = Image.new("RGB", (width, height * len(chosen)))
    for i, image in enumerate(chosen):
        sheet.paste(image, (0, height * i))
    palette = sheet.quantize(255, Image.Quantize.FASTOCTREE)
    for image in images:
        yield image.convert("RGB").quantize(palette=palette, dither=Image.Dither.NONE)
        image.close()
