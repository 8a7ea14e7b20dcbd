"""Numbers as a solution prints them."""

from decimal import Decimal

_FIGURES = 4


def _figures(amount: float) -> int:
    return len(f"{abs(amount):.9e}"[:11].replace(".", "").rstrip("0"))


def is_round(amount: float) -> bool:
    """Whether it prints exactly, as a given length or angle does."""
    return _figures(amount) <= _FIGURES


def numeral(amount: float) -> str:
    """Four figures, or every digit of a short decimal. Whole units are never rounded away."""
    if _figures(amount) <= _FIGURES + 1:
        digits = Decimal(f"{amount + 0.0:.9g}").normalize()
    elif abs(amount) >= 10**_FIGURES:
        digits = Decimal(round(amount))
    else:
        digits = Decimal(f"{amount:.{_FIGURES - 1}e}")
    return f"{digits:f}".replace("-", "−")


def measure(amount: float, unit: str) -> str:
    return numeral(amount) + (unit if unit in ("", "°") else f"\u00a0{unit}")


def three_figures(amount: float) -> str:
    """For a crowded figure."""
    amount *= 1 + 1e-9  # so that 612.5 is 613 on both sides of a joint, whatever the rounding
    return numeral(round(amount) if abs(amount) >= 1000 else float(f"{amount:.3g}"))
