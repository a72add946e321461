"""Batches of a given number of chunks, however quick the engine is."""

from tests.documents import building
from worker.plans import CHUNK_WORK, FULL_CURVE_WORK


def batch(chunks):
    return building(10, int(chunks * CHUNK_WORK / FULL_CURVE_WORK), method="full_curve")
