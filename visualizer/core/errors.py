"""The one error that is shown to users, and what is said of any other."""

import traceback


class InputError(ValueError):
    """Bad input. The message is plain text that names the cause, and the line where there is one."""


def explained(error: Exception, log: str) -> str:
    """A fault of ours is printed too. `log` is where a user can see that."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return "Snakes ran out of memory."
    traceback.print_exception(error)
    return f"This is a fault in Snakes ({type(error).__name__}), not in your graph. {log} has the details."
