"""Word lists as people save them, through the real command."""

import os
import shlex
import signal
import subprocess
import unicodedata

import pytest
from conftest import COMMAND
from hypothesis import given
from hypothesis import strategies as st

from morphcfg import InputError
from morphcfg.cli.generate import request_in
from morphcfg.sheets.sheet import DecodedText, Sheet
from morphcfg.sheets.word_lists import WordFinder, WordList
from morphcfg.text.decoding import Decoder

CLEAN = "žena\nšťávy\nchuť\nMŮŽE\n"
VERTICAL = ("analyze", "--format", "vertical")
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals and devices")


def lines_of(chunks, encoding=None):
    return [line for batch in Decoder("in", encoding).batches(chunks) for line in batch.lines]


@pytest.fixture(scope="module")
def clean_result(run):
    result = run(*VERTICAL, stdin=CLEAN).stdout
    assert "X@" not in result
    return result


SAVED = {
    "bom": CLEAN.encode("utf-8-sig"),
    "notepad": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be without a mark": CLEAN.encode("utf-16-be"),
    "windows-1250": CLEAN.encode("cp1250"),
    "iso-8859-2": CLEAN.encode("iso-8859-2"),
    "cp852": CLEAN.encode("cp852"),
    "decomposed": unicodedata.normalize("NFD", CLEAN),
    "cr": CLEAN.replace("\n", "\r"),
    "spaces": CLEAN.replace("\n", " \xa0\n"),
    "soft hyphens": CLEAN.replace("en", "e\xadn"),
    "no final newline": CLEAN.rstrip(),
    "counts": CLEAN.replace("\n", "\t12\n"),
    "semicolons": CLEAN.replace("\n", ";12\n"),
    "quoted": "".join(f'"{word}",12\n' for word in CLEAN.split()),
    "uniq -c": "".join(f"     12 {word}\n" for word in CLEAN.split()),
}


@pytest.mark.parametrize("way", SAVED)
def test_however_it_was_saved_the_result_is_the_same(run, clean_result, way):
    assert run(*VERTICAL, stdin=SAVED[way]).stdout == clean_result


def test_the_locale_has_no_say(run, clean_result):
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert run(*VERTICAL, stdin=CLEAN, env=os.environ | locale).stdout == clean_result
    assert run(*VERTICAL, *CLEAN.split(), env=os.environ | locale).stdout == clean_result


@pytest.mark.parametrize("encoding", ["utf-8", "cp1250", "iso-8859-2", "utf-16"])
def test_the_telling_byte_may_come_late(encoding):
    text = "pes\n" * 5000 + "kočka\n" + "pes\n" * 5000 + "žena\n"
    data = text.encode(encoding)
    assert lines_of(data[at : at + 999] for at in range(0, len(data), 999)) == text.split()


def test_a_code_page_that_is_also_valid_utf8():
    assert lines_of(["MŮŽE\n".encode("cp1250")]) == ["MŮŽE"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(
            (name, "cp1250")
            for name in ("Jan Kráľ", "Ľupták", "Hoľko", "ACME®", "© Alza", "Wałęsa")
        ),
        *((name, "iso-8859-2") for name in ("muž", "každý", "Žofie", "chuť", "Miloš")),
        *((name, "cp852") for name in ("Novák", "Jméno", "Dvořák", "Černý")),
        ("v\xa0Praze a\xa0okolí", "cp1250"),
    ],
)
def test_a_code_page_is_judged_by_the_words_that_it_gives(czech, text, encoding):
    decoder = Decoder("in", is_word=lambda word: bool(czech.analyze(word)[0].paradigm))
    assert "".join(decoder.fragments([text.encode(encoding)])) == text


def test_a_doubtful_encoding_names_the_option(run):
    data = "pes\nžena\nčíslo\n".encode("mac_latin2")
    assert "<stdin>:2: cannot tell the encoding" in run(*VERTICAL, stdin=data, status=1).stderr
    assert "\tžena\t" in run(*VERTICAL, "--encoding", "mac_latin2", stdin=data).stdout


def test_a_stray_byte_stops_at_its_line(run):
    done = run(*VERTICAL, stdin="žena\nšťáva\n".encode() + b"k\xe1va\n", status=1)
    assert done.stdout.count("\n") == 2
    assert "<stdin>:3: the byte 0xE1 is not utf-8; name its encoding with --encoding" in done.stderr


def test_structure_and_blank_lines_pass_through(run):
    text = '<doc id="1; a b">\n<s>\n\n<g/>\n</s>\n'
    assert run(*VERTICAL, stdin=text).stdout == text
    assert run("generate", "--format", "vertical", stdin=text).stdout == text


@pytest.mark.parametrize("token", [";", ",", '"', "<", "3,14", "&amp;"])
def test_punctuation_is_no_separator(token):
    assert WordFinder().word_in(token, pytest.fail) == token


def test_a_header_is_skipped_and_a_column_chosen(run):
    expected = "matek\tmatka\tNNFP2-----A----\n"
    assert run("analyze", stdin="slovo;počet\nmatek;3\n").stdout == expected
    assert run("analyze", "--column", "slovo", stdin="id,slovo\n1,matek\n").stdout == expected
    assert run("analyze", "--column", "2", stdin="7\tmatek\n").stdout == expected
    assert "there are: a, b" in run("analyze", "--column", "c", stdin="a;b\n", status=1).stderr


@pytest.mark.parametrize(
    "content",
    [
        "matce,pozn\npsa\nkoně\nženy\n",
        "slovo;počet\nmatce;3\npsa;2\n",
        'matce;"dva\nřádky"\npsa;x\n',
        '<s>\n"\nmatce\n,\n"\n</s>\n',
        "matce, psa, kůň\n",
    ],
)
def test_the_name_of_a_file_has_no_say_in_how_it_is_read(run, tmp_path, content):
    results = set()
    for name in ("m.txt", "m.csv"):
        (tmp_path / name).write_text(content, encoding="utf-8")
        done = run("analyze", "--best", "--input", name, cwd=tmp_path)
        results.add((done.stdout, done.stderr.replace(name, "m")))
    ((output, _),) = results
    assert "matce\tmatka\t" in output


@pytest.mark.parametrize("options", [(), ("--keep",), ("--column", "1")])
def test_a_note_beside_one_word_of_a_list_is_left_out_with_a_warning(run, options):
    done = run("analyze", "--best", *options, stdin="matce,pozn\npsa\nkoně\nženy\n")
    assert "\tmatka\t" in done.stdout.splitlines()[0]
    assert "<stdin>:1: only the first cell is read; left out: pozn" in done.stderr


def test_a_quote_on_its_own_line_swallows_no_words(run):
    output = run(*VERTICAL, stdin='pes,1\nkůň,2\n"\nmatce,3\n"\nžena,4\n').stdout
    forms = [line.split("\t")[0] for line in output.splitlines()]
    assert forms == ["pes", "kůň", '"', "matce", '"', "žena"]


def test_a_header_is_found_above_untidy_counts(run):
    done = run("analyze", stdin="id;slovo\n1;matek\nn/a;matek\n1e3;matek\n")
    assert "header" in done.stderr
    assert "choose the words with --column" in done.stderr


def test_an_emoji_keeps_its_joiner():
    assert WordFinder().word_in("👩\u200d🔧", pytest.fail) == "👩\u200d🔧"


def test_several_words_on_a_line_are_reported(run):
    done = run("analyze", "--best", stdin="pes\nmatek žen\n")
    assert [line.split("\t")[1] for line in done.stdout.splitlines()] == ["pes", "matka", "žena"]
    assert "<stdin>:2: several words" in done.stderr


def test_a_bad_request_is_reported_and_the_batch_stays_aligned(run):
    batch = "matka\tNNFS9\nMATKA;nnfp2\npraha Case=Gen Number=Sing\n"
    done = run("generate", "--format", "vertical", stdin=batch)
    assert [line.partition("\t")[0] for line in done.stdout.splitlines()] == ["", "matek", "Prahy"]
    assert "<stdin>:1: bad tag 'NNFS9'" in done.stderr


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"pes\n" + b"a" * 300 + b"\n", "<stdin>:2: the word"),
        (b"pes\n" + b"a" * 3_000_000, "<stdin>:2: the line is longer"),
        (b"\x7fELF\x02\x01\x01\0\0\0\0\xff\xfe", "binary data"),
    ],
    ids=["word", "line", "binary"],
)
def test_what_is_no_word_list_is_refused(run, data, message):
    assert message in run("analyze", stdin=data, status=1).stderr


def test_an_endless_line_is_refused_without_being_read():
    with pytest.raises(InputError, match="longer than the limit"):
        lines_of(iter(lambda: b"a" * 65536, None))


def test_long_chains_are_analysed(czech):
    assert czech.lemmatize("děl" + "áv" * 120 + "ám") == "děl" + "áv" * 120 + "at"
    assert czech.analyze("ne" * 120 + "su", guess=True, ignore_diacritics=True)


def start(*args):
    pipe = subprocess.PIPE
    return subprocess.Popen([*COMMAND, *args], stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0)


@posix_only
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_waiting_program_gets_its_answer_and_ctrl_c_is_quiet(czech, jobs):
    # Run in the background, the tests ignore Ctrl-C, and the command would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with start(*VERTICAL, "--jobs", jobs) as process:
        for word in ("a", "matek"):
            process.stdin.write(f"{word}\n".encode())
            assert process.stdout.readline().startswith(f"{word}\t".encode())
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 130
        assert process.stderr.read() == b""


@posix_only
def test_a_closed_pipe_is_quiet(czech, tmp_path):
    (tmp_path / "words").write_text("jarní\n" * 50_000, encoding="utf-8")
    with start("analyze", "--input", tmp_path / "words") as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait(30)) == (b"", 0)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_is_named(czech):
    with open("/dev/full", "wb") as full:
        done = subprocess.run([*COMMAND, "analyze", "pes"], stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 1
    assert done.stderr.startswith(b"Error: cannot write the output: No space")


def in_shell(line, folder):
    (folder / "names").write_text("Xaver Blafoun\n" * 2000)
    script = line.replace("morphcfg", shlex.join(COMMAND))
    return subprocess.run(script, shell=True, cwd=folder, capture_output=True, text=True)


@posix_only
@pytest.mark.parametrize("streams", ["2>&1 >out | head -1", ">out 2>&-", ">out 2>/dev/full"])
def test_the_output_is_whole_though_nobody_reads_the_messages(czech, tmp_path, streams):
    assert in_shell(f"morphcfg inflect --case 2 --input names {streams}", tmp_path).returncode == 0
    assert (tmp_path / "out").read_text().count("Xavera") == 2000


@posix_only
@pytest.mark.parametrize("line", ["analyze pes >&-", "--help >/dev/full", "tag -h >&-", "tag <&-"])
def test_a_closed_or_full_stream_is_named(czech, tmp_path, line):
    done = in_shell(f"morphcfg {line}", tmp_path)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert done.stderr.startswith("Error: cannot ")


@pytest.mark.parametrize("command", ["analyze --input a --input b", "lexicon add x --to a --to b"])
def test_a_repeated_option_is_refused(run, command):
    assert "give it once" in run(*command.split(), status=2).stderr


@given(st.lists(st.binary(min_size=1, max_size=12), max_size=6))
def test_any_bytes_give_lines_or_a_placed_error(chunks):
    try:
        assert not any("\n" in line or "\r" in line for line in lines_of(chunks))
    except InputError as error:
        assert str(error).split(":")[1].isdigit()


@given(
    st.lists(st.text("aáčeěřůšťž", min_size=1, max_size=6), max_size=5),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1250"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.integers(1, 9),
)
def test_where_the_chunks_are_cut_does_not_matter(words, encoding, newline, size):
    words = ["čáp", *words]
    data = "".join(word + newline for word in words).encode(encoding)
    assert lines_of(data[at : at + size] for at in range(0, len(data), size)) == words


@given(st.text('ab1 \t;,"<>=\xa0\xad', max_size=14))
def test_no_line_breaks_the_cell_readers(line):
    text = DecodedText(Decoder("in"), iter([line]))
    word_list = WordList(Sheet(text, "in", holds_words=True, may_be_list=True), is_chosen=False)
    for batch in word_list.batches(print):
        assert "\t" not in word_list.finder.word_in(*batch.lines, print)
    assert "\t" not in (request_in(line) or [""])[0]


@pytest.mark.parametrize("variable", ["MORPHCFG_LEXICON", "MORPHCFG_PARADIGMS"])
def test_an_empty_item_in_a_list_of_paths_is_skipped(run, tmp_path, variable):
    (tmp_path / "stray.yaml").write_text("[")
    done = run("analyze", "psa", env=os.environ | {variable: os.pathsep}, cwd=tmp_path)
    assert "\tpes\t" in done.stdout
