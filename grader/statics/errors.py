"""Why statics gives no answer."""


class StaticsError(Exception):
    """The message names the joint, member or contact at fault."""


class NoEquilibrium(StaticsError):
    """The structure moves, or a cable, contact or capacity cannot do what the loads need."""


class OutOfTime(Exception):
    """The work passed its time limit. It is no StaticsError, so no search can swallow it."""
