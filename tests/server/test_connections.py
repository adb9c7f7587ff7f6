"""Requests that never arrive whole, and a quiet stop."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager

import pytest
from conftest import ROOT

SERVE = """
import sys
from morphcfg.cli import main
from morphcfg.server import connections
connections.READ_SECONDS = float(sys.argv[1])
main(["serve", "--port", "0"])
"""
HEADERS = b"POST /tag HTTP/1.1\r\nHost: localhost\r\n"
HALF_SENT = [b"", HEADERS, HEADERS + b"Content-Length: 99\r\n\r\ndata=a"]


@contextmanager
def server_and_clients(read_seconds, requests):
    command = [sys.executable, "-c", SERVE, str(read_seconds)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, text=True, cwd=ROOT, start_new_session=True, **pipes) as server:
        port = int(server.stdout.readline().strip("/\n").rpartition(":")[2])
        clients = [socket.create_connection(("127.0.0.1", port), timeout=60) for _ in requests]
        try:
            for client, request in zip(clients, requests, strict=True):
                client.sendall(request)
            yield server, clients
        finally:
            server.kill()
            for client in clients:
                client.close()


def test_a_half_sent_request_is_timed_out():
    with server_and_clients(0.5, HALF_SENT) as (_, clients):
        for client in clients:
            assert client.makefile("rb").read().startswith(b"HTTP/1.1 408")


@pytest.mark.skipif(os.name == "nt", reason="Windows has no groups of processes")
def test_ctrl_c_is_quiet_with_half_sent_requests_and_a_starting_worker():
    whole = [f"GET {path} HTTP/1.1\r\nHost: localhost\r\n\r\n" for path in ("/models", "/health")]
    with server_and_clients(60, [*HALF_SENT, *map(str.encode, whole)]) as (server, clients):
        assert clients[-1].recv(12) == b"HTTP/1.1 200"
        os.killpg(server.pid, signal.SIGINT)
        assert (server.stderr.read(), server.wait()) == ("", 0)
