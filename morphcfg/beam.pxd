# The C types of beam.py. Cython reads them when it compiles that file.

cimport cython

ctypedef unsigned long long Id

cdef Id _FREE, _SCRAMBLE, _BITS, _MASK
cdef long _HOPELESS, _MOST_NUMBERS, _MOST_STEPS
cdef int _LANE, _LANE_BITS
cdef dict _numbers
cdef object _NO_SUMS

cpdef object number_of(object fact)


@cython.final
cdef class Weights:
    cdef const unsigned int[::1] _index
    cdef const int[::1] _rows
    cdef Id _size
    cdef readonly dict lanes
    cdef public long version

    @cython.locals(slot=Id)
    cpdef Id slot(self, Id feature) except? 1

    @cython.locals(start=Py_ssize_t, at=Py_ssize_t)
    cpdef Py_ssize_t cell(self, Id feature, int lane) except -1

    @cython.locals(total=long, feature=Id)
    cpdef long total(self, list features) except? -1

    @cython.locals(sums=cython.int[::1], feature=Id, start=size_t, at=size_t, cell=int)
    cpdef object totals(self, object features)


@cython.final
cdef class Templates:
    cdef object _facts_of
    cdef list _templates

    @cython.locals(numbers=list, found=list, feature=Id, number=Id, places=list, place=Py_ssize_t)
    cpdef list features(self, object thing)


@cython.final
cdef class State:
    cdef readonly object automaton, value
    cdef readonly dict transitions


@cython.final
cdef class Transition:
    cdef readonly State goal
    cdef readonly list features
    cdef readonly long score, version


@cython.final
@cython.no_gc
@cython.freelist(64)
cdef class Path:
    cdef readonly long score
    cdef readonly object option
    cdef readonly list transitions
    cdef readonly Path shorter

    @cython.locals(path=Path)
    cpdef list prefixes(self)

    @cython.locals(at=Py_ssize_t, own=Transition, other=Transition)
    cdef bint meets(self, list transitions) except -1


@cython.final
cdef class Search:
    cdef Weights _weights
    cdef object _templates, _automata
    cdef dict _states
    cdef long _most, _behind, _steps

    cpdef list scored(self, object options, Templates templates)

    @cython.locals(sums=cython.int[::1], lanes=dict, lane=size_t, score=long)
    cpdef list in_context(self, list scored, object context)

    @cython.locals(state=State)
    cdef void _forget(self) except *

    @cython.locals(path=Path, transition=Transition, score=long, least=long, floor=long)
    @cython.locals(outlines=tuple)
    cdef list _longer(self, list beam, object column)

    cpdef State _state(self, object automaton, object value)

    @cython.locals(found=Transition, templates=Templates)
    cdef Transition _transition(self, State state, object outline)


@cython.locals(at=Py_ssize_t, path=Path)
cdef void _keep_best(list paths, Path longer) except *
