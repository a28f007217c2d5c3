"""A column of a register that gives a field."""

from dataclasses import dataclass
from functools import cached_property

from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.scalars import NUMERIC
from boltproof.inputs.reading.tree import Location
from boltproof.inputs.register.paths import Target


@dataclass(frozen=True, eq=False)
class Column:
    """One that a mapping makes of several has an `index` beyond the sheet's own, and theirs in `parts`."""

    index: int
    header: str
    target: Target
    unit: str = ""
    parts: tuple[int, ...] = ()
    pattern: tuple[str, ...] = ()
    """The text before, between and after the parts."""

    @property
    def places(self) -> tuple[int, ...]:
        """The sheet's own columns that it is read from."""
        return self.parts or (self.index,)

    @cached_property
    def steps(self) -> tuple[Location, str | int]:
        """The groups above the field, and its own name."""
        return self.target.location[:-1], self.target.location[-1]

    @cached_property
    def is_own_text(self) -> bool:
        return not self.is_numeric and self.target.location[0] in (*PAPERWORK, "extra")

    @cached_property
    def is_numeric(self) -> bool:
        return self.target.scalar.kind in NUMERIC if self.target.scalar else bool(self.unit)
