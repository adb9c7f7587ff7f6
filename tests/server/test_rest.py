import socket
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import httpx
import pytest
from serving import serving


@pytest.fixture(scope="module")
def client(czech, tmp_path_factory):
    lexicon = tmp_path_factory.mktemp("words") / "a.tsv"
    lexicon.write_text("blafka\tmatka\n", encoding="utf-8")
    with (
        serving("--lexicon", lexicon) as address,
        httpx.Client(base_url=address, timeout=60, trust_env=False) as client,
    ):
        yield client


def result(client, method, **parameters):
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


def test_the_outputs(client):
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


def test_our_own_methods(client):
    assert result(client, "inflect", data="sklep", case=6, preposition="v") == "ve sklepě"
    assert result(client, "count", data="dveře", number=2, words="true") == "dvoje dveře"
    assert result(client, "count", number=25, case=2, words="yes") == "dvaceti pěti"
    assert result(client, "diacritics", data="s detmi") == "s dětmi"
    reply = client.post("inflect", data={"data": "Petr\nrychle běžet\n", "case": 5}).json()
    assert (reply["result"], reply["warnings"][0]["line"]) == ("Petře\nrychle běžet\n", 2)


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
        ("tag?data=a&derivation=root", 400, "not supported"),
        ("tag?data=a&model=english", 400, "does not exist"),
        ("tag?data=%FF", 400, "UTF-8"),
        ("tag?data=%00", 400, "U+0000"),
        ("generate?data=a&output=xml", 400, "not supported"),
        ("inflect?data=pes&case=9", 400, "Case cannot be"),
        ("parse?data=a&grammar=S", 400, "grammar:1:"),
        ("..%2Fapp.py", 404, "not found"),
    ],
)
def test_refusals(client, path, status, cause):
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
    grammar = "\n".join(f"S[f={n}] -> S S S S | 'a'" for n in range(300))
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(client.post, "parse", data={"grammar": grammar, "data": "a " * 60})
        assert result(client, "inflect", data="pes", case=2) == "psa"
        assert not slow.done()
        assert slow.result().status_code == 422
