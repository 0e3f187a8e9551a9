# yaml-language-server: $schema=../schema/scenario.schema.json
# A cargo ship comes up the R-bar to a box under the station, where the arm takes it. The approach is
# passively safe: whichever burn fails, wholly or in part, the ship falls away below and ahead. Every
# figure is assumed. To see a plan that is not safe, try:  --set 'plan.R-bar.final_speed=0.25 m/s'
format: 1
name: Cargo berthing
epoch: 2026-03-01T00:00:00Z

target:
  name: Station
  mass: 420000 kg
  drag: {area: 1600 m2, cd: 2.2}
  state:
    keplerian: {a: 6798.137 km, e: 0.0005, i: 51.6 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}

chaser:
  name: Freighter
  mass: 7000 kg
  propellant: 300 kg
  drag: {area: 30 m2, cd: 2.2}         # more for its mass than the station, so that it sinks away
  engines:
    thrusters: {thrust: 100 N, isp: 220 s}
  state:                               # coelliptic, below the approach ellipsoid
    relative: {position: {radial: -1400 m, along: -6 km}, velocity: {along: 2.37 m/s}}

plan:
  # Approach initiation: the first burn whose path enters the ellipsoid.
  - name: AI
    type: intercept
    at: {after: start, downrange: -3.2 km}
    aim: {position: {radial: -450 m}, in: 36 min}

  - {name: MC, type: intercept, at: {after: AI, wait: 22 min}, aim: {position: {radial: -450 m}, in: 14 min}}
  - {name: Arrive, type: match, at: {after: MC, wait: 14 min}}

  - name: Rise
    type: approach
    at: {after: Arrive}
    aim: {position: {radial: -250 m}}
    speed: 0.25 m/s
    interval: 2 min

  # The go for the keep-out sphere is given here.
  - {name: Hold, type: hold, at: {after: Rise}, aim: {position: {radial: -250 m}}, duration: 6 min, interval: 2 min}

  # The glideslope is slow enough that the tide alone would stop the ship short of the station.
  - name: R-bar
    type: approach
    at: {after: Hold}
    aim: {position: {radial: -30 m}}
    speed: 0.25 m/s
    final_speed: 0.03 m/s
    interval: 2 min

  - name: Capture
    type: dock
    at: {after: R-bar}
    aim: {position: {radial: -15 m}}
    gates: [{range: 30 m, speed: 0.025 m/s}, {range: 20 m, speed: 0.012 m/s}]
    interval: 1 min
    box: {size: 1.5 m, speed: 0.024 m/s, dwell: 90 s}

safety:
  approach_ellipsoid: {semi_axes: {radial: 1 km, along: 2 km, cross: 1 km}, entry: AI}
  keep_out: {radius: 200 m, entry: R-bar}
  corridor: {from: below, half_angle: 10 deg}
  passive: {duration: 24 h, clearance: 10 m}

navigation:
  sensors:
    relative GPS:
      type: gps
      working_range: {min: 400 m, max: 23 km}
      interval: 20 s
      noise: {position: 3 m, velocity: 0.03 m/s}
      bias: {position: 2 m}
      bias_time: 10 min
    lidar:
      type: lidar
      working_range: {max: 700 m}
      noise: {range: 0.05 m, angle: 1 mrad}
      bias: {range: 0.05 m, angle: 1 mrad}

dispersions:
  initial_state:
    position: {radial: 10 m, along: 100 m, cross: 10 m}
    velocity: {radial: 0.01 m/s, along: 0.01 m/s, cross: 0.01 m/s}
  navigation:                          # absolute GPS, from which the filter starts
    position: {radial: 10 m, along: 10 m, cross: 10 m}
    velocity: {radial: 0.02 m/s, along: 0.02 m/s, cross: 0.02 m/s}
  execution: {magnitude: 2 %, pointing: 0.5 deg, fixed: 0.0005 m/s}
  density: 15 %
