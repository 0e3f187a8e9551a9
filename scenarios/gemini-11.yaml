# yaml-language-server: $schema=../schema/scenario.schema.json
# Gemini 11 to Agena 11, 12 September 1966: from pad 19 to a rendezvous in the first orbit, predicted
# from the liftoff time, the ascent, the Agena's tracking vector and the burn times.
#
#   ./vbar window scenarios/gemini-11.yaml --days 1 --arrive 100min
#
# Source: the mission report, MSC-G-R-66-8, tables 4.2-I to 4.3-V, second-hand through the
# transcription in github.com/jamesbrink/space-race. Its heights are over the Fischer ellipsoid, which
# lies within 30 m of WGS 84. Each input is marked recorded, derived or assumed.
format: 1
name: Gemini 11
epoch: 1966-09-12T14:42:26.546Z        # recorded: liftoff

environment:
  atmosphere: {model: nrlmsise00, f107: 100, ap: 4}    # assumed

target:
  name: Agena 11
  mass: 7198 lb                        # recorded
  drag: {area: 7.406 m2, cd: 2.2}      # assumed: Cd A / m = 0.005 m2/kg
  state:                               # recorded: insertion, the final tracking solution
    at: {utc: 1966-09-12T13:14:20.425Z}
    spherical:
      latitude: 28.5 deg
      longitude: -59.47 deg
      altitude: 983548 ft
      speed: 25360 ft/s
      path_angle: 0.07 deg
      heading: 95.57 deg

chaser:
  name: Gemini 11
  mass: 8374 lb                        # recorded
  drag: {area: 8.551 m2, cd: 2.2}      # assumed: Cd A / m = 0.005 m2/kg
  engines:                             # recorded: two thrusters each
    aft: {thrust: 190 lbf, isp: 273 s}
    forward: {thrust: 158 lbf, isp: 273 s}
  launch:
    site: LC-19                        # recorded
    ascent:                            # recorded: insertion, after the crew had adjusted the speed
      time: 469.0 s
      ground_range: 971.6 nmi
      geodetic_altitude: 526908 ft     # assumed: the height recorded at cutoff, 129 s before
      speed: 25747 ft/s
      path_angle: 0.04 deg
      inclination: 28.85 deg

# The times of ignition are recorded, and so is all under "recorded", which guidance never reads.
plan:
  - name: NPC
    type: npc
    at: {met: "00:29:40"}
    timed_by: ignition
    aim: {at: TPI}
    recorded:
      dv: {along: 0.3 ft/s, radial: -0.1 ft/s, cross: 2.9 ft/s}
      duration: 4 s
      apogee: 149.2 nmi
      perigee: 86.6 nmi

  - name: TPI
    type: intercept
    at: {met: "00:49:58.2"}
    timed_by: ignition
    aim: {at: TPF}
    recorded:
      dv: {along: 141.0 ft/s, radial: -28.3 ft/s, cross: 4.8 ft/s}
      duration: 194 s
      apogee: 165.7 nmi
      perigee: 150.6 nmi
      range: 21 nmi

  - name: TPF
    type: match
    at: {met: "01:20:53"}              # recorded: the planned time. The crew braked by hand, over 8 min
    engine: forward
    recorded: {dv: 41 ft/s, apogee: 163.1 nmi, perigee: 153.7 nmi}

# The precision of the inputs, one sigma. Derived, unless marked: that of a rounded last digit, which is
# 0.003 deg, 0.03 s and 0.3 ft/s. The errors of the tracking itself are not stated, and are left out.
dispersions:
  initial_state:
    # Assumed: the height, for those 129 s; and the range, since Gemini 8's is 3 km from what its own
    # latitude and longitude give.
    position: {radial: 400 m, along: 2 km}
    velocity: {radial: 0.39 m/s, along: 0.49 m/s, cross: 0.9 m/s}
    # Derived: in these turning axes, a height that is off at a given speed is a rate along that is off too.
    correlation: [[1], [0, 1], [0, 0, 1], [0, 0, 0, 1], [-0.98, 0, 0, 0, 1], [0, 0, 0, 0, 0, 1]]
  target_state:
    at: {met: -5286.121 s}
    position: {along: 360 m, cross: 330 m}
    velocity: {radial: 0.39 m/s, along: 0.09 m/s, cross: 0.39 m/s}
  drag_area: 20 %                      # assumed
  density: 15 %                        # assumed
