"""Why statics gives no answer."""


class StaticsError(Exception):
    """The message names the joint, member or contact at fault."""


class NoEquilibrium(StaticsError):
    """The structure moves, or a cable, contact or capacity cannot do what the loads need."""


class Lifting(NoEquilibrium):
    """Equilibrium fails only because one of these contacts would have to pull."""

    def __init__(self, message: str, contacts: frozenset[str]) -> None:
        super().__init__(message)
        self.contacts = contacts


class MisplacedLoad(StaticsError):
    """Nothing can take the load at this index of the model's."""

    def __init__(self, message: str, index: int) -> None:
        super().__init__(message)
        self.index = index


class OutOfTime(Exception):
    """The work passed its time limit. It is no StaticsError, so no search can swallow it."""
