"""In JSON, a catalogue and subtitles, only the text for people is prose."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphcfg.text.structured import format_of, recognise, whole_section

CATALOGUE = """\
# Preklad programu
msgid ""
msgstr ""
"Language: cs\\n"
"Last-Translator: Tomas\\n"

#: system.c:1
msgctxt "system"
msgid "system"
msgstr ""
"Prisel jsem do \\"mesta\\".\\n"
"dekuji za zpravu"
"""
SUBTITLES = """\
1
00:00:01,000 --> 00:00:02,500
{\\an8}<i>Rozhodl jsem se,</i>

2
00:00:03,000 --> 00:00:04,000
že ho najdu sám.
"""


def test_diacritics_leave_keys_and_names_for_programs(czech):
    given_text = '{"system": "Prisel jsem.\\ndekuji", "role": "system", "a": ["zprava prisla", 1]}'
    assert json.loads(czech.restore_diacritics(given_text)) == {
        "system": "Přišel jsem.\nděkuji",
        "role": "system",
        "a": ["zpráva přišla", 1],
    }


def test_a_key_in_the_middle_of_prose_stays_too(czech):
    restored = czech.restore_diacritics('Posli mi {"system": 1} zitra.')
    assert restored == 'Pošli mi {"system": 1} zítra.'


def test_escaped_letters_are_read_and_stay_escaped(czech):
    rewritten = czech.rewrite(json.dumps({"text": "Přišel jsem sám."}), speaker="woman")
    assert rewritten == json.dumps({"text": "Přišla jsem sama."})


def test_only_the_translations_of_a_catalogue_change(run):
    restored = CATALOGUE.replace("Prisel", "Přišel").replace("mesta", "města")
    restored = restored.replace("dekuji za zpravu", "děkuji za zprávu")
    assert run("diacritics", stdin=CATALOGUE).stdout == restored


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_sentence_is_rewritten_across_its_cues(run, jobs):
    rewritten = SUBTITLES.replace("Rozhodl", "Rozhodla").replace("sám", "sama")
    assert run("rewrite", "--speaker", "woman", "--jobs", jobs, stdin=SUBTITLES).stdout == rewritten


def test_timings_are_not_tagged_and_offsets_are_those_of_the_file(run):
    (sentence,) = run("tag", "--format", "jsonl", stdin=SUBTITLES).stdout.splitlines()
    tokens = json.loads(sentence)["tokens"]
    assert not any(token["form"][0].isdigit() for token in tokens)
    assert all(SUBTITLES[token["start"] : token["end"]] == token["form"] for token in tokens)


def test_lemmas_keep_the_structure_and_counts_skip_it(run):
    text = '{\n  "psi": "Viděl jsem psy."\n}\n'
    assert run("lemmatize", stdin=text).stdout == '{\n  "psi": "vidět být pes."\n}\n'
    assert run("lemmatize", "--counts", "--pos", "N", stdin=text).stdout == "pes\t1\n"


@pytest.mark.parametrize(
    "text", ['["citát"] a dál', "{jmeno} přišel", "# Nadpis\n\nText", "1\n2\n", "[1] Novák", "{}"]
)
def test_prose_is_not_taken_for_a_structure(text):
    assert format_of(text) is None


documents = st.recursive(
    st.text('ař "\\\n😀', max_size=8) | st.integers() | st.none(),
    lambda values: st.lists(values) | st.dictionaries(st.text('ař"', max_size=3), values),
    max_leaves=8,
)


def with_values(document, change):
    if isinstance(document, dict):
        return {key: with_values(value, change) for key, value in document.items()}
    if isinstance(document, list):
        return [with_values(value, change) for value in document]
    return change(document) if isinstance(document, str) else document


@given(documents, st.booleans(), st.sampled_from([None, 1]))
def test_changed_json_has_the_changed_values_and_nothing_else(document, is_ascii, indent):
    def change(text):
        return text.replace("a", 'ž" a')

    text = json.dumps({"a": document}, ensure_ascii=is_ascii, indent=indent)
    changed = whole_section(text).changed(lambda texts: list(map(change, texts)))
    assert json.loads(changed) == {"a": with_values(document, change)}


@pytest.mark.parametrize("text", [CATALOGUE + "\n" + CATALOGUE, SUBTITLES + "\n" + SUBTITLES])
def test_sections_are_the_same_however_the_text_arrives(text):
    head = text.index("\n\n")
    sections = list(recognise([text[:head], *text[head:]])[0])
    assert "".join(section.source for section in sections) == text
    assert [prose.text for section in sections for prose in section.prose()] == [
        prose.text for prose in whole_section(text).prose()
    ]


def test_an_invisible_character_does_not_stop_a_word_s_diacritics(czech):
    restored = czech.restore_diacritics("Pri\u200bsel jsem s \u200bdetmi do mesta\u200b.")
    assert restored == "Při\u200bšel jsem s \u200bdětmi do města\u200b."


def test_a_terminal_s_colours_are_markup(run):
    done = run("diacritics", stdin="\x1b[1;31mPrisel\x1b[0m jsem s detmi.\n")
    assert done.stdout == "\x1b[1;31mPřišel\x1b[0m jsem s dětmi.\n"


@pytest.mark.parametrize(
    "text",
    [
        "Soubor %1 má %.2f MB a %02d řádků.",
        "{n, plural, =0 {žádná zpráva} other {# zpráv}}",
        "WEBVTT\n\n00:01.000 --> 00:02.000\nPřišel <00:00:01.500>pozdě.\n",
        '{"date": "2026-03-15", "username": "tomas"}',
    ],
)
def test_what_a_program_reads_stays(czech, text):
    assert czech.rewrite(text, numbers=True) == text == czech.restore_diacritics(text)


def test_a_shorter_term_leaves_no_blank_line_in_a_cue(czech):
    cue = "1\n00:00:01,000 --> 00:00:02,000\nMám novou kreditní\nkartu\na jdu domů.\n"
    rewritten = czech.rewrite(cue, replace={"kreditní karta": "šek"})
    assert "nový šek" in rewritten and "\n\n" not in rewritten


def test_a_catalogue_declares_the_encoding_that_it_is_written_in(run):
    header = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset={}\\n"\n'
    assert run("diacritics", stdin=header.format("ISO-8859-2")).stdout == header.format("UTF-8")
