"""Every sentence that a deliverable can carry. None holds a figure or a name, so each can be translated whole."""

from collections.abc import Mapping

NO_TORQUE = "The document states no torque, and no pack calculates one."
NOT_PASSED: Mapping[str, str] = {"non-compliant": "The joint fails.", "incomplete": "The check is incomplete."}
UNCHECKED = "No check rests on the stated torque."
CONTRADICTED = "The figures disagree. Settle which applies."
DISAGREE = "The figures disagree. State one torque in the document and check again."
NOT_BY_TORQUE = "The tightening method does not control the torque."
NEEDS_LOW_FRICTION = (
    "At the highest friction, the lowest torque gives less preload than was checked. State a torque and check again."
)
NO_ROOM = (
    "No wrench setting, with a tolerance, lies within what was checked. "
    "State a torque with its tolerance and check again."
)
BOLTS_DISAGREE = "The bolts of the group need different torques. State one in the document and check again."
NO_OVERLAP = "The packs' figures have nothing in common."

ABOVE_RUNNING = "Above running torque: measure that of the locking feature, and add it."
WAIVED = "Valid only while the waivers hold."
LOW_PRELOAD = "At the highest friction, the lowest torque gives less preload than was checked."
NO_TOLERANCE = "Only this figure was checked. State a tolerance to have the wrench's checked too."
CLOSE_TOLERANCE = "The tolerance is closer than a usual hand wrench holds."

HANDED_OVER = "The document states none, so this is the released figure, with its tolerance."
ONE_PRELOAD = "The document states none. All bolts are tightened alike, so this is the highest that any of them needs."
FROM_OTHER_FIELDS = "It follows from other fields of the document."
