from hypothesis import HealthCheck, settings

# The first example of a run may wait for the solver to compile.
settings.register_profile(
    "repeatable",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("repeatable")
