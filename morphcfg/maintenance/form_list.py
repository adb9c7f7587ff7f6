"""Exporting every form of the lexicon with its lemma and tag, a lemma at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import chain

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.maintenance.omissions import omitted_from_all_exports, omitted_from_word_lists
from morphcfg.school.styles import STANDARD, style_of
from morphcfg.tags.positions import VARIANT, is_standard
from morphcfg.tags.unimorph import unimorph_tags
from morphcfg.words.forms import forms_of
from morphcfg.words.lexicon import Lexicon

_ANY_STEM = "\0"  # stands for the stem in the rows that all words of an inflection share


class FormList:
    """Writes rows of `form, lemma, tag`, or with `unimorph` of `lemma, form, UniMorph's tag`."""

    def __init__(self, lexicon: Lexicon, *, standard: bool, unimorph: bool) -> None:
        self._lexicon, self._standard, self._unimorph = lexicon, standard, unimorph

    def _is_wanted(self, form: Analysis) -> bool:
        if not self._standard:
            return True
        return is_standard(form.tag) if self._lexicon.own_grammar else style_of(form) == STANDARD

    def _rows_of(self, form: Analysis) -> list[str]:
        spelling, lemma, tag = form.form(), form.lexeme.lemma, self._lexicon.written(form.tag)
        if not self._unimorph:
            return [f"{spelling}\t{lemma}\t{tag}\n"]
        tags = [tag] if self._lexicon.declared_tagset else unimorph_tags(tag)
        return [f"{lemma}\t{spelling}\t{tag}\n" for tag in tags]

    def _template(self, inflection: Inflection) -> str:
        """Return the rows of a word of this inflection whose stem is _ANY_STEM."""
        forms = list(filter(self._is_wanted, forms_of(Lexeme(_ANY_STEM, inflection))))
        if self._lexicon.declared_tagset:
            # The last category counts most, so that all singulars stand before the plurals.
            forms.sort(key=lambda form: form.tag[:VARIANT][::-1])
        return "".join(dict.fromkeys(chain.from_iterable(map(self._rows_of, forms))))

    def texts(self) -> Iterator[str]:
        """Yield a block of distinct rows for each lemma, with the lemmas sorted by code point."""
        template_of = cache(self._template)
        homonyms: dict[str, list[Lexeme]] = defaultdict(list)
        for lexeme, _is_builtin in self._lexicon.attested_lexemes():
            homonyms[lexeme.lemma].append(lexeme)
        for lemma in sorted(homonyms):
            text = "".join(
                template_of(lexeme.inflection).replace(_ANY_STEM, lexeme.stem)
                for lexeme in homonyms[lemma]
            )
            has_homonyms = len(homonyms[lemma]) > 1
            yield "".join(dict.fromkeys(text.splitlines(keepends=True))) if has_homonyms else text

    def omissions(self) -> Iterator[str]:
        yield from omitted_from_word_lists(self._lexicon)
        yield from omitted_from_all_exports(self._lexicon)
