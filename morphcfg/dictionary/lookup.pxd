# The C types of lookup.py. Cython reads them when it compiles that file.

cimport cython

ctypedef const unsigned int[::1] Numbers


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
cdef class Finder:
    cdef readonly object dictionary
    cdef readonly frozenset removed
    cdef Numbers _first_lexeme, _inflection_of, _offset_of, _row_in, _parse_in
    cdef Numbers _first_derivation, _tag_of, _chain_of
    cdef const unsigned char[::1] _weight_of
    cdef const int[::1] _tag_weights
    cdef dict _endings, _first_row, _prefixes
    cdef list _tags, _chains
    cdef tuple _infixes
    cdef object _stems_in, _inflections

    @cython.locals(prefix=str, start=str)
    cpdef list analyses(self, str word)

    @cython.locals(row=size_t, slot=size_t)
    cpdef list analyses_of(self, Lexeme lexeme, size_t inflection_number, str prefix, str ending)

    @cython.locals(stem=str, rest=str, infix=str, has_infix=bint, lexeme=Lexeme)
    @cython.locals(stem_number=size_t, first_row=size_t, row=size_t, offset=size_t)
    @cython.locals(at=size_t, slot=size_t)
    cdef void _scan(self, list found, str prefix, str text) except *

    @cython.locals(at=size_t, tag=size_t, score=double)
    cdef void _add(self, list found, Lexeme lexeme, str ending, size_t parse) except *

    @cython.locals(at=size_t)
    cdef void _add_infixed(self, list found, str prefix, str stem, size_t stem_number, str rest) except *


@cython.final
cdef class Ranker:
    cdef readonly object has_shape
    cdef list _finders, _shapes
    cdef dict _favourites

    cpdef list spelt(self, str spelling)
    cpdef list shaped(self, str word)

    @cython.locals(spelling=str, analysis=Analysis, penalty=double)
    cpdef list analyses(self, str word, spellings)


cdef int _penalty(str word, str spelling, bint has_shape) except? -1

@cython.locals(first=Analysis, last=Analysis)
cpdef list ranked(list found)

@cython.locals(analysis=Analysis)
cpdef list distinct(list found)

@cython.locals(analysis=Analysis)
cpdef str lemmas_and_tags(list found)
