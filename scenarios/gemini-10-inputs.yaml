# yaml-language-server: $schema=../schema/scenario.schema.json
# Gemini 10, dispersed by how well its inputs are known and not by how it was flown. A study of this
# file gives each predicted burn its sigma:
#
#   ./vbar montecarlo scenarios/gemini-10-inputs.yaml --samples 200
extends: gemini-10.yaml

# One sigma. The elements are printed to ten digits, which leaves their times and the air.
dispersions:
  initial_state:                       # derived: a time printed to 0.1 s
    position: {radial: 0 m, along: 220 m, cross: 0 m}
    velocity: null
  target_state:                        # derived: likewise
    at: {met: 18169.4 s}
    position: {along: 220 m}
  drag_area: 20 %                      # assumed
  density: 15 %                        # assumed
  navigation: null
  execution: null
  thrust: null
  isp: null
  mass: null
