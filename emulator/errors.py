"""The two ways in which a command can fail. Each message names the cause and the place."""


class InputError(Exception):
    """The user's file, text or option cannot be used. The command line exits with status 2."""


class MachineError(Exception):
    """The machine, or a check on its work, failed. The command line exits with status 1."""
