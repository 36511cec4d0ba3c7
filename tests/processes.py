"""Running the real `dyad` command in a process of its own."""

import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

ROOT = Path(__file__).parents[1]


def dyad(data, *arguments, **environment):
    environment = os.environ | {"DYAD_DATA": str(data)} | environment
    command = [sys.executable, ROOT / "manage.py", *map(str, arguments)]
    return subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    )


def fetch(url):
    with build_opener(ProxyHandler({})).open(url, timeout=30) as response:
        return response.read().decode()


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def serving(data, *options, **environment):
    port = free_port()
    site, deadline = f"http://127.0.0.1:{port}", time.monotonic() + 90
    with dyad(data, "serve", "--port", port, *options, **environment) as server:
        try:
            while True:
                assert server.poll() is None, server.stderr.read()
                assert time.monotonic() < deadline
                with suppress(OSError):
                    fetch(f"{site}/healthz")
                    break
                time.sleep(0.2)
            yield site, server.stdout
        finally:
            server.terminate()
