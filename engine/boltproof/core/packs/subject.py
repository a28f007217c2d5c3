"""What a pack's documents describe: a bolted joint, or a part whose fields the pack declares."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from boltproof.common.errors import Fault
from boltproof.core.expressions.types import CASES
from boltproof.core.packs.define import Author, blaming, collecting
from boltproof.core.packs.definitions import Guard, Resolved, Subject
from boltproof.core.packs.fields import declare, joined
from boltproof.core.packs.files import Library, Place
from boltproof.core.packs.specs.guards import DemandSpec
from boltproof.inputs.joint.loads import LoadCase
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.part import Part, part_fields
from boltproof.inputs.reading.fields import FieldInfo, describe_model
from boltproof.inputs.reading.scalars import NUMERIC

_WORDS_OF_THE_LANGUAGE = ("case", "item", "pi", "as_of")


def gather_subject(pack: Resolved, files: Iterable[Library], faults: list[Fault]) -> None:
    """From its parents, or else from its own files. A child's fields go under `extra`, where no base can gain one."""
    top, inherited = Place(pack.files.source), [each.subject for each in pack.ancestors.values()]
    own = [(file.spec.subject, Place(file.source, ("subject",))) for file in files if file.spec.subject]
    with collecting(faults):
        if inherited and own:
            mend = 'Declare its own fields under "inputs" and "case_inputs".'
            raise own[-1][1].refusal(f"a pack that extends another has that pack's subject. {mend}")
        if any(inherited) and not all(inherited):
            raise top.at("extends").refusal("one parent checks bolted joints, and another parts. Write two packs.")
        with blaming(top.at("extends")):
            pack.subject = one_subject([each for each in inherited if each]) if any(inherited) else None
    if inherited or not own:
        return
    names = [spec.name for spec, _ in own if spec.name]
    if not names:
        faults.append(own[-1][1].fault('the subject has no name. Add one, as in "name: Power screw".'))
    pack.subject = Subject(tuple(names[-1:]), {}, {})
    for spec, place in own:
        with collecting(faults):
            _refuse_taken(spec.inputs, [*dir(Part), *Part.model_fields, *_WORDS_OF_THE_LANGUAGE], place.at("inputs"))
            _refuse_taken(spec.case_inputs, ("name", "extra"), place.at("case_inputs"))
            declare(pack.subject.inputs, spec.inputs, place.at("inputs"))
            declare(pack.subject.case_inputs, spec.case_inputs, place.at("case_inputs"))


def one_subject(subjects: Sequence[Subject]) -> Subject:
    """One document for all of them. Raises Clash."""
    whole = Subject(tuple(dict.fromkeys(name for each in subjects for name in each.names)), {}, {})
    for each in subjects:
        whole.inputs.update(joined(whole.inputs, each.inputs))
        whole.case_inputs.update(joined(whole.case_inputs, each.case_inputs, f"{CASES[0]}."))
    return whole


def document_fields(packs: Sequence[Resolved]) -> FieldInfo:
    """What a document for these packs can state, which all check one kind. Raises Clash."""
    subjects = [pack.subject for pack in packs if pack.subject]
    whole = one_subject(subjects)
    fields = part_fields(whole.inputs, whole.case_inputs) if subjects else describe_model(Joint)
    of_a_case: dict[str, FieldInfo] = {}
    for pack in packs:
        of_a_case = joined(of_a_case, pack.case_inputs, f"{CASES[0]}.extra.")
    cases, extra = fields.children[CASES[0]], fields.children["extra"]
    own = {name: info for pack in packs for name, info in pack.inputs.items()}
    case_extra = replace(describe_model(LoadCase).children["extra"], children=of_a_case)
    changed = {
        CASES[0]: replace(cases, children={**cases.children, "extra": case_extra}),
        "extra": replace(extra, children=own),
    }
    return replace(fields, children={**fields.children, **changed})


def loads_as_demands(pack: Resolved, author: Author) -> Iterator[Guard]:
    """Each number of a part's load case must feed a check, unless it is 0 or the pack says itself when it must."""
    if pack.subject is None or pack.ancestors:
        return
    listed = {guard.spec.field for guard in pack.guards if isinstance(guard.spec, DemandSpec)}
    for name, info in pack.subject.case_inputs.items():
        path, kind = f"{CASES[0]}.{name}", info.scalar.kind if info.scalar else ""
        if kind in NUMERIC and path not in listed:
            when = f"case.{name}.min != 0 or case.{name}.max != 0" if kind == "range" else f"case.{name} != 0"
            place = Place(pack.files.source, ("subject", "case_inputs", name))
            yield Guard(pack.id, DemandSpec.model_construct(field=path), author.formula(when, place), place)


def _refuse_taken(specs: Mapping[str, object], taken: Sequence[str], place: Place) -> None:
    for name in specs:
        if name in taken:
            raise place.at(name).refusal(f'"{name}" already has a meaning in every document. Choose another name.')
