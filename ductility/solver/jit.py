"""How the solver is compiled."""

import hashlib
from collections.abc import Callable
from importlib.resources import files
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])

# Kernels allocate nothing, so they can do without reference counts, which would cost more than
# their arithmetic. No fast-math: NaN marks a state that does not exist.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """Compile a function that only compiled code calls."""
    options: dict[str, Any] = {**_OPTIONS, "no_cpython_wrapper": True}
    return cast(Function, numba.njit(function, **options))


def entry_point(function: Function) -> Function:
    """Compile a function that Python calls, and keep its machine code between runs."""
    # Numba notices a change only in the function's own file. Naming the cached code after all
    # of its sources keeps an edited kernel from running as it was.
    function.__qualname__ += f"_{_sources_digest()}"
    return cast(Function, numba.njit(function, cache=True, nogil=True, **_OPTIONS))


def _sources_digest() -> str:
    package = files("ductility")
    sources = [package / "results.py", *sorted((package / "solver").iterdir(), key=str)]
    text = b"".join(source.read_bytes() for source in sources if source.name.endswith(".py"))
    return hashlib.sha256(text).hexdigest()[:12]
