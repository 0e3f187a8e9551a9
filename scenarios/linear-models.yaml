# yaml-language-server: $schema=../schema/study.schema.json
# Where can the linear models be trusted?    ./vbar models scenarios/linear-models.yaml
# A study, not a scenario: every combination of the values below is flown numerically and predicted by each model.
format: 1
name: Where the linear models hold
tolerance: 1 %                     # of the separation; or a length, such as 10 m
geometry: flyaround                # or trailing, or coelliptic
# environment: as in a scenario; left out, 8x8 gravity and NRLMSISE-00 at moderate activity
grid:                              # each is one value, a list, or a range
  separation: {from: 100 m, to: 100 km, count: 7, spacing: log}
  eccentricity: [0, 0.001, 0.01, 0.1, 0.5]
  revs: [0.25, 1, 3, 10]           # or duration: [20 min, 2 h]
  altitude: [400 km, 800 km]                       # of the target's perigee
  inclination: [0 deg, 51.6 deg, 98 deg]
  differential_drag: [0, 0.001 m2/kg, 0.01 m2/kg]  # the chaser's Cd A / m less the target's
