# Short, so that a study of it is quick. The tanks hold little more than the nominal flight needs.
name: Hop
epoch: 2026-03-01T00:00:00Z
environment: {gravity: {degree: 2, order: 0}, atmosphere: {model: none}}
target:
  state:
    keplerian: {a: 6778.137 km, e: 0, i: 51.6 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}
chaser:
  mass: 1000 kg
  propellant: 0.8 kg
  engines: {main: {thrust: 100 N, isp: 300 s}}
  state:
    relative: {position: {along: -1000 m}}
plan:
  - {name: Go, type: intercept, at: {met: 0 s}, aim: {position: {along: -100 m}, in: 900 s}}
  - {name: '-Stop, "ä" <b>', type: match, at: {after: Go, wait: 900 s}}
dispersions:
  initial_state: {velocity: {along: 0.3 m/s}}
  navigation: {position: {radial: 5 m, cross: 2 m}}
  execution: {magnitude: 0.1 %}
