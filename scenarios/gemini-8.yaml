# yaml-language-server: $schema=../schema/scenario.schema.json
# Gemini 8 to Agena 8, 16 March 1966: the rendezvous before the first docking, predicted from two
# tracking vectors, the burn times and the aims.
#
# Source: the mission report, MSC-G-R-66-4, tables 4.3-I to 4.3-V and 5.1.5-VII, second-hand through
# the transcription in github.com/jamesbrink/space-race. Its heights are over the Fischer ellipsoid,
# which lies within 30 m of WGS 84. Each input is marked recorded, derived or assumed.
format: 1
name: Gemini 8
epoch: 1966-03-16T16:41:02.389Z        # recorded: liftoff

environment:
  atmosphere: {model: nrlmsise00, f107: 100, ap: 4}    # assumed

target:
  name: Agena 8
  mass: 7116 lb                        # recorded
  drag: {area: 7.406 m2, cd: 2.2}      # assumed: Cd A / m = 0.005 m2/kg
  state:                               # recorded: insertion, the preliminary tracking solution
    at: {utc: 1966-03-16T15:09:21.127Z}
    spherical:
      latitude: 28.6 deg
      longitude: -59.64 deg
      altitude: 980359 ft
      speed: 25366 ft/s
      path_angle: 0.002 deg
      heading: 95.13 deg

chaser:
  name: Gemini 8
  mass: 8351 lb                        # recorded
  drag: {area: 8.551 m2, cd: 2.2}      # assumed: Cd A / m = 0.005 m2/kg
  engines:                             # recorded: two thrusters each
    aft: {thrust: 190 lbf, isp: 273 s}
    forward: {thrust: 158 lbf, isp: 273 s}
  state:                               # recorded: separation from the launch vehicle
    at: {met: 365.66 s}
    spherical:
      latitude: 26.70 deg
      longitude: -70.03 deg
      altitude: 527125 ft              # assumed: the height recorded at cutoff, 28 s before
      speed: 25738 ft/s
      path_angle: 0.04 deg
      heading: 101.88 deg

# The times of ignition are recorded, and so is all under "recorded", which guidance never reads.
# The components are those of the on-board accelerometers.
plan:
  - name: NH
    type: nh
    at: {met: "01:34:36.4"}
    timed_by: ignition
    engine: forward
    aim: {height: -15 nmi, at: NSR}            # recorded: the plan
    recorded:
      dv: {along: -3.13 ft/s, radial: 0.19 ft/s, cross: 0.11 ft/s}
      duration: 5.5 s
      apogee: 144.7 nmi
      perigee: 86.3 nmi

  - name: NC
    type: nc
    at: {met: "02:18:25.8"}
    timed_by: ignition
    aim: {elevation: 26.8 deg, at: TPI}        # recorded: as the crew saw it
    recorded:
      dv: {along: 50.59 ft/s, radial: 0.33 ft/s, cross: -0.21 ft/s}
      duration: 68 s
      apogee: 144.7 nmi
      perigee: 113.3 nmi

  - name: NPC
    type: npc
    at: {met: "02:45:52.8"}
    timed_by: ignition
    aim: {at: TPI}
    recorded:
      dv: {along: -0.27 ft/s, radial: 0.29 ft/s, cross: -26.64 ft/s}
      duration: 35.5 s

  - name: Vernier
    type: nh
    at: {met: "03:03:42.2"}
    timed_by: ignition
    aim: {height: -13.5 nmi, at: NSR}          # recorded: the height that was reached
    recorded:
      dv: {along: 2.27 ft/s, radial: -0.19 ft/s, cross: -0.06 ft/s}
      duration: 3 s

  - name: NSR
    type: nsr
    at: {met: "03:48:09.7"}
    timed_by: ignition
    recorded:
      dv: {along: 57.39 ft/s, radial: -22.33 ft/s, cross: 0.06 ft/s}
      duration: 82.5 s
      apogee: 146.7 nmi
      perigee: 143.9 nmi

  - name: TPI
    type: intercept
    at: {met: "05:14:55.7"}
    timed_by: ignition
    aim: {at: TPF}
    recorded:
      dv: {along: 22.32 ft/s, radial: 14.19 ft/s, cross: 6.74 ft/s}
      duration: 37 s
      apogee: 159.0 nmi
      perigee: 145.9 nmi
      range: 29 nmi

  - name: TPF
    type: match
    at: {travel: 130 deg}                      # assumed: the programme's usual transfer
    engine: forward
    recorded:
      dv: {along: 31.35 ft/s, radial: -23.93 ft/s, cross: 12 ft/s}
      apogee: 161.1 nmi
      perigee: 158.6 nmi

# The precision of the inputs, one sigma. Derived, unless marked: that of a rounded last digit, which is
# 0.003 deg and 0.3 ft/s. The errors of the tracking itself are not stated, and are left out.
dispersions:
  initial_state:
    at: {met: 365.66 s}
    position: {radial: 150 m, along: 300 m, cross: 330 m}      # assumed: the height, for those 28 s
    velocity: {radial: 0.39 m/s, along: 0.2 m/s, cross: 0.39 m/s}
    # Derived: in these turning axes, a height that is off at a given speed is a rate along that is off too.
    correlation: [[1], [0, 1], [0, 0, 1], [0, 0, 0, 1], [-0.9, 0, 0, 0, 1], [0, 0, 0, 0, 0, 1]]
  target_state:
    at: {met: -5501.262 s}
    position: {along: 2.2 km, cross: 330 m}                    # its time is given in whole seconds
    velocity: {radial: 0.04 m/s, along: 0.09 m/s, cross: 0.39 m/s}
  drag_area: 20 %                      # assumed
  density: 15 %                        # assumed
