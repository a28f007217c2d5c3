# How a national annex is written. Its values are made up for this illustration, and are those of no country.
format: boltproof-pack/1
id: example-annex
version: "1"
title: EN 1993-1-8 with an illustrative national annex
description: An illustration only. Put in the values of your own country's annex before you use it.

extends: [en1993-1-8]

sources:
  annex: {title: Illustrative national annex to EN 1993-1-8, short: Example annex, note: No such document exists.}

set:
  en1993-1-8/gamma_m2: {value: 1.35, reason: The illustrative annex raises it.}
  en1993-1-8/gamma_m3: {value: 1.3, reason: The illustrative annex raises it.}

rules:
  - id: bolt-class
    title: The annex admits the bolt's class
    reason: An annex may exclude classes of bolt.
    require: not bolt.grade in ("4.8", "5.8", "6.8")
    advice: Use class 4.6, 5.6, 8.8 or 10.9.
    cite: {source: annex, clause: classes of bolt}

examples:
  - name: class 8.8
    source: Constructed, and calculated separately
    joint: {bolt: {thread: M20, grade: "8.8"}}
    values: {en1993-1-8/tension_resistance: 130.67 kN}
    checks: {bolt-class: pass}
  - name: class 5.8
    like: class 8.8
    change: {bolt.grade: "5.8"}
    checks: {bolt-class: fail}
