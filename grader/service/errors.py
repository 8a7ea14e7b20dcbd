"""How an operation says no."""


class Refused(Exception):
    """The rules forbid what was asked. The message is written for the person who asked."""
