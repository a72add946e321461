"""`ductility worker`"""

import click

from service.cli import hosting


@click.command()
@hosting.pool_option("--processes")
def worker(processes: int) -> None:
    """Run a worker alone, on the Redis at DUCTILITY_REDIS_URL."""
    settings = hosting.load_settings(needs_redis=True)
    from service.launcher.stack import require_fit_redis

    require_fit_redis(settings.redis_url)
    from worker.main import run

    run(settings, processes)
