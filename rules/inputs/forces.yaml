# The headers of a table of forces from a finite-element model. Letter case, accents, spaces and punctuation do not matter.
# A bolt's column also answers to the words for a bolt in words.yaml.

bolt: [bolt name, bolt label, fastener, fastener id, fastener no, fastener name, screw, screw id, schrauben id]
# Taken where no column is called a bolt.
element: [element, element id, element no, element label, element number, elem, elem id, eid, id, connector, connector id,
          beam, cbush, cbush id, eleman, eleman no, element nr]
case: [case, case id, case name, case no, load case, load case id, load case name, load case no, load case number, lc,
       yük durumu, yükleme durumu, yük hali, lastfall, lastfall nr, lf]
# Taken where no column is called a case.
subcase: [subcase, subcase id, subcase no, subcase name, sid, load step, step, load set, output set, combination,
          load combination, lastschritt, kombination, kombinasyon]
# Each of these stands before or after x, y or z.
force: [f, force, kuvvet, kraft]
moment: [m, moment]
# Labels and coordinates, which cannot change a force. Any other column is refused unless it is paperwork.
labels: [joint, joint name, joint id, pattern, pattern id, group, part, component, property, property id, element type,
         node, node id, grid, grid id, label, title, subtitle, x, "y", z, x coord, y coord, z coord]
