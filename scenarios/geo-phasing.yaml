# yaml-language-server: $schema=../schema/scenario.schema.json
# A geostationary satellite moves 12 degrees west in three days, to stop 50 km short of its new neighbour.
#
# After a worked example in Curtis, Orbital Mechanics for Engineering Students, chapter 6; the vehicles are made up.
# For the whole 12 degrees about a point mass, the closed form gives 22.525 m/s:
#
#   vbar transfer phasing --from geo --ahead -12deg --revs 3
format: 1
name: Geostationary phasing
epoch: 2026-03-01T00:00:00Z
environment:                       # this high there is no air, and the Sun and Moon pull as hard as the flattening
  atmosphere: {model: none}
  sun: true
  moon: true
target:
  name: Neighbour
  mass: 3000 kg
  state:
    frame: TOD
    keplerian: {a: 42164.17 km, e: 0, i: 0 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}
chaser:
  name: Comsat
  mass: 2500 kg
  propellant: 150 kg
  engines:
    thrusters: {thrust: 40 N, isp: 290 s}
  state:
    frame: TOD
    keplerian: {a: 42164.17 km, e: 0, i: 0 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 12 deg}
plan:
  - name: Relocate
    type: phasing
    at: {met: 1 h}
    aim: {downrange: 50 km, revs: 3}
