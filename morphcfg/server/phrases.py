"""The REST methods that MorphoDiTa lacks: phrases, amounts, salutations, diacritics, search.

As in that service, the parameter `data` holds the text, and the reply has the answer in `result`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from morphcfg.errors import InflectionError, InputError, Warn
from morphcfg.messages import check_language
from morphcfg.morphology import Morphology, rewriter_for
from morphcfg.phrases.options import CountRequest, SalutationRequest
from morphcfg.sentences.rewriting.request import replacements_in, rewrite_request
from morphcfg.server.parameters import Parameters, reply, split_lines

_PHRASE_PARAMETERS = ("kind", "preposition", "guess", "case", "number")  # of inflect and count
_MOST_REPLACEMENTS = 200


def inflect(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Put each line into a case: sklep with case=6 and preposition=v gives ve sklepě."""
    case = parameters.required("case")
    options = _phrase_options(parameters, "number", "from_case")
    return _answer_lines(
        parameters,
        lambda line, warn: czech.inflect(line, case, warn=warn, **options),
        known_names=[*_PHRASE_PARAMETERS, "from_case"],
    )


def count(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Count the thing on each line: koruna with number=5 gives 5 korun. `data` may be absent."""
    number, case = parameters.required("number"), parameters.get("case") or "1"
    options = _phrase_options(parameters)
    options["words"] = parameters.flag("words", default=False)
    parameters.setdefault("data", "")
    # A wrong case or number is refused here, rather than once for each line.
    CountRequest(case, language=options["language"])
    czech.count(number, language=options["language"])
    return _answer_lines(
        parameters,
        lambda line, warn: czech.count(number, line, case, warn=warn, **options),
        known_names=[*_PHRASE_PARAMETERS, "words"],
    )


def agree(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Make each line agree with `subject`: byl smazán with 5 souborů gives bylo smazáno."""
    subject, kind = parameters.required("subject"), parameters.get("kind")
    language = _language(parameters)
    return _answer_lines(
        parameters,
        lambda line, warn: czech.agree(
            line, subject=subject, kind=kind, language=language, warn=warn
        ),
        known_names=["subject", "kind"],
    )


def rewrite(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Rewrite a whole text: Přišel jsem. with speaker=woman gives Přišla jsem.

    `replace` has one OLD=NEW on each line.
    """
    language, names = _language(parameters), ("speaker", "addressee", "address")
    pairs = list(filter(str.strip, split_lines(parameters.get("replace", ""))))
    if len(pairs) > _MOST_REPLACEMENTS:
        raise InputError(f"'replace' has over {_MOST_REPLACEMENTS} lines; send fewer at a time.")
    request = rewrite_request(
        replace=replacements_in(pairs, language),
        numbers=parameters.flag("numbers", default=False),
        language=language,
        **{name: parameters.get(name) for name in names},
    )
    if not any(request):
        raise InputError("Say what changes, with speaker, addressee, address, replace or numbers.")
    warnings = parameters.warnings_of_unknown("language", "replace", "numbers", *names)
    parts, first_line = [], 1
    for text, doubts in rewriter_for(czech).rewrite_lazily([parameters.required("data")], request):
        warnings += [
            {"line": first_line + line, "message": doubt.worded(language)} for line, doubt in doubts
        ]
        parts.append(text)
        first_line += text.count("\n")
    return reply(parameters, "".join(parts), warnings=warnings)


def kind_of(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Say what each line names: Brno gives place. The answer is empty where that is not clear."""
    language = _language(parameters)
    return _answer_lines(
        parameters, lambda line, warn: czech.kind_of(line, language=language, warn=warn) or ""
    )


def salutation(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Address the person on each line: Jan Novák with style=given gives Jane."""
    style, kind = parameters.get("style") or "formal", parameters.get("kind")
    order = parameters.get("order") or czech.name_order(split_lines(parameters.required("data")))
    language = _language(parameters)
    # A wrong option is refused here, rather than with a warning for each line.
    SalutationRequest(style=style, kind=kind, order=order, language=language)
    return _answer_lines(
        parameters,
        lambda line, warn: czech.salutation(
            line, style=style, kind=kind, order=order, language=language, warn=warn
        ),
        known_names=["style", "kind", "order"],
    )


def diacritics(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Restore the diacritics of a whole text: s detmi gives s dětmi."""
    restored = czech.restore_diacritics(parameters.required("data"))
    return reply(parameters, restored, warnings=parameters.warnings_of_unknown())


def search_terms(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Give the search terms of each line, with spaces between them: psů gives pes pes0."""
    _language(parameters)  # a wrong one is refused, as in the other methods
    return _answer_lines(parameters, lambda line, _warn: " ".join(czech.search_terms(line)))


def _answer_lines(
    parameters: Parameters, answer: Callable[[str, Warn], str], known_names: Sequence[str] = ()
) -> dict[str, object]:
    """Return the reply with `answer(line, warn)` for each line of `data`, and all the warnings.

    A blank line stays as it is. So does a line that cannot be answered, with a warning; but if it
    is the only line, the request fails. `known_names` are the parameters that the method takes.
    """
    data = parameters.required("data")
    lines = split_lines(data) or [""]
    is_number_alone = "number" in parameters and not data  # `count` spells it with no noun
    warnings = parameters.warnings_of_unknown("language", *known_names)
    answers = []
    for line_number, line in enumerate(lines, 1):
        messages: list[str] = []
        try:
            needs_answer = line.strip() or is_number_alone
            answers.append(answer(line, messages.append) if needs_answer else line)
        except (InflectionError, InputError) as error:
            if len(lines) == 1:
                raise
            answers.append(line)
            messages.append(f"left as it is: {error}")
        warnings += [{"line": line_number, "message": message} for message in messages]
    last_line_end = "\n" if data.endswith("\n") else ""
    return reply(parameters, "\n".join(answers) + last_line_end, warnings=warnings)


def _language(parameters: Parameters) -> str:
    """Return the language in which the client wants warnings and errors."""
    language = parameters.get("language") or "en"
    check_language(language)
    return language


def _phrase_options(parameters: Parameters, *extra_names: str) -> dict[str, Any]:
    """Return the keyword arguments that `inflect` and `count` share, and those in `extra_names`."""
    names = ("kind", "preposition", *extra_names)
    options: dict[str, Any] = {name: parameters.get(name) or None for name in names}
    options["guess"] = parameters.flag("guess", default=True)
    options["language"] = _language(parameters)
    return options
