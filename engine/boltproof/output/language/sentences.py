"""The sentences that the engine puts into a result, as patterns by which a translation finds them again.

The name of a placeholder says what becomes of its text. A `title` is a pack's text and a `word` one of its names, and
both are looked up. A `phrase` is one of these patterns, and so is a `sentence` but for its full stop. A `figure` and
the `keys` of a table get the language's decimal sign, and `either` is a list joined by "or".
Any other stays as it is. The first pattern that fits is taken.
"""

from boltproof.output.language import N_

_CAUSES = (
    N_("The document does not state %(fields)s."),
    N_("In place of a table's value, the document can state %(fields)s."),
    N_('"%(title)s" does not apply here.'),
    N_('No formula for "%(title)s" covers what is stated.'),
    N_("What is stated is outside the scope of %(pack)s, which requires:"),
    N_("%(field)s is stated as a range, and this formula takes one value."),
    N_('State one value, or use a pack that reads its ".min" and ".max".'),
    N_("The formula for %(subject)s divides by zero."),
    N_("The formula for %(subject)s is too large to calculate."),
    N_("The formula for %(subject)s takes a root, logarithm or angle of a number that has none."),
    N_("Check its inputs."),
    N_("No pack sets %(parameter)s."),
    N_("No item of a list meets the condition of a formula."),
    N_('The table "%(title)s" has no %(word)s "%(typed)s".'),
    N_('The table "%(title)s" gives no %(word)s for %(keys)s.'),
    N_('The table "%(title)s" does not cover %(keys)s.'),
    N_('No table knows "%(typed)s".'),
    N_('Did you mean "%(typed)s"?'),
    N_("Whether this applies depends on %(field)s."),
    N_("%(title)s (with rows from %(packs)s)"),
)
_GAPS = (
    N_("The document states %(fields)s, and no check rests on it."),
    N_("%(title)s is a way to fail, and no chosen pack checks it here."),
    N_("A pack that checks it: %(either)s."),
    N_("What no check has looked at is open, and not fine."),
    N_("%(pack)s does not accept a check made elsewhere."),
    N_('If someone has checked it, list "%(subject)s" under "checked_elsewhere", with by, date and reference.'),
    N_("No one has attested it by %(date)s."),
    N_('Add it to "attestations", with "rule", "by" and "date".'),
    N_("The entry of %(date)s is older than the limit of %(figure)s days."),
    N_("Have it confirmed again."),
)
_NOTICES = (
    N_("%(pack)s had nothing to check: none of its rules applies here."),
    N_("Line %(line)s, %(field)s:"),
    N_('"%(subject)s" is listed as checked elsewhere (%(reference)s), and that has no effect here.'),
    N_("%(pack)s compares %(field)s as it is typed."),
    N_("To know a name's other spellings, include %(library)s."),
    N_("%(pack)s could pass an unsafe joint, and version %(version)s corrects that."),
    N_('"%(command)s" says which joints each fault touches.'),
    N_("The rules of %(pack)s come from a pack file, not from the built-in pack of that name."),
    N_("%(pack)s has an id or title like that of the built-in pack %(other)s, and is not that pack."),
    N_('"%(field)s" is the field of %(pack)s.'),
    N_('The one that a later version of %(pack)s added is stated as "%(field)s".'),
    N_('In %(pack)s, "%(name)s" is its own.'),
    N_('That of %(library)s is named "%(name)s".'),
    N_("By %(names)s, %(pack)s means its own."),
    N_("A later version of its base added %(names)s, which the base keeps using for itself."),
    N_("%(file)s is not UTF-8 and was read as Windows-%(page)s."),
    N_("If letters look wrong, save it as UTF-8."),
    N_('%(file)s: the torques are those of "%(header)s"; column %(letter)s "%(other)s" is not read.'),
    N_('%(file)s: column %(letter)s "%(header)s" marks rows as failed (%(rows)s).'),
    N_("Only the torques are judged."),
)
_GROUPS = (
    N_("A load could not be shared among the bolts."),
    N_("%(pack)s only shares the loads."),
    N_("Add a pack that checks a bolt."),
    N_("No chosen pack reads the axial load on one bolt (%(field)s), and the bolts have one."),
    N_("No chosen pack reads the transverse load on one bolt (%(field)s), and the bolts have one."),
    N_("bolt.count is %(count)s, and only the %(found)s in %(file)s were checked."),
    N_("The forces in %(file)s are taken to hold any prying."),
    N_("State bolt_forces.prying_factor."),
    N_("%(file)s: these columns are not read: %(headers)s."),
    N_('%(file)s: the sheet "%(sheet)s" holds no table of forces, and is not read.'),
    N_('%(file)s holds bending moments of up to %(figure)s (bolt "%(bolt)s", case "%(case)s").'),
    N_('%(file)s holds moments about the bolts\' axes of up to %(figure)s (bolt "%(bolt)s", case "%(case)s").'),
    N_("No pack reads them, so the verdict does not cover them."),
)
_WINDOW = (
    N_("The rules on the assembly record are left out, as no design mends what was measured."),
    N_("No rule asks for a least torque, so check that the preload is enough for the joint's duty."),
    N_("No mandatory rule of the chosen packs reads the tightening torque, so there is no window."),
    N_(
        "No mandatory rule of the chosen packs reads the tightening torque, but for those on the assembly record, "
        "so there is no window."
    ),
    N_('The method "%(word)s" does not control the torque, so there is no window.'),
    N_("No rule that applies to this joint limits the torque, so there is no window."),
    N_("No torque passes."),
    N_("No torque can be shown to pass."),
    N_("No rule limits the torque from above, so no setting is recommended."),
    N_("No setting with a tolerance passes within it."),
    N_("The stated preload is set aside, since it would mask the torque."),
    N_("The recommended wrench setting is %(figure1)s (± %(figure2)s\u00a0%%)."),
    N_("The tolerance is closer than the ± %(figure)s\u00a0%% that a hand wrench can be relied on for."),
    N_("No torque passes: %(rule)s needs %(figure1)s or more, but %(other)s allows only up to %(figure2)s."),
    N_("No torque passes: %(rules)s never hold at the same torque."),
    N_("Fails at every torque, under a waiver: %(rules)s."),
    N_("Fails at every torque: %(rules)s."),
    N_("Awaits an attestation: %(rules)s."),
    N_("Not evaluated at any torque: %(rules)s."),
    N_("Every mandatory rule holds %(phrase)s."),
    N_("Every other mandatory rule holds %(phrase)s."),
    N_("and %(phrase)s"),
    N_("from %(figure)s (lower end: %(rule)s; upper end: %(other)s)"),
    N_("up to %(figure)s (lower end: no rule; upper end: %(rule)s)"),
    N_("at %(figure)s or more (lower end: %(rule)s; upper end: no rule)"),
    N_("%(figure)s or more (lower end: %(rule)s; upper end: no rule)"),
    N_("The window could not be worked out for this joint."),
)
_DELIVERABLES = (
    N_("%(sentence)s, case “%(case)s”."),
    N_("None given"),
    N_("None released"),
    N_("Not torque-controlled"),
    N_("Not for use:"),
    N_("Stated in the document."),
    N_("Recommended by %(pack)s."),
    N_("Calculated by %(pack)s from the stated preload."),
    N_("By %(pack)s."),
    N_("%(figure)s, stated in the document."),
    N_("%(figure)s, recommended by %(pack)s."),
    N_("%(figure)s, calculated by %(pack)s from the stated preload."),
    N_("%(figure)s, by %(pack)s."),
)
SENTENCES = (*_CAUSES, *_GAPS, *_NOTICES, *_GROUPS, *_WINDOW, *_DELIVERABLES)
