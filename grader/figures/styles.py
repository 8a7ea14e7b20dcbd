"""How each part of a figure looks.

The light look travels in presentation attributes, so a figure is right with no style sheet at
all. FIGURE_CSS adds the sizing and the dark colours.
"""

from typing import NamedTuple

# Each colour on light paper, and on dark.
COLOURS = {
    "paper": ("#ffffff", "#1b2028"),
    "ink": ("#1c2530", "#e6eaf0"),
    "thin": ("#4d5866", "#aab4c2"),
    "faint": ("#a9b2bd", "#5d6876"),
    "edge": ("#2c4157", "#b9cbe0"),
    "steel": ("#b9cfe4", "#456283"),
    "block": ("#f1e3c6", "#4a412f"),
    "second-block": ("#dde7d2", "#364332"),
    "metal": ("#dde2e8", "#39434f"),
    "rope": ("#6d4c23", "#dcb983"),
    "load": ("#bd1f2d", "#ff8f8f"),
    "load-wash": ("#fbe4e4", "#43262b"),
    "asked": ("#ffc233", "#c98f0a"),
    "asked-line": ("#d97a00", "#ffc233"),
    "unknown": ("#0a6b45", "#62d6a2"),
    "tension": ("#1259b8", "#82b7ff"),
    "tension-wash": ("#d5e5fa", "#213a5c"),
    "compression": ("#b04600", "#ffab66"),
    "compression-wash": ("#fde3cd", "#52331a"),
}

BACK, GROUND, SOLID, MEMBER, JOINT, NOTE, ARROW, TEXT = range(8)


class Style(NamedTuple):
    """`stroke` and `fill` name colours. Higher layers are drawn over lower ones."""

    stroke: str | None = None
    width: float = 1.0
    fill: str | None = None
    layer: int = NOTE
    dashes: str | None = None

    def attributes(self) -> dict[str, str]:
        classes = [f"fill-{self.fill}"] if self.fill else []
        found = {"fill": COLOURS[self.fill][0] if self.fill else "none"}
        if self.stroke:
            classes.append(f"stroke-{self.stroke}")
            found |= {"stroke": COLOURS[self.stroke][0], "stroke-width": f"{self.width:g}"}
        if self.dashes:
            found["stroke-dasharray"] = self.dashes
        return {"class": " ".join(classes), **found}


THIN = Style("thin", 0.9)
AXIS = Style("thin", 0.9, layer=SOLID)
GUIDE = Style("thin", 0.9, layer=SOLID, dashes="5 3.5")
EXTENSION = Style("thin", 0.6, layer=SOLID)
FAINT_GUIDE = Style("faint", 0.9, layer=SOLID, dashes="3 3")
LEADER = Style("thin", 0.8)
HATCH = Style("thin", 0.8, layer=SOLID)
SURFACE = Style("ink", 1.6, layer=SOLID)
FITTING = Style("ink", 1.2, "metal", SOLID)
PIN = Style("ink", 1.3, "paper", JOINT)
DOT = Style(fill="ink", layer=JOINT)

_DARK = "".join(
    f".statics-figure .stroke-{name}{{stroke:{dark}}}.statics-figure .fill-{name}{{fill:{dark}}}\n"
    for name, (_, dark) in COLOURS.items()
)
FIGURE_CSS = f"""\
.statics-figure{{display:block;max-width:100%;height:auto;margin-inline:auto;break-inside:avoid;\
direction:ltr}}
@media screen and (prefers-color-scheme:dark){{
{_DARK}}}
"""
