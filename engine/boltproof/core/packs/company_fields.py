"""The fields that a pack and its ancestors declare under a document's `extra`."""

from boltproof.common.errors import Fault
from boltproof.core.packs.built_in import most_senior
from boltproof.core.packs.define import collecting
from boltproof.core.packs.definitions import Resolved
from boltproof.core.packs.fields import declare, define_field
from boltproof.core.packs.files import Place
from boltproof.inputs.reading.fields import FieldInfo


def gather_inputs(pack: Resolved, faults: list[Fault]) -> None:
    for owner in pack.line:
        with collecting(faults):
            declare(pack.case_inputs, owner.files.spec.case_inputs, Place(owner.files.source, ("case_inputs",)))
        for name, spec in owner.files.spec.inputs.items():
            place = Place(owner.files.source, ("inputs", name))
            rivals = [f"{each.id}/{name}" for each in pack.line if name in each.files.spec.inputs]
            with collecting(faults):
                info, senior = define_field(name, spec, place), most_senior(rivals, "inputs")
                if f"{owner.id}/{name}" not in senior:
                    moved = pack.moved_inputs.setdefault(owner.id, {})[name] = f"{owner.id}_{name}".replace("-", "_")
                    pack.inputs[moved] = info
                    pack.notices.append(
                        f'"extra.{name}" is the field of {senior[0].partition("/")[0]}. '
                        f'The one that a later version of {owner.id} added is stated as "extra.{moved}".'
                    )
                elif owner is pack and name in pack.inputs:
                    mend = "Use it, or choose another name."
                    raise place.refusal(f'a parent already declares the field "extra.{name}". {mend}')
                elif _shape(pack.inputs.setdefault(name, info)) != _shape(info):
                    message = f'two parents declare the field "extra.{name}" differently. Rename one.'
                    raise Place(pack.files.source, ("extends",)).refusal(message)


def _shape(info: FieldInfo) -> object:
    return info.scalar, info.is_list, {name: child.scalar for name, child in info.children.items()}
