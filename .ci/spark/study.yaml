# The starter with errors, and with its target in a file that has to travel with the job.
extends: ../../scenarios/first-rendezvous.yaml
target:
  state: {keplerian: null, file: station.opm}
dispersions:
  initial_state: {position: {along: 100 m}, velocity: {radial: 0.05 m/s}}
  execution: {magnitude: 1 %, pointing: 0.5 deg}
  density: 15 %
