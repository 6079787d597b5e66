"""The one refusal that only the core can make."""


class TooLargeError(Exception):
    """A valid request whose analysis would pass a stated limit on time or memory."""
