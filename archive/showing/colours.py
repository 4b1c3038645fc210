"""The pages' colours, worked out from the archive's one so that all text stays legible."""

from archive.models.site import COLOUR, USUAL_COLOUR

Colour = tuple[int, ...]

_WHITE, _BLACK = (255, 255, 255), (0, 0, 0)
_LEGIBLE = 4.5  # the contrast that WCAG asks of text
_LEGIBLE_ON_TINTS = 6  # against white, which leaves enough against the paper and the pale tint


def stylesheet(chosen: str) -> str:
    """The header has the colour as it was chosen, and links and buttons a shade that is dark enough."""
    brand = accent = tuple(bytes.fromhex((chosen if COLOUR.match(chosen) else USUAL_COLOUR)[1:]))
    while _contrast_with_white(accent) < _LEGIBLE_ON_TINTS:
        accent = _mixed(accent, _BLACK, 0.05)
    colours = {
        "brand": brand,
        "on-brand": _WHITE if _contrast_with_white(brand) >= _LEGIBLE else _BLACK,
        "accent": accent,
        "accent-dark": _mixed(accent, _BLACK, 0.3),
        "accent-pale": _mixed(accent, _WHITE, 0.55),
        "accent-soft": _mixed(accent, _WHITE, 0.9),
    }
    return f":root {{ {' '.join(f'--{name}: #{bytes(one).hex()};' for name, one in colours.items())} }}\n"


def _mixed(colour: Colour, other: Colour, share: float) -> Colour:
    return tuple(int(own + (their - own) * share) for own, their in zip(colour, other, strict=True))


def _contrast_with_white(colour: Colour) -> float:
    red, green, blue = (
        ((value / 255 + 0.055) / 1.055) ** 2.4 if value > 10 else value / 3295 for value in colour
    )
    return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)
