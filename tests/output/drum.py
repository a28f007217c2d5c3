"""A company's own kind of part, with every kind of field, and a document for it."""

import yaml

PACK = """
format: boltproof-pack/1
id: drum
version: "1"
title: Rope drums of the works
sources: {ws: {title: Works standard 12}}
subject:
  name: Rope drum
  inputs:
    drum:
      fields:
        diameter: {unit: mm, description: To the middle of the rope., example: 400 mm}
        rating: {title: Rated torque, unit: N*m, example: 900 N*m}
        grooves: {choices: [plain, helical]}
    rope:
      fields:
        diameter: {unit: mm, example: 16 mm}
        min: {title: Shortest life, unit: year}
    weights: {title: Hook weights, list: yes, fields: {mass: {unit: kg, example: 40 kg}}}
    flange: {fields: {bore: {unit: mm}, thickness: {unit: mm}, outer_diameter: {unit: mm}}}
    clamp: {fields: {bolt_circle: {title: Pitch circle, unit: mm}}}
  case_inputs:
    power: {unit: kW, example: 15 kW}
    speed: {unit: rpm, example: 300 rpm}
    wind: {type: range, unit: N}
values:
  - {id: torque, symbol: T, unit: N*m, formula: "case.power / case.speed * 1 [rad]"}
  - {id: dead_weight, unit: N, formula: "sum(each.mass for each in weights) * 9.80665 [m/s^2]"}
  - {id: rope_pull, unit: kN, formula: 2 * torque / drum.diameter + dead_weight}
rules:
  - {id: rating, title: The drum carries the torque, require: torque <= drum.rating, cite: {source: ws, clause: "2"}}
  - {id: bend, title: The bend is wide, require: drum.diameter >= 20 * rope.diameter, cite: {source: ws}}
  - {id: layers, title: Plain, when: drum.grooves == "plain", require: "drum.diameter >= 1 [m]", cite: {source: ws}}
examples:
  - name: hoist
    starter: yes
    verdict: compliant
    joint:
      drum: {diameter: 400 mm, rating: 900 N*m, grooves: helical}
      rope: {diameter: 16 mm}
      loads: [{name: lift, power: 15 kW, speed: 300 rpm}]
"""
DOCUMENT = """format: boltproof-part/1
id: D-1
revision: B
equipment: Crane 4
packs: [drum.pack.yaml]
drum: {diameter: 400 mm, rating: 900 N*m, grooves: helical}  # as built
rope: {diameter: 16 mm, min: 1 year}
weights: [{mass: 2 tonne}, {mass: 40 kg}]
loads:
  - {name: lift, power: 15 kW, speed: 300 rpm}
  - {name: creep, power: 2 kW, speed: 30 rpm}
"""
OF_A_JOINT = r"(?i)\bbolt(?!proof|_)|\bjoint|torque to apply|tighten"


def write_drum_pack(folder, more=""):
    path = folder / "drum.pack.yaml"
    path.write_text(PACK + more, "utf-8")
    return path


def drum(**fields):
    return yaml.safe_load(DOCUMENT) | fields
