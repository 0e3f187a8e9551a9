# yaml-language-server: $schema=../schema/scenario.schema.json
# Hubble drifts away from the Shuttle's arm, and is sent back: example 6-14 of Vallado's
# "Fundamentals of Astrodynamics and Applications". At 100 m the Clohessy-Wiltshire equations are
# good to millimetres, as the legs in summary.json show.
format: 1
name: Hubble release
epoch: 1990-04-25T19:38:00Z            # assumed; with a point-mass Earth it plays no part

environment:
  gravity: {degree: 0}
  atmosphere: {model: none}

target:
  name: Discovery
  state:                               # a circle 590 km up
    keplerian: {a: 6968.137 km, e: 0, i: 28.5 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}

chaser:
  name: Hubble
  state:
    relative: {position: {along: 0 m}, velocity: {radial: -0.1 m/s, along: -0.04 m/s, cross: -0.02 m/s}}

plan:
  - {name: Drifting, type: mark, at: {met: 5 min}}
  - name: Return
    type: intercept
    at: {met: 10 min}
    guidance: cw
    aim: {position: {along: 0 m}, in: 15 min}
  - {name: Capture, type: match, at: {after: Return, wait: 15 min}}
