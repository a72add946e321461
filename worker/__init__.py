"""The job store in Redis, and the work that Celery workers do on it."""
