# yaml-language-server: $schema=../schema/scenario.schema.json
# A toolbox slips backward from an astronaut's hand at 0.1 m/s. It falls into a lower, faster orbit,
# and one revolution later it is 1.67 km AHEAD of the station.
# Let go upward, it comes back instead:  --set 'plan.Release.dv={radial: 0.1 m/s}'
format: 1
name: Lost toolbox
epoch: 2026-03-01T00:00:00Z

environment:
  gravity: {degree: 0}
  atmosphere: {model: none}

target:
  name: Station
  state:                               # a circle 400 km up
    keplerian: {a: 6778.137 km, e: 0, i: 51.6 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}

chaser:
  name: Toolbox
  mass: 14 kg
  state:
    relative: {position: {along: 0 m}}

plan:
  - {name: Release, type: dv, at: {met: 0 s}, dv: {along: -0.1 m/s}}
  - {name: Half a lap, type: mark, at: {after: Release, revs: 0.5}}
  - {name: One lap, type: mark, at: {after: Release, revs: 1}}
