"""An author's Markdown and maths as safe HTML."""

from functools import cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from math_core import LatexError, LatexToMathML
from mdit_py_plugins.dollarmath import dollarmath_plugin

from grader.problems.variant import Variant

_LONGEST_MATHS = 2000


def statement_html(variant: Variant) -> str:
    return block_html(variant.text)


def block_html(markdown: str) -> str:
    return str(_markdown().render(markdown))


def inline_html(markdown: str) -> str:
    return str(_markdown().renderInline(markdown))


def maths_html(tex: str, display: bool = False) -> str:
    """MathML. What cannot be read is shown as it was typed."""
    try:
        if len(tex) <= _LONGEST_MATHS:
            return str(_converter().convert_with_local_state(tex, displaystyle=display))
    except LatexError:
        pass
    return f"<code>{escape(tex)}</code>"


@cache
def _converter() -> LatexToMathML:
    return LatexToMathML()


@cache
def _markdown() -> MarkdownIt:
    def render(tex: str, options: dict[str, Any]) -> str:
        return maths_html(tex, bool(options.get("display_mode")))

    # An image would make the student's browser call another host.
    reader = MarkdownIt("js-default").disable("image")
    return reader.use(dollarmath_plugin, renderer=render, allow_labels=False, double_inline=True)
