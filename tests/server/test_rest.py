"""The REST interface on a real server: its methods, its refusals and its limits."""

import os
import signal
import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from pathlib import Path
from urllib.parse import urlencode
from xml.etree import ElementTree

import anyio
import httpx
import pytest
from conftest import COMMAND
from serving import serving
from starlette.exceptions import HTTPException

from morphcfg.server import workers
from morphcfg.server.app import application

# A grammar so ambiguous that the parse runs into its deadline.
SLOW_PARSE = {
    "grammar": "\n".join(f"S[f={value}] -> S S S S | 'a'" for value in range(300)),
    "data": "a " * 60,
}
linux_only = pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="reads /proc")


@pytest.fixture(scope="module")
def client(czech, tmp_path_factory):
    """A client of a server whose user's lexicon has the made-up word blafka."""
    lexicon = tmp_path_factory.mktemp("words") / "a.tsv"
    lexicon.write_text("blafka\tmatka\n", encoding="utf-8")
    with (
        serving("--lexicon", lexicon) as address,
        httpx.Client(base_url=address, timeout=60, trust_env=False) as client,
    ):
        yield client


def result(client, method, **parameters):
    """Call a method, which must succeed, and return its reply's `result`."""
    return client.post(method, data=parameters).raise_for_status().json()["result"]


def test_every_way_to_send_parameters(client):
    parameters = {"data": "k blafce", "output": "vertical", "guesser": "no"}
    replies = [
        client.get("tag", params=parameters),
        client.post("tag", data=parameters),
        client.post("tag", data={"output": "vertical"}, files={"data": ("a.txt", b"k blafce")}),
    ]
    assert {reply.json()["result"] for reply in replies} == {
        "k\tk\tRR--3----------\nblafce\tblafka\tNNFS3-----A----\n\n"
    }


def test_morphoditas_methods_answer_in_its_formats(client):
    assert "tag" in client.get("models").json()["models"]["morphcfg-pdt"]
    assert (
        result(client, "tokenize", data="Jdu. Spi")
        == "<sentence><token>Jdu</token><token>.</token></sentence>"
        " <sentence><token>Spi</token></sentence>"
    )
    assert result(
        client, "analyze", data="matek\n\nxqz", input="vertical", output="json", guesser="no"
    ) == [
        [
            {
                "token": "matek",
                "analyses": [{"lemma": "matka", "tag": "NNFP2-----A----"}],
                "space": "\n\n",
            }
        ],
        [{"token": "xqz", "analyses": [{"lemma": "xqz", "tag": "X@-------------"}]}],
    ]
    assert (
        result(client, "generate", data="matka\tNNFP2\n\n") == "matek\tmatka\tNNFP2-----A----\n\n"
    )
    assert "POS=N|SubPOS=N|Gen=F|Num=P|Cas=2|Neg=A" in result(
        client, "tag", data="matek", convert_tagset="pdt_to_conll2009"
    )
    assert "AAI--" in result(client, "tag", data="dělá", model="czech-morfflex2.0-pdtc1.0-220710")


def test_the_methods_that_morphodita_lacks(client):
    assert result(client, "inflect", data="sklep", case=6, preposition="v") == "ve sklepě"
    assert result(client, "count", data="dveře", number=2, words="true") == "dvoje dveře"
    tag_teacher = partial(result, client, "tag", data="učitelkou", output="vertical")
    assert tag_teacher(derivation="root").split("\t")[1] == "učit"
    assert tag_teacher(derivation="path").split("\t")[1] == "učitelka učitel učit"
    assert tag_teacher(derivation="tree").split("\t")[1].startswith("učitelka učit ")
    assert result(client, "agree", data="byl smazán", subject="5 souborů") == "bylo smazáno"
    changes = {"speaker": "woman", "replace": "soubor=složka\npes=kočka"}
    rewritten = client.post("rewrite", data={"data": "Mám psa.\nByl jsem král.", **changes}).json()
    assert rewritten["result"] == "Mám kočku.\nByla jsem král."
    assert [warning["line"] for warning in rewritten["warnings"]] == [2]
    assert result(client, "salutation", data="Jan Novák\nEva", style="given") == "Jane\nEvo"
    assert result(client, "kind_of", data="Brno\nJ. Kočí\nEva Malá") == "place\n\nwoman"
    assert result(client, "count", number=25, case=2, words="yes") == "dvaceti pěti"
    assert result(client, "diacritics", data="s detmi") == "s dětmi"
    reply = client.post("inflect", data={"data": "Petr\nrychle běžet\n", "case": 5}).json()
    assert (reply["result"], reply["warnings"][0]["line"]) == ("Petře\nrychle běžet\n", 2)


def test_search_terms_come_a_line_for_a_line(client):
    terms = result(client, "search_terms", data="Psů!\n\n?\nblafce\n")
    assert terms == "pes pes0\n\n\nblafka blafk0\n"
    reply = client.get("search_terms", params={"data": "psi", "stem": "yes"}).json()
    assert "unknown parameter 'stem'" in reply["warnings"][0]["message"]
    assert client.get("search_terms").status_code == 400


@pytest.mark.parametrize("method", ["tag", "analyze", "tokenize"])
def test_text_stays_text_in_xml(client, method):
    text = ' <b a="1">& ]]> 10 000 blafek</b>\n' * 20  # long enough for a worker
    assert (
        "".join(ElementTree.fromstring(f"<r>{result(client, method, data=text)}</r>").itertext())
        == text
    )


@pytest.mark.parametrize(
    ("path", "status", "cause"),
    [
        ("tag", 400, "Required argument 'data' is missing."),
        ("tag?data=a&guesser=maybe", 400, "not either 'yes' or 'no'"),
        ("tag?data=a&derivation=stem", 400, "Unknown derivation"),
        ("tag?data=a&model=english", 400, "does not exist"),
        ("tag?data=%FF", 400, "UTF-8"),
        ("tag?data=%00", 400, "U+0000"),
        ("generate?data=a&output=xml", 400, "not supported"),
        ("inflect?data=pes&case=9", 400, "Case cannot be"),
        ("parse?data=a&grammar=S", 400, "grammar:1:"),
        ("..%2Fapp.py", 404, "not found"),
    ],
)
def test_a_wrong_request_is_refused_with_its_cause(client, path, status, cause):
    reply = client.get(path)
    assert (reply.status_code, cause in reply.text) == (status, True)


def test_a_foreign_host_is_refused(client):
    assert client.get("models", headers={"Host": "localhost.example.org"}).status_code == 400


def test_a_large_body_is_refused_before_it_is_sent(client):
    with socket.create_connection((client.base_url.host, client.base_url.port), 30) as connection:
        connection.sendall(
            b"POST /tag HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9999999\r\n\r\n"
        )
        assert b" 413 " in connection.recv(100)


def test_a_long_parse_is_stopped_and_holds_nothing_up(client):
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(client.post, "parse", data=SLOW_PARSE)
        assert result(client, "inflect", data="pes", case=2) == "psa"
        assert not slow.done()
        assert slow.result().status_code == 422


def test_what_morphoditas_clients_rely_on(client):
    legacy = client.post("tag", files={"data": (None, "žena".encode("cp1250"))})
    assert (legacy.status_code, "UTF-8" in legacy.text) == (400, True)
    assert result(client, "tokenize", data="z\u030cena\f", output="json") == [
        [{"token": "žena", "space": "\f", "spaces": "\f"}]
    ]
    assert (
        result(client, "generate", data="pes\tNNW\npes\tNNMS2\n") == "\npsa\tpes\tNNMS2-----A----\n"
    )
    parameters = {"data": "jarní", "model": "czech-pos_only", "output": "vertical"}
    reply = client.post("analyze", data=parameters).json()
    assert (reply["model"], reply["result"]) == ("czech-morphcfg-pdt", "jarní\tjarní\tAA\n\n")


def test_a_misspelt_parameter_is_named(client):
    reply = client.post("inflect", data={"data": "pes", "case": 2, "numbr": "Plur"}).json()
    assert "'numbr'; did you mean 'number'?" in reply["warnings"][0]["message"]


def test_an_answer_that_is_too_large_is_refused(client):
    assert client.post("generate", data={"data": "mladý\n" * 20_000}).status_code == 413


def test_a_long_url_is_refused(client):
    with socket.create_connection((client.base_url.host, client.base_url.port), 30) as connection:
        connection.sendall(
            b"GET /tag?data=%b HTTP/1.1\r\nHost: localhost\r\n\r\n" % (b"a" * 140_000)
        )
        assert b" 414 " in connection.recv(100)


def wait_for(get_value):
    """Return the first true value that `get_value` gives, or fail after 30 seconds."""
    for _ in range(600):
        if value := get_value():
            return value
        time.sleep(0.05)
    pytest.fail("it never came about")


def ignores_interrupts(pid):
    status = Path(f"/proc/{pid}/status").read_text()
    ignored_signals = int(status.partition("SigIgn:")[2].split()[0], 16)
    return bool(ignored_signals >> (signal.SIGINT - 1) & 1)


@pytest.fixture
def busy_server(czech):
    """A new server's process, a connection with a slow request, and its worker's process id."""
    command = [*COMMAND, "serve", "--port", "0"]
    pipe = subprocess.PIPE
    signal.signal(signal.SIGINT, signal.default_int_handler)  # or a child would ignore Ctrl-C
    with subprocess.Popen(
        command, stdout=pipe, stderr=pipe, text=True, start_new_session=True
    ) as server:
        address = httpx.URL(server.stdout.readline().strip())
        body = urlencode(SLOW_PARSE)

        def worker_pids():
            """Return the server's children that have begun to work, and so ignore Ctrl-C."""
            child_lists = Path(f"/proc/{server.pid}/task").glob("*/children")
            pids = [int(pid) for path in child_lists for pid in path.read_text().split()]
            return [pid for pid in pids if ignores_interrupts(pid)]

        with socket.create_connection((address.host, address.port), 30) as connection:
            connection.sendall(
                f"POST /parse HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(body)}\r\n"
                f"Content-Type: application/x-www-form-urlencoded\r\n\r\n{body}".encode()
            )
            yield server, connection, wait_for(worker_pids)[0]
        with suppress(ProcessLookupError):
            os.killpg(server.pid, signal.SIGKILL)


@linux_only
def test_a_killed_worker_is_reported_as_such(busy_server):
    _, connection, worker_pid = busy_server
    os.kill(worker_pid, signal.SIGKILL)
    assert b" 500 " in connection.recv(100)


@linux_only
def test_ctrl_c_on_a_busy_server_is_quiet(busy_server):
    server, _, _ = busy_server
    os.killpg(server.pid, signal.SIGINT)
    assert server.communicate(timeout=30)[1] == ""


def test_a_short_request_has_a_deadline_too(monkeypatch):
    monkeypatch.setattr(workers, "QUICK_SECONDS", 0.2)
    monkeypatch.setattr(workers, "SECONDS", 0.5)

    async def endless():
        await workers.Workers().run(signal.pause, is_short=True, is_parse=False)

    with pytest.raises(HTTPException, match="stopped at its limit"):
        anyio.run(endless)


def test_work_is_stopped_when_its_client_goes(czech, monkeypatch):
    events = []

    async def endless(*_, **__):
        try:
            await anyio.sleep(20)
            events.append("finished")
        finally:
            events.append("ended")

    async def receive():
        """Deliver the request at the first call, and a disconnection at the second."""
        events.append("asked")
        return {"type": "http.disconnect" if len(events) > 1 else "http.request"}

    async def send(_message):
        pass

    monkeypatch.setattr(workers.Workers, "run", endless)
    scope = {"type": "http", "method": "GET", "path": "/tag", "query_string": b"", "headers": []}
    anyio.run(application(czech, "0.0.0.0"), scope, receive, send)
    assert events == ["asked", "asked", "ended"]


def test_the_parameters_may_be_json(client):
    def answer(method, **members):
        return client.post(method, json=members).raise_for_status().json()["result"]

    assert answer("count", data="litr", number=1.25, words=False, kind=None) == "1,25 litru"
    assert answer("inflect", data=["Brno", "Praha"], case=2) == "Brna\nPrahy\n"
    assert answer("rewrite", data="Mám psa.", replace={"pes": "kočka"}) == "Mám kočku."


@pytest.mark.parametrize("body", ["{", "[]", '{"data": [[1]]}', '{"data": "\\ud800"}', "[" * 9999])
def test_bad_json_is_refused(client, body):
    headers = {"content-type": "application/json"}
    assert client.post("diacritics", content=body, headers=headers).status_code == 400


def test_the_server_tells_that_it_is_well(client):
    assert client.get("health").json()["status"] == "ok"
