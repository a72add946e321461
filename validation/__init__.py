"""The engine against other programs: `python -m validation`. Not part of the installed product."""
