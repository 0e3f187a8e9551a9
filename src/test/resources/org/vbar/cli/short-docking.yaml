# The last 10 m of a docking, closed through a lidar and the filter. Short, so that plain sampling can check a risk study.
name: Short docking
epoch: 2026-03-01T00:00:00Z
environment: {gravity: {degree: 0}, atmosphere: {model: none}}
target:
  state:
    keplerian: {a: 6778.137 km, e: 0, i: 51.6 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}
chaser:
  state:
    relative: {position: {along: 15 m}}
plan:
  - name: Dock
    type: dock
    at: {met: 60 s}
    aim: {position: {along: 5 m}}
    speed: 0.05 m/s
    interval: 40 s
    limits: {lateral_offset: 0.17 m}
navigation:
  sensors:
    lidar:
      type: lidar
      interval: 20 s
      noise: {range: 0.03 m, angle: 2 mrad}
      bias: {range: 0.03 m, angle: 2 mrad}
dispersions:
  navigation:
    position: {radial: 0.5 m, along: 0.5 m, cross: 0.5 m}
    velocity: {radial: 0.005 m/s, along: 0.005 m/s, cross: 0.005 m/s}
  execution: {magnitude: 3 %, pointing: 1 deg, fixed: 0.001 m/s}
