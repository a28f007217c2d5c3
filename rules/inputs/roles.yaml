# The words in the name of a part's field by which "boltproof design" tells what a change of it means. The first list
# that has one of its words counts. Otherwise a length, an angle or a count is a size, a plain number is an assumption,
# and any other field may be a load. No field of a load case is ever changed.

# Changing it asks less of the part. These words count in the field's title too.
assumed: [allowable, allowed, allowance, permissible, permitted, limit, rated, rating, friction, safety, margin, factor,
          efficiency, assumed]
# A stress that another material would change.
strength: [strength, yield]
# A load, a duty, a result from elsewhere, or a constant of the material. It is never changed.
fixed: [load, loads, cycles, life, persons, deflection, slope, displacement, stroke, travel, misalignment, wear, measured,
        gyration, modulus, poisson]
# What a work instruction sets.
setting: [preload, push]
# A plain number that a drawing sets.
size: [taper]
