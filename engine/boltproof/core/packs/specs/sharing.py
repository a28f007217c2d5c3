"""The entry that makes a pack share a pattern's loads among its bolts."""

from boltproof.core.packs.specs.kinds import ByName, Many, described
from boltproof.inputs.reading.fields import RequiredText, Section


class EndsSpec(Section):
    min: RequiredText = described("The value that holds the lower end, for each bolt.", ...)
    max: RequiredText = described("The value that holds the upper end, for each bolt.", ...)


class DrawingSpec(Section):
    centroid_x: RequiredText = described("The value that holds the centroid's x.", ...)
    centroid_y: RequiredText = described("The value that holds the centroid's y.", ...)
    load_x: RequiredText = described("The value that holds the x at which a case's force acts.", ...)
    load_y: RequiredText = described("The value that holds its y.", ...)
    load_z: RequiredText = described("The value that holds its height.", ...)
    tilts: RequiredText = described("The value that tells whether a case tilts about the stated edge.", ...)


class SharesSpec(Section):
    takes: Many[RequiredText] = described("The fields that a case loses once its loads are handed over.", list)
    hands: ByName[EndsSpec] = described("By field of a case, the values that each bolt gets there.", ...)
    drawing: DrawingSpec = described("The values that the drawing of the pattern shows.", ...)
