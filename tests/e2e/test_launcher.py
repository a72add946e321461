import json
import signal
import socket
import stat
from pathlib import Path

import pytest
import redis

from service.launcher import LaunchError, embedded_redis
from service.launcher.supervisor import LONGEST_PAUSE_S, pause_s
from tests.e2e.stack import TEST_66, Stack, ductility, free_port, is_alive, wait_until


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    """A stack that may be harmed, in a folder far deeper than a socket's path may be."""
    folder = tmp_path_factory.mktemp("launcher") / ("Città di prova " * 8)
    with Stack(folder, {"DUCTILITY_REDIS_MAXMEMORY": "300mb"}, workers=1) as stack:
        yield stack


def finished_job(stack):
    with stack.api() as api:
        job = api.post("/v1/checks?wait=60", json=json.loads(TEST_66.read_bytes())).json()
    assert job["status"] == "succeeded"
    return job


def stored_rows(stack, job):
    with stack.api() as api:
        return api.get(job["links"]["results"]).json()["results"]


def wait_until_gone(processes):
    assert processes
    wait_until(lambda: not any(map(is_alive, processes)))


def test_it_says_where_it_listens_and_logs_only_json(own):
    finished_job(own)
    (plain,) = (line for line in own.log.splitlines() if not line.startswith("{"))
    assert own.url in plain
    assert len(own.pool) == 1


def test_redis_is_durable_and_private(own):
    with redis.Redis.from_url(own.redis_url, decode_responses=True) as client:
        settings = client.config_get("*")
    assert (settings["appendonly"], settings["appendfsync"]) == ("yes", "always")
    assert (settings["maxmemory-policy"], settings["maxmemory"]) == ("noeviction", str(300 << 20))
    assert (settings["port"], settings["dir"]) == ("0", str(own.data_dir.resolve()))
    assert stat.S_IMODE(Path(settings["unixsocket"]).parent.stat().st_mode) == 0o700


@pytest.mark.parametrize(("part", "forks"), [("gunicorn", "gunicorn_workers"), ("worker", "pool")])
def test_a_killed_parent_is_replaced_and_leaves_no_orphans(own, part, forks):
    parent, orphans = getattr(own, part), getattr(own, forks)
    parent.kill()
    wait_until_gone(orphans)
    own.wait_until_ready()
    assert getattr(own, part).pid != parent.pid
    finished_job(own)


def test_a_killed_redis_comes_back_with_its_data_and_a_new_worker(own):
    job, worker = finished_job(own), [own.worker, *own.pool]
    own.redis.kill()
    wait_until_gone(worker)
    own.wait_until_ready()
    assert stored_rows(own, job) == job["results"]
    finished_job(own)


def test_a_killed_launcher_can_be_replaced_at_once(own):
    job, processes = finished_job(own), own.processes
    own.launcher.kill()
    own.start()
    assert not any(map(is_alive, processes))
    assert stored_rows(own, job) == job["results"]


def test_a_second_launcher_on_the_folder_is_refused(own):
    url = own.redis_url
    done = ductility("serve", "--port", free_port(), "--data-dir", own.data_dir)
    assert done.returncode == 2
    assert "in use by another `ductility serve`" in done.stderr
    assert own.redis_url == url
    finished_job(own)


def test_a_redis_that_outlives_its_launcher_keeps_the_folder_to_itself(own):
    server = own.redis
    # With the launcher frozen, its lifelines can be killed before they act.
    own.launcher.suspend()
    for process in reversed(own.processes):
        if process != server:
            process.kill()
    try:
        done = ductility("serve", "--port", own.port, "--data-dir", own.data_dir)
    finally:
        server.kill()
        own.start()
    assert done.returncode == 2
    assert "Redis from an earlier run" in done.stderr


def test_it_uses_the_companys_own_redis(own, tmp_path):
    with Stack(tmp_path, {"DUCTILITY_REDIS_URL": own.redis_url}, workers=1) as second:
        job = finished_job(second)
        assert second.redis is None
    assert not second.data_dir.exists()
    assert stored_rows(own, job) == job["results"]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_stops_everything(tmp_path, number):
    with Stack(tmp_path, workers=1) as stack:
        processes, socket_file = stack.processes, Path(stack.redis_url.removeprefix("unix://"))
        stack.launcher.send_signal(number)
        assert stack.launcher.wait(20) == 0
    wait_until_gone(processes)
    assert not socket_file.parent.exists()
    assert "Traceback" not in stack.log


def test_a_busy_port(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = ductility("serve", "--port", port, "--data-dir", tmp_path)
    assert done.returncode == 2
    assert f"port {port} on 127.0.0.1 is already in use" in done.stderr


@pytest.mark.parametrize("command", ["serve", "api"])
def test_without_keys_it_will_not_listen_beyond_this_machine(command, tmp_path):
    env = {"DUCTILITY_REDIS_URL": f"unix://{tmp_path}/none.sock"}
    done = ductility(command, "--host", "0.0.0.0", "--port", free_port(), env=env)
    assert done.returncode == 2
    assert "DUCTILITY_API_KEYS" in done.stderr
    assert "--allow-open" in done.stderr


def test_damaged_data_stops_the_start_with_what_redis_said(tmp_path):
    (tmp_path / "appendonlydir").mkdir()
    (tmp_path / "appendonlydir" / "appendonly.aof.manifest").write_text("damaged\n")
    done = ductility("serve", "--port", free_port(), "--data-dir", tmp_path)
    assert done.returncode == 2
    assert "Redis could not start" in done.stderr
    assert "manifest" in done.stderr


def test_a_size_that_is_none(tmp_path):
    done = ductility("serve", "--data-dir", tmp_path, env={"DUCTILITY_REDIS_MAXMEMORY": "lots"})
    assert done.returncode == 2
    assert "DUCTILITY_REDIS_MAXMEMORY is 'lots'" in done.stderr


def test_without_the_embedded_server_it_looks_on_the_path(tmp_path, monkeypatch):
    (tmp_path / "redis-server").symlink_to(embedded_redis.find_server())
    monkeypatch.setattr(embedded_redis, "find_spec", lambda name: None)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert embedded_redis.find_server() == str(tmp_path / "redis-server")
    (tmp_path / "redis-server").unlink()
    with pytest.raises(LaunchError, match=r"valkey-server.*DUCTILITY_REDIS_URL.*Docker"):
        embedded_redis.find_server()


def test_restarts_slow_down_but_never_stop():
    assert 0 < pause_s(1) < pause_s(2) < pause_s(3) < pause_s(10_000) == LONGEST_PAUSE_S
