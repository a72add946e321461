"""The Celery app. Its one task is a ticket: it wakes a worker, which then claims what is due.

The units themselves are in the store, so a ticket that is lost or delivered twice does no harm.
"""

import logging
import ssl
from urllib.parse import parse_qs, urlsplit

from celery import Celery
from kombu.exceptions import OperationalError
from redis import RedisError

from worker.store.connection import TIMEOUT_S
from worker.store.queue import TICKETS

TASK = "ductility.work"
MOST_AT_ONCE = 16

log = logging.getLogger(__name__)


def celery_app(redis_url: str) -> Celery:
    app = Celery("ductility", broker=_broker_url(redis_url), set_as_current=False)
    app.conf.update(
        accept_content=["json"],
        task_serializer="json",
        task_default_queue=TICKETS,
        task_ignore_result=True,
        task_publish_retry=False,
        broker_connection_max_retries=None,
        broker_connection_retry_on_startup=True,
        broker_transport_options={
            "socket_timeout": TIMEOUT_S,
            "socket_connect_timeout": TIMEOUT_S,
            "max_retries": 0,
            # Acknowledgements would cost two writes to disk, and leases already do their job.
            "ack_emulation": False,
        },
        worker_enable_remote_control=False,
        worker_hijack_root_logger=False,
        worker_prefetch_multiplier=1,
    )
    if redis_url.startswith("rediss://"):
        # Left alone, Celery would not verify the server's certificate.
        app.conf.broker_use_ssl = {"ssl_cert_reqs": ssl.CERT_REQUIRED}
    return app


def send(app: Celery, count: int) -> bool:
    """Whether they went. If not, the next sweep sends others."""
    try:
        for _ in range(min(count, MOST_AT_ONCE)):
            app.send_task(TASK, ignore_result=True)
    except (OperationalError, RedisError) as error:
        log.warning("could not wake a worker: %s", error)
        return False
    return True


def _broker_url(redis_url: str) -> str:
    parts = urlsplit(redis_url)
    if parts.scheme != "unix":
        return redis_url
    [database] = parse_qs(parts.query).get("db", ["0"])
    return f"redis+socket://{parts.path}?virtual_host={database}"
