# yaml-language-server: $schema=../schema/scenario.schema.json
# STS-120, dispersed by how well its inputs are known and not by how it was flown. A study of this
# file gives each predicted burn its sigma:
#
#   ./vbar montecarlo scenarios/sts-120-inputs.yaml --samples 200
extends: sts-120.yaml

# One sigma. All are assumed, in round values.
dispersions:
  initial_state:                       # the cutoff: its arc to 0.2 deg, path angle to 0.03 deg, apogee to 1 km
    position: {radial: 0 m, along: 23 km, cross: 500 m}
    velocity: {radial: 4 m/s, along: 0.3 m/s, cross: 1 m/s}
  target_state:                        # an element set
    position: {along: 1 km, cross: 200 m}
    velocity: {radial: 0.2 m/s, along: 0.01 m/s, cross: 0.2 m/s}
  drag_area: 20 %
  density: 15 %
  launch_time: null
  navigation: null
  execution: null
  thrust: null
  isp: null
  mass: null
