"""The wire format and its validation: the one place where units are converted."""
