# yaml-language-server: $schema=../schema/scenario.schema.json
# A thruster sticks open while the cargo ship climbs the R-bar. Guidance is not told: it sees the ship
# leave its course, and the abort takes it away below and ahead. Every figure is assumed. To see what
# the abort averts, try:  --set 'contingencies=[]'
extends: cargo-berthing.yaml
name: Cargo abort

events:
  - name: Stuck
    type: force
    at: {range: 45 m}
    duration: 4 min                    # until its valve is closed
    force: 50 N
    isp: 220 s
    direction: {radial: 1}

contingencies:
  - name: Abort
    when: {off_course: 3 m}
    during: {from: R-bar, until: Capture}
    plan:
      # Down to stop the climb, and retrograde so that every later revolution ends further ahead.
      - {name: CAM, type: dv, at: {wait: 2 s}, dv: {radial: -2 m/s, along: -0.5 m/s}}
    end: {after: CAM, wait: 3 h}
