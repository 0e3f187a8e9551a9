# yaml-language-server: $schema=../schema/scenario.schema.json
# STS-120 carried on from 600 ft below the station: round to the V-bar, and in to docking. The whole
# flight from the pad comes from sts-120.yaml. Docking was at 12:40 UTC on 25 October (recorded). The
# crew flew all this by hand, and every figure below is assumed, after the Shuttle's usual profile.
extends: sts-120.yaml
name: STS-120 to docking

plan:
  # The wait for the window, and the backflip in which the station photographed the heat shield.
  - name: Pitch
    type: hold
    at: {after: R-bar}
    aim: {position: {radial: -600 ft}}
    until: {utc: 2007-10-25T11:52:00Z} # derived: the recorded docking, less the 48 min that follow

  # A quarter turn at twice the orbital rate.
  - name: Flyaround
    type: flyaround
    kind: forced
    at: {after: Pitch}
    aim: {position: {along: 380 ft}}

  - name: V-bar
    type: approach
    at: {after: Flyaround}
    aim: {position: {along: 80 ft}}    # 30 ft from the port
    speed: 0.2 ft/s
    gates: [{range: 100 ft, speed: 0.1 ft/s}]

  - name: Align
    type: hold
    at: {after: V-bar}
    aim: {position: {along: 80 ft}}
    duration: 5 min
    interval: 30 s

  - name: Dock
    type: dock
    at: {after: Align}
    aim: {position: {along: 50 ft}}    # between the centres of mass at contact
    from: ahead
    speed: 0.1 ft/s
    limits: {min_closing_speed: 0.05 ft/s, closing_speed: 0.15 ft/s, lateral_offset: 0.35 ft, lateral_speed: 0.1 ft/s}

safety:
  keep_out: {radius: 250 ft, entry: V-bar}
  corridor: {from: ahead, apex: {along: 50 ft}, half_angle: 8 deg}

# The ranges follow the Shuttle's usual sequence; the errors are assumed.
navigation:
  sensors:
    star tracker:
      type: tracker
      working_range: {min: 135 kft, max: 250 kft}
      interval: 16 s
      noise: {angle: 0.3 mrad}
      bias: {angle: 0.3 mrad}
    radar:
      type: radar
      working_range: {min: 500 ft, max: 135 kft}
      interval: 16 s
      noise: {range: 27 ft, range_rate: 0.33 ft/s, angle: 2.7 mrad}
      bias: {range: 27 ft, angle: 1 mrad}
    laser:
      type: lidar
      working_range: {max: 2000 ft}
      interval: 10 s
      noise: {range: 0.03 m, angle: 0.5 mrad}
      bias: {range: 0.03 m, angle: 0.5 mrad}

# Those of sts-120.yaml, where the filter takes over from the ground, and from the R-bar on finer pulses.
dispersions:
  execution:
    from:
      Pitch: {magnitude: 3 %, pointing: 1 deg, fixed: 0.001 m/s, trim: none}
