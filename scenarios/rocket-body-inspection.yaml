# yaml-language-server: $schema=../schema/scenario.schema.json
# An inspector walks a safety ellipse past a spent upper stage in a sun-synchronous orbit, and sees it from all sides.
#
# Both vehicles and all the errors are made up. The report's view from behind shows why the walk is safe: the path
# goes round the V-bar, so no drift along it can lead to the stage. Try --set 'plan.Walk.cross=20 m'.
format: 1
name: Rocket body inspection
epoch: 2026-03-01T00:00:00Z
target:
  name: Upper stage
  mass: 3000 kg
  drag: {area: 30 m2}
  state:
    keplerian: {a: 7160 km, e: 0.001, i: 98.52 deg, raan: 40 deg, argp: 90 deg, true_anomaly: 270 deg}
chaser:
  name: Inspector
  mass: 150 kg
  propellant: 10 kg
  drag: {area: 2 m2}
  engines:
    rcs: {thrust: 1 N, isp: 200 s}
  # Parallel eccentricity and inclination vectors make a safety ellipse, here 1 km behind the stage.
  state:
    relative: {elements: {dlambda: -1 km, dey: 150 m, diy: 150 m}}
plan:
  - name: Walk
    type: flyaround
    kind: safety_ellipse
    at: {met: 0 s}
    centre: -1 km
    cross: 150 m
    drift: 250 m
    angle: 2880 deg   # eight revolutions, to 1 km ahead
    dead_band: 3 m
  - {name: Park, type: flyaround, kind: safety_ellipse, at: {after: Walk}, centre: 1 km, cross: 150 m, dead_band: 3 m}
safety:
  separation: {radius: 50 m}
  passive: {duration: 12 h, cut_short: none}
dispersions:
  initial_state:
    position: {radial: 3 m, along: 10 m, cross: 3 m}
    velocity: {radial: 3 mm/s, along: 3 mm/s, cross: 3 mm/s}
  navigation:
    position: {radial: 0.5 m, along: 1 m, cross: 0.5 m}
    velocity: {radial: 1 mm/s, along: 1 mm/s, cross: 1 mm/s}
  execution: {magnitude: 2 %, pointing: 1 deg, fixed: 0.2 mm/s}
  drag_area: 20 %
  density: 30 %
