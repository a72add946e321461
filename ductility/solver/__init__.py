"""The one solver behind every shape, law and state, compiled by Numba.

`model` packs sections into tables and `batch` solves many rows against them. The other modules
are kernels: plain functions of one section bent one way.
"""
