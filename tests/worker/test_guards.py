import subprocess
import sys

STUCK = """
from worker import guards
guards.GRACE_S = 0.1
with guards.time_limit(0.1):
    sum(range(10**12))
"""


def test_compiled_code_that_never_returns_ends_its_process():
    done = subprocess.run([sys.executable, "-c", STUCK], capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stderr.startswith("Timeout")) == (1, True)
