"""The values of the phrase methods' options, as types for a caller's annotations."""

from typing import Literal, TypeAlias

Kind: TypeAlias = Literal["man", "woman", "person", "place", "thing"]
SalutationStyle: TypeAlias = Literal["formal", "given", "title"]
NameOrder: TypeAlias = Literal["given-first", "surname-first"]
