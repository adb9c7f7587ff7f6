# The C types of lookup.py. Cython reads them when it compiles that file.

cimport cython

ctypedef const unsigned int[::1] Numbers
ctypedef Py_ssize_t Index

cdef Index _NONE, _LONGEST_WORD
cdef double _LEAST_USERS_SCORE
cdef list _idle_results
cdef object _UNKNOWN_TAG


@cython.final
@cython.no_gc
@cython.freelist(64)
cdef class Lexeme:
    cdef readonly str stem, lemma
    cdef readonly object inflection
    cdef readonly tuple infixes
    cdef readonly double weight
    cdef readonly bint guessed


@cython.final
@cython.no_gc
@cython.freelist(64)
cdef class Analysis:
    cdef readonly Lexeme lexeme
    cdef readonly tuple prefixes
    cdef readonly str ending
    cdef readonly object tag
    cdef public double score

    cpdef tuple morphs(self)
    cpdef str form(self)


@cython.final
cdef class RowLayout:
    cdef readonly str separator, end
    cdef readonly Index rows_with_word, most_rows


@cython.final
cdef class DoubleArray:
    cdef Numbers _units, _codes
    cdef unsigned int _code_point_limit, _code_bits, _code_mask
    cdef readonly Index root

    @cython.locals(code_point=cython.uint, code=cython.uint, unit=cython.uint)
    cdef inline Index child(self, Index node, Py_UCS4 letter) except -2

    @cython.locals(unit=cython.uint)
    cdef inline Index value(self, Index node) except -2

    @cython.locals(keys=list, pending=list, key=str, node=Index, child=Index, letter=Py_UCS4)
    cpdef list keys_like(self, str text, dict variants)


cdef class Finder


@cython.final
@cython.no_gc
@cython.freelist(64)
cdef class _Match:
    cdef Analysis analysis
    cdef Finder finder
    cdef Lexeme lexeme
    cdef str infix, lemma, spelling
    cdef Index ending_start, inflection_number, stem_end, stem_start, weight
    cdef list tags


@cython.final
cdef class _Results:
    cdef Index count, longest_ending, _capacity
    cdef list matches
    cdef bint has_repeated_lemma
    cdef int[::1] ending_of_length, _order, _match_of, _derivation_of
    cdef double[::1] _score_of

    cdef void _double_capacity(self)
    cdef inline Index ending(self, Index length) except -2
    cdef void clear(self)

    @cython.locals(earlier=_Match)
    cdef void add_match(self, _Match match)

    @cython.locals(index=Index)
    cdef void add(self, Index derivation, double score)

    @cython.locals(analysis=Analysis, match=_Match)
    cdef void add_analyses(self, list analyses)

    cdef inline _Match _match(self, Index index)
    cdef inline object tag(self, Index index)

    @cython.locals(index=Index)
    cdef void penalise(self, Index start, double penalty)

    @cython.locals(index=Index, other=Index, match=_Match, rival=_Match, negation=str)
    cdef void demote_negations(self, Index start)

    @cython.locals(index=Index, best=double)
    cdef void put_first(self, Index start, str lemma, str tag)

    @cython.locals(index=Index, place=Index, seen=set)
    cdef void rank(self)

    @cython.locals(index=Index, place=Index, match=_Match, analysis=Analysis)
    cdef list as_analyses(self)

    @cython.locals(index=Index, place=Index, match=_Match, parts=list)
    cdef str as_text(self, word, RowLayout layout)

    cdef str first_lemma(self)


@cython.locals(results=_Results)
cdef _Results _borrow_results()


@cython.final
cdef class Finder:
    cdef readonly object dictionary
    cdef readonly frozenset removed
    cdef readonly DoubleArray stem_index, ending_index
    cdef Numbers _offset_of, _slots
    cdef Numbers _first_derivation, _chain_of
    cdef const unsigned short[::1] _records
    cdef const int[::1] _tag_weight_of
    cdef dict _first_row, _prefixes
    cdef list _tags, _chains, _citations, _infixes
    cdef str _infix_initials, _prefix_initials
    cdef object _inflections

    @cython.locals(results=_Results)
    cpdef list analyses(self, str word)

    @cython.locals(results=_Results, analysis=Analysis)
    cpdef list lexemes(self, str lemma)

    @cython.locals(parse=Index, derivation=Index, score=double)
    cpdef list analyses_of(self, Lexeme lexeme, Index inflection_number, str prefix, str ending)

    @cython.locals(row=Index, place=Index)
    cpdef bint takes_ending(self, Index record, str prefix, Index ending_number) except -1

    @cython.locals(place=Index)
    cdef inline Index _parse_at(self, Index row, Index inflection_number) except -2

    @cython.locals(prefix=str, word_start=str)
    cdef void scan(self, _Results results, str word)

    @cython.locals(length=Index, node=Index, endings=DoubleArray)
    cdef void _mark_endings(self, _Results results, str word)

    @cython.locals(may_be_at_infix=bint, is_at_ending=bint, stems=DoubleArray)
    @cython.locals(length=Index, node=Index, end=Index, record=Index)
    cdef void _walk_stems(self, _Results results, str word, Index start, Index first_row)

    @cython.locals(infix=str, place=Index)
    cdef void _add_infixed(
        self, _Results results, str word, Index start, Index end, Index record, Index first_row
    )

    @cython.locals(row=Index, place=Index, inflection_number=Index, parse=Index, derivation=Index)
    @cython.locals(citation=str, match=_Match)
    cdef void _add_matches(
        self, _Results results, str word, Index stem_start, Index stem_end, Index ending_start,
        str infix, Index record, Index first_row
    )

    @cython.locals(repeats=Index)
    cdef Analysis analysis_of(self, _Match match, Index derivation)


@cython.final
cdef class Ranker:
    cdef readonly object has_shape
    cdef list _sources, _shapes
    cdef dict _favourites
    cdef bint _words_have_shapes

    @cython.locals(finder=Finder)
    cdef void _scan(self, _Results results, str spelling)

    @cython.locals(results=_Results)
    cpdef list analyses_as_spelt(self, str spelling)

    @cython.locals(results=_Results, index=Index)
    cpdef list tags(self, str spelling)

    cpdef list analyses_by_shape(self, str word)

    @cython.locals(start=Index)
    cdef void _add_spelling(self, _Results results, str word, str spelling, bint has_shape)

    @cython.locals(may_have_shape=bint, has_shape=bint, spelling=str, lower=str, capitalised=str)
    cdef void _find(self, _Results results, str word, spellings)

    @cython.locals(results=_Results)
    cpdef list analyses(self, str word, spellings=*)

    @cython.locals(results=_Results)
    cpdef object likeliest_lemma(self, str word)

    @cython.locals(results=_Results, texts=list)
    cpdef list rows(self, words, RowLayout layout, analyze_unlisted)


@cython.locals(text=str, letter=Py_UCS4)
cpdef bint is_plain(word) except -1

@cython.locals(letter=Py_UCS4)
cdef bint _is_lower_case(str word) except -1

cpdef list as_unknown(str word)

@cython.locals(is_other_case=bint, penalty=int)
cdef int _penalty(str word, str spelling, bint has_shape) except? -1

@cython.locals(results=_Results)
cpdef list rank_analyses(list analyses)

@cython.locals(analysis=Analysis)
cpdef list distinct_analyses(list analyses)

@cython.locals(results=_Results)
cpdef str format_rows(word, list analyses, RowLayout layout)
