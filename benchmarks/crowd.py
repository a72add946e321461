"""Many clients at once: is any job lost, and does any call get a 5xx?

Each client posts, waits or polls, and reads its rows back, without a pause. One job in twenty is
a batch of 2 000 rows. Run it with `python -m benchmarks.crowd`.
"""

import argparse
import itertools
import statistics
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

import orjson
import urllib3

from tests.documents import building
from tests.e2e.stack import Stack

BATCH_EVERY = 20


@dataclass
class Tally:
    accepted: int = 0
    verified: int = 0
    """Jobs whose rows came back, each once and in order."""
    rows: int = 0
    statuses: Counter[int] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)
    small_job_s: list[float] = field(default_factory=list)

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(*(mine + vars(other)[name] for name, mine in vars(self).items()))


class UnexpectedReplyError(Exception):
    pass


class Visitor:
    def __init__(self, url: str, number: int) -> None:
        self._url, self._number = url, number
        self._pool = urllib3.PoolManager(retries=False, timeout=90)
        self.tally = Tally()

    def keep_busy(self, until: float) -> Tally:
        for turn in itertools.count(self._number):
            is_batch, started = turn % BATCH_EVERY == 0, time.monotonic()
            try:
                self._check(*((20, 2000) if is_batch else (1, 4)), turn)
            except (UnexpectedReplyError, urllib3.exceptions.HTTPError) as error:
                self.tally.faults.append(repr(error))
            if not is_batch:
                self.tally.small_job_s.append(time.monotonic() - started)
            if time.monotonic() > until:
                break
        return self.tally

    def _check(self, sections: int, rows: int, turn: int) -> None:
        document = building(sections, rows, seed=1000 * turn + self._number)
        job = self._call("POST", f"{self._url}/v1/checks{'?wait=60' * (turn % 2)}", document)
        self.tally.accepted += 1
        while job["status"] in ("queued", "running"):
            job = self._call("GET", f"{job['links']['self']}?wait=60")
        page = job if "results" in job else self._call("GET", job["links"]["results"])
        found = page["results"]
        while page["next"]:
            page = self._call("GET", page["next"])
            found += page["results"]
        asked = [(load["id"], load["n_kn"]) for load in document["loads"]]
        if [(row["load"], row["n_kn"]) for row in found] != asked:
            raise UnexpectedReplyError(f"job {job['id']} has other rows than were asked for")
        self.tally.verified += 1
        self.tally.rows += rows

    def _call(self, method: str, url: str, document: object = None) -> dict:
        while True:
            reply = self._pool.request(method, url, json=document)
            self.tally.statuses[reply.status] += 1
            if reply.status < 300:
                return orjson.loads(reply.data)
            if reply.status != 429:
                raise UnexpectedReplyError(f"{method} {url}: {reply.status} {reply.data!r}")
            time.sleep(int(reply.headers["Retry-After"]))


def run_crowd(url: str, clients: int, seconds: float) -> Tally:
    until = time.monotonic() + seconds
    with ThreadPoolExecutor(clients) as threads:
        tallies = threads.map(lambda number: Visitor(url, number).keep_busy(until), range(clients))
        return sum(tallies, Tally())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clients", type=int, default=50)
    parser.add_argument("--seconds", type=float, default=60)
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, Stack(folder) as stack:
        tally = run_crowd(stack.url, asked.clients, asked.seconds)
    percentiles = statistics.quantiles(tally.small_job_s, n=100)
    print(f"{asked.clients} clients for {asked.seconds:g} s")
    print(f"jobs: {tally.accepted} accepted, {tally.accepted - tally.verified} lost")
    print(f"rows: {tally.rows}")
    print(f"replies by status: {dict(sorted(tally.statuses.items()))}")
    print(f"a small job: median {percentiles[49]:.2f} s, 99th percentile {percentiles[98]:.2f} s")
    sys.exit("\n".join(tally.faults[:10]) or None)


if __name__ == "__main__":
    main()
