"""The monitor's commands. Each is a function of the session and the rest of its line."""
