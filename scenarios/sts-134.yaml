# yaml-language-server: $schema=../schema/scenario.schema.json
# STS-134 to the International Space Station, May 2011: from pad 39A to rest 600 ft below the station,
# predicted from the liftoff time, an element set, the burn times and the aims.
#
# Sources: the mission report, JSC 37461, the shift reports and the rendezvous checklist, JSC-48072-134,
# second-hand through github.com/virtualagc/virtualagc (yaShuttle). The element set is from
# github.com/jolsten/thistle. Each input is marked recorded, derived or assumed.
format: 1
name: STS-134
epoch: 2011-05-16T12:56:27.994Z        # recorded: liftoff

environment:
  atmosphere: {model: nrlmsise00, f107: 95, ap: 8}     # assumed

target:
  name: ISS
  mass: 400 t                          # assumed
  drag: {area: 1273 m2, cd: 2.2}       # assumed: Cd A / m = 0.007 m2/kg
  state:                               # recorded: the last set before liftoff
    tle:
      - "1 25544U 98067A   11136.48289737  .00020597  00000-0  13920-3 0  9991"
      - "2 25544 051.6484 323.5050 0002583 279.2411 178.9383 15.75034107715917"

chaser:
  name: Endeavour
  mass: 121826 kg                      # recorded, at liftoff
  drag: {area: 166 m2, cd: 2.2}        # assumed: Cd A / m = 0.003 m2/kg
  engines:                             # recorded: thrusts, and the thrusters below 6 ft/s
    OMS: {thrust: 6087 lbf, isp: 315 s}
    both OMS: {thrust: 12174 lbf, isp: 315 s}
    RCS: {thrust: 1740 lbf, isp: 289 s, up_to: 6 ft/s}   # assumed: two primary thrusters
  launch:
    site: LC-39A                       # recorded
    pass: north                        # recorded
    ascent:
      time: 501.1 s                    # recorded
      altitude: 52 nmi                 # recorded, over the equatorial radius
      apogee: 124.3 nmi                # derived: the perigee recorded after OMS-2
      path_angle: 0.65 deg             # assumed
      arc: 14.4 deg                    # assumed: the Shuttle's usual ascent
      lead: 340 s                      # assumed: likewise

# Times given in UTC are derived: the recorded ignition and half the recorded duration. All under
# "recorded" is from the reports, and guidance never reads it.
plan:
  - name: OMS-2
    type: apsis
    at: {utc: 2011-136T13:34:49.7}
    engine: both OMS
    free: [radial]                     # assumed: turns the line of apsides so that Ti falls on it
    aim: {apogee: 175.8 nmi, radial_rate: 0 m/s, at: Ti}   # derived: the apogee is the recorded one
    recorded: {dv: 259.2 ft/s, duration: 168.6 s, apogee: 175.8 nmi, perigee: 124.3 nmi}

  - name: NC1
    type: nc
    at: {utc: 2011-136T15:49:11.45}
    engine: both OMS
    aim: {downrange: -40 nmi, at: NC4}                 # assumed: the standard profile
    recorded: {dv: 93.6 ft/s, duration: 66.7 s}

  - name: NC2
    type: nh
    at: {utc: 2011-137T06:22:58.8}
    aim: {height: -0.2 nmi, at: Ti}                    # assumed: no NH was flown, so NC2 sets the height
    recorded: {dv: 11.2 ft/s, duration: 14.4 s}

  - name: NC3
    type: dv
    at: {utc: 2011-137T15:41:19.75}
    dv: {along: 2.7 ft/s}              # recorded: a trim whose aim is not known, so given and not solved
    recorded: {dv: 2.7 ft/s, duration: 11.5 s}

  # Assumed: none was flown. It takes out what the ascent's plane missed.
  - name: NPC
    type: npc
    at: {after: NC3, node: 1}
    aim: {at: Ti}

  - name: NC4
    type: nc
    at: {utc: 2011-138T06:07:32.7}
    aim: {downrange: -8 nmi, at: Ti}                   # recorded: the checklist's Ti point
    recorded: {dv: 8.2 ft/s, duration: 10.6 s}

  # From here on, the aims and the times from Ti are recorded: they are the checklist's.
  - name: NCC
    type: intercept
    at: {before: Ti, wait: 57.7 min}
    aim: {position: {along: -48.6 kft, radial: -1.2 kft}, at: Ti}

  - name: Ti
    type: intercept
    at: {utc: 2011-138T07:38:18.4}
    aim: {position: {along: -0.9 kft, radial: -1.8 kft}, in: 76.9 min}
    recorded: {dv: 8.6 ft/s, duration: 10.8 s}

  - name: MC2
    type: intercept
    at: {after: Ti, elevation: 29.07 deg, slip: {nominal: 49.9 min, early: 3 min, late: 7 min}}
    aim: {position: {along: -0.9 kft, radial: -1.8 kft}, in: 27 min}
    recorded: {dv: 0.96 ft/s}

  - name: MC4
    type: intercept
    at: {after: MC2, wait: 27 min}
    aim: {position: {radial: -600 ft}, in: 13 min}
    recorded: {dv: 1.7 ft/s}

  - name: R-bar
    type: match
    at: {after: MC4, wait: 13 min}

# The precision of the inputs, one sigma. All are assumed, in round values, and are those of
# sts-120-inputs.yaml.
dispersions:
  initial_state:                       # the cutoff: its arc to 0.2 deg, path angle to 0.03 deg, apogee to 1 km
    position: {along: 23 km, cross: 500 m}
    velocity: {radial: 4 m/s, along: 0.3 m/s, cross: 1 m/s}
  target_state:                        # an element set
    position: {along: 1 km, cross: 200 m}
    velocity: {radial: 0.2 m/s, along: 0.01 m/s, cross: 0.2 m/s}
  drag_area: 20 %
  density: 15 %
