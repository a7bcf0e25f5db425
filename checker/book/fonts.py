"""The book's fonts. They come from Python packages, never from the system."""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path

from fontTools.ttLib import TTFont

# Under its usual name, a font that the system also has could be taken from there.
SERIF, JAPANESE, FALLBACK = "Embedded STIXGeneral", "Embedded IPAexGothic", "Embedded DejaVu"
PROJECT = "Project Font"
_SERIF_HEIGHTS = (1.055, -0.455)  # its ascent and descent, in ems
# Marks that must come from the Japanese font, so that they match the Japanese beside them.
_LEFT_TO_JAPANESE = frozenset(map(ord, "≦≧○ⅠⅡⅢ"))


@dataclass(frozen=True, eq=False)
class Face:
    family: str
    data: bytes
    weight: str = "normal"
    style: str = "normal"
    only: frozenset[int] | None = None

    @cached_property
    def characters(self) -> frozenset[int]:
        return self.only or frozenset(TTFont(io.BytesIO(self.data), lazy=True, fontNumber=0).getBestCmap())

    @property
    def unicode_range(self) -> str:
        runs = [
            [code for _, code in run] for _, run in groupby(enumerate(sorted(self.only or ())), lambda p: p[1] - p[0])
        ]
        return ", ".join(f"U+{run[0]:X}-{run[-1]:X}" for run in runs)

    def subset(self, characters: Iterable[int], flavor: str | None) -> bytes:
        """The font with just these characters."""
        from fontTools import subset

        font = TTFont(io.BytesIO(self.data), fontNumber=0, recalcTimestamp=False, recalcBBoxes=False, lazy=True)
        options = subset.Options(layout_features=["kern", "ccmp", "mark"], hinting=False, notdef_outline=True)
        options.drop_tables += ["FFTM", "BASE", "MATH", "vhea", "vmtx"]
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=characters)
        subsetter.subset(font)
        # Faces of unlike heights make WeasyPrint's mixed lines taller than PlutoPrint's, and its book longer.
        font["hhea"].ascent, font["hhea"].descent = (round(ems * font["head"].unitsPerEm) for ems in _SERIF_HEIGHTS)
        font.flavor, stream = flavor, io.BytesIO()
        font.save(stream)
        return stream.getvalue()


def _package_folder(name: str) -> Path:
    """Found without importing the package: importing matplotlib_fontja would change matplotlib's settings."""
    spec = find_spec(name)
    assert spec and spec.origin
    return Path(spec.origin).parent


@cache
def standard_faces() -> tuple[Face, ...]:
    folder = _package_folder("matplotlib") / "mpl-data" / "fonts" / "ttf"
    styles = {
        "": ("normal", "normal"),
        "Italic": ("normal", "italic"),
        "Bol": ("bold", "normal"),
        "BolIta": ("bold", "italic"),
    }
    paths = {folder / f"STIXGeneral{suffix}.ttf": style for suffix, style in styles.items()}
    # Where one face of a family lacks a character that another has, WeasyPrint silently draws a wrong glyph.
    shared = frozenset.intersection(*(Face(SERIF, path.read_bytes()).characters for path in paths))
    shared = frozenset(code for code in shared if code < 0x2300) - _LEFT_TO_JAPANESE
    japanese, fallback = _package_folder("matplotlib_fontja") / "fonts" / "ipaexg.ttf", folder / "DejaVuSans.ttf"
    return (
        *(Face(SERIF, path.read_bytes(), *style, only=shared) for path, style in paths.items()),
        Face(JAPANESE, japanese.read_bytes()),
        Face(FALLBACK, fallback.read_bytes()),
    )


@cache
def _advances(*, italic: bool) -> dict[int, float]:
    face = standard_faces()[italic]
    font = TTFont(io.BytesIO(face.data), lazy=True)
    widths, em = font["hmtx"], font["head"].unitsPerEm
    return {code: widths[glyph][0] / em for code, glyph in font.getBestCmap().items() if code in face.characters}


def advance(text: str, *, italic: bool = False) -> float:
    """The width of text in ems. What the serif font lacks is taken to be as wide as a kanji."""
    widths = _advances(italic=italic)
    return sum(widths.get(ord(character), 1.0) for character in text)


def book_faces(project_font: bytes | None) -> tuple[Face, ...]:
    """Raises ValueError if the project's font is not a font."""
    if project_font is None:
        return standard_faces()
    face = Face(PROJECT, project_font)
    try:
        _ = face.characters
    except Exception as error:  # fontTools has no one exception for a damaged file
        raise ValueError(type(error).__name__) from None
    return (*standard_faces(), face)


def shares(text: str, faces: Sequence[Face]) -> list[frozenset[int]]:
    """The characters that each face is needed for. One that no face has, such as a variation selector, goes to all."""
    wanted = frozenset(map(ord, text))
    common = wanted.difference(*(face.characters for face in faces)) | {ord(" ")}
    return [
        wanted.difference(*(other.characters for other in faces[:index] if other.family != face.family))
        & face.characters
        | common
        for index, face in enumerate(faces)
    ]


def missing_characters(text: str, faces: Iterable[Face]) -> list[str]:
    known = frozenset().union(*(face.characters for face in faces))
    invisible = (range(0xFE00, 0xFE10), range(0xE0100, 0xE01F0), range(0x200B, 0x2010))  # variation selectors, joiners
    absent = (c for c in dict.fromkeys(text) if ord(c) not in known and not c.isspace())
    return [character for character in absent if not any(ord(character) in codes for codes in invisible)]
