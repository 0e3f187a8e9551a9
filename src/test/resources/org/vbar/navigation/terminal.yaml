# A terminal phase of 50 minutes on a tracker, a radar and a lidar. It starts in daylight.
epoch: 2026-03-01T00:00:00Z
environment: {gravity: {degree: 2, order: 0}}
target:
  mass: 420000 kg
  drag: {area: 1600 m2}
  state:
    keplerian: {a: 6728.137 km, e: 0.001, i: 51.6 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}
chaser:
  mass: 7000 kg
  drag: {area: 80 m2}
  engines:
    main: {thrust: 400 N, isp: 300 s}
  state:
    relative: {position: {radial: -2 km, along: -7 km}, velocity: {along: 3.43 m/s}}
plan:
  - {name: TPI, type: intercept, at: {after: start, elevation: 27.5 deg}, aim: {position: {radial: -200 m}, in: 30 min}}
  - {name: MC, type: intercept, at: {after: TPI, wait: 18 min}, aim: {position: {radial: -200 m}, in: 12 min}}
  - {name: TPF, type: match, at: {after: MC, wait: 12 min}}
end: {after: TPF, wait: 3 min}
navigation:
  sensors:
    tracker: {type: tracker, working_range: {min: 4 km, max: 7 km}, interval: 60 s, noise: {angle: 1 mrad}, bias: {angle: 1 mrad}}
    radar:
      type: radar
      working_range: {min: 400 m, max: 5 km}
      interval: 60 s
      noise: {range: 10 m, range_rate: 0.1 m/s, angle: 3 mrad}
      bias: {range: 10 m, range_rate: 0.03 m/s, angle: 2 mrad}
    lidar: {type: lidar, working_range: {max: 500 m}, interval: 30 s, noise: {range: 0.1 m, angle: 1 mrad}, bias: {angle: 1 mrad}}
dispersions:
  initial_state:
    position: {radial: 20 m, along: 100 m, cross: 20 m}
    velocity: {radial: 0.03 m/s, along: 0.02 m/s, cross: 0.03 m/s}
  navigation:
    position: {radial: 20 m, along: 80 m, cross: 20 m}
    velocity: {radial: 0.05 m/s, along: 0.03 m/s, cross: 0.03 m/s}
  execution: {magnitude: 2 %, pointing: 1 deg, fixed: 0.005 m/s}
  thrust: 2 %
  mass: 1 %
  drag_area: 10 %
  density: 20 %
