# yaml-language-server: $schema=../schema/scenario.schema.json
# A servicer comes up from a drift orbit to wait 80 m behind a geostationary satellite.
#
# Both vehicles and all the errors are made up. At this height there is no air, but sunlight pushes the two apart.
# To see what the dead band saves, fly a sample with and without it: --sample 1 --set 'plan.Wait.dead_band=0 m'.
format: 1
name: Geostationary servicer
epoch: 2026-03-01T00:00:00Z
environment: {atmosphere: {model: none}, sun: true, moon: true, solar_pressure: true}
target:
  name: Client
  mass: 2500 kg
  solar_pressure: {area: 60 m2}
  state:
    frame: TOD
    keplerian: {a: 42164.17 km, e: 0.0002, i: 0.03 deg, raan: 80 deg, argp: 0 deg, true_anomaly: 20 deg}
chaser:
  name: Servicer
  mass: 2000 kg
  propellant: 200 kg
  solar_pressure: {area: 30 m2}
  engines:
    rcs: {thrust: 22 N, isp: 220 s}
  # 30 km below the client, on which it gains 280 km a day.
  state:
    relative: {elements: {da: -30 km, dlambda: -150 km, dix: 1 km}}
plan:
  - {name: Climb, type: intercept, at: {downrange: -72 km}, aim: {position: {along: -3 km}, at: Stop}}
  - {name: Trim1, type: intercept, at: {after: Climb, wait: 5 h}, aim: {position: {along: -3 km}, at: Stop}}
  - {name: Trim2, type: intercept, at: {after: Climb, wait: 9 h}, aim: {position: {along: -3 km}, at: Stop}}
  - {name: Stop, type: match, at: {after: Climb, wait: 11 h}}
  - {name: Hop, type: hop, kind: radial, at: {after: Stop}, aim: {downrange: -400 m}, corrections: 3}
  - {name: Look, type: flyaround, kind: forced, at: {after: Hop}, dead_band: 3 m}
  - {name: Close, type: approach, at: {after: Look}, aim: {position: {along: -80 m}}, speed: 0.03 m/s, dead_band: 2 m}
  - {name: Wait, type: hold, at: {after: Close}, aim: {position: {along: -80 m}}, duration: 4 h, dead_band: 2 m}
safety:
  keep_out: {radius: 60 m}
dispersions:
  initial_state:
    position: {radial: 100 m, along: 1 km, cross: 300 m}
    velocity: {radial: 0.01 m/s, along: 0.01 m/s, cross: 0.01 m/s}
  navigation:
    position: {radial: 20 m, along: 200 m, cross: 20 m}
    velocity: {radial: 2 mm/s, along: 2 mm/s, cross: 2 mm/s}
    from:
      Trim2:
        position: {radial: 3 m, along: 10 m, cross: 3 m}
        velocity: {radial: 0.5 mm/s, along: 0.5 mm/s, cross: 0.5 mm/s}
      Hop:
        position: {radial: 0.5 m, along: 0.5 m, cross: 0.5 m}
        velocity: {radial: 0.1 mm/s, along: 0.1 mm/s, cross: 0.1 mm/s}
  execution: {magnitude: 1 %, pointing: 0.5 deg, fixed: 0.1 mm/s}
  solar_pressure: 10 %
