"""The errors that users see."""


class InputError(ValueError):
    """Bad input. The message names the cause and the place, and is shown as it is."""
