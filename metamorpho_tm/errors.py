"""The errors that the product raises on purpose."""


class MetaMorphoError(Exception):
    """Something a user can mend. The message names the file, the place and the cause, and is shown as it is."""


class Cancelled(Exception):
    """Raised by a progress callback to stop the work that called it."""
