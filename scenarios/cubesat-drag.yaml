# yaml-language-server: $schema=../schema/scenario.schema.json
# Two cubesats without engines. The one behind turns its panels to the flow, sinks, and so gains on the
# other. Then the leader does the same for as long, which stops the drift. Every figure is assumed.
format: 1
name: Cubesat drag phasing
epoch: 2026-03-01T00:00:00Z

target:
  name: Leader
  mass: 5 kg
  drag: {area: 0.03 m2, cd: 2.2}
  state:
    keplerian: {a: 6828.137 km, e: 0.0005, i: 97.2 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}

chaser:
  name: Follower
  mass: 5 kg
  drag: {area: 0.03 m2, cd: 2.2}
  state:
    relative: {position: {along: -100 km}}

events:
  - {name: Follower opens, type: drag_area, at: {met: 1 h}, area: 0.2 m2, known: true}
  - {name: Follower folds, type: drag_area, at: {met: 24 h}, area: 0.03 m2, known: true}
  - {name: Leader opens, type: drag_area, vehicle: target, at: {met: 24 h}, area: 0.2 m2, known: true}
  - {name: Leader folds, type: drag_area, vehicle: target, at: {met: 47 h}, area: 0.03 m2, known: true}

end: {met: 3 d}

dispersions:
  density: 15 %
