# yaml-language-server: $schema=../schema/scenario.schema.json
# A first rendezvous: a ferry, low and behind, catches a station and stops 200 m below it.
# Change a number and run it again, or try:  --set plan.Ti.guidance=cw
format: 1
name: First rendezvous
epoch: 2026-03-01T00:00:00Z            # mission elapsed time (MET) zero

target:
  name: Station
  mass: 420000 kg
  drag: {area: 1600 m2, cd: 2.2}
  state:                               # a circle 400 km up
    keplerian: {a: 6778.137 km, e: 0, i: 51.6 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}

chaser:
  name: Ferry
  mass: 8000 kg                        # propellant included
  propellant: 900 kg
  drag: {area: 15 m2, cd: 2.2}
  engines:
    main: {thrust: 800 N, isp: 300 s}
  state:                               # radial is up, along is forward; lower orbits are faster
    relative: {position: {radial: -10 km, along: -300 km}, velocity: {along: 17 m/s}}

# Each step says what (type), when (at) and what for (aim). Vbar works out the burns.
plan:
  # Sets the catch-up rate, so as to be 15 km behind at Ti.
  - {name: NC, type: nc, at: {met: 30 min}, aim: {downrange: -15 km, at: Ti}}

  # Half an orbit before Ti, raises the far side of the orbit to just under the station's.
  - {name: NH, type: nh, at: {after: NC, revs: 2.5}, aim: {height: -400 m, at: Ti}}

  # The transfer: 77 minutes to a point below the station.
  - name: Ti
    type: intercept
    at: {after: NH, revs: 0.5}
    aim: {position: {radial: -200 m}, at: Stop}

  # Takes out the velocity that is left on arrival.
  - {name: Stop, type: match, at: {after: Ti, wait: 77 min}}
