"""The one error that reading an answer raises."""

_LONGEST_QUOTE = 30


class InvalidAnswer(ValueError):
    """What was typed cannot be judged. The message says why, and how to write it."""

    @property
    def message(self) -> str:
        return str(self)


def quoted(text: str) -> str:
    """A piece of the student's text, fit to stand in a message."""
    text = "".join(letter if letter.isprintable() else "?" for letter in text.strip())
    return f"“{text[:_LONGEST_QUOTE]}{'…' if len(text) > _LONGEST_QUOTE else ''}”"
