# yaml-language-server: $schema=../schema/scenario.schema.json
# STS-120 to the International Space Station, October 2007: from pad 39A to rest 600 ft below the
# station, predicted from the liftoff time, an element set, the burn times and the aims.
#
# Sources: burns and orbits from G. Kerschen's University of Liege lecture "Orbital Maneuvers"
# (AERO0024); on-board targets from the STS-134 rendezvous checklist. Each input is marked recorded,
# derived or assumed.
format: 1
name: STS-120
epoch: 2007-10-23T15:38:19Z            # recorded: liftoff

environment:
  gravity: {degree: 8, order: 8}       # assumed
  atmosphere: {model: nrlmsise00, f107: 68, ap: 5}     # assumed: solar minimum

target:
  name: ISS
  mass: 470000 lb                      # assumed
  drag: {area: 678.3 m2, cd: 2.2}      # assumed: Cd A / m = 0.007 m2/kg
  state:                               # recorded: published eight hours after liftoff
    tle:
      - "1 25544U 98067A   07296.97782574  .00011944  00000-0  79537-4 0  9997"
      - "2 25544 051.6378 159.7304 0002811 113.3961 027.3488 15.75906595511097"

chaser:
  name: Discovery
  mass: 248000 lb                      # assumed
  drag: {area: 153.4 m2, cd: 2.2}      # assumed: Cd A / m = 0.003 m2/kg
  engines:                             # recorded: thrusts, and the thrusters below 6 ft/s
    OMS: {thrust: 6087 lbf, isp: 315 s}
    both OMS: {thrust: 12174 lbf, isp: 315 s}
    RCS: {thrust: 1740 lbf, isp: 289 s, up_to: 6 ft/s}   # assumed: two primary thrusters
  launch:
    site: LC-39A                       # recorded
    pass: north                        # recorded
    ascent:
      time: 505 s                      # recorded: cutoff at 15:46:44
      arc: 14.4 deg                    # assumed: the Shuttle's usual ascent
      altitude: 52 nmi                 # assumed: likewise
      apogee: 229 km                   # recorded: the orbit at cutoff
      path_angle: 0.62 deg             # derived: puts that apogee at OMS-2
      lead: 340 s                      # assumed: the Shuttle's usual ascent

# Times given in UTC are recorded, and so is all under "recorded", which guidance never reads.
plan:
  - name: OMS-2
    type: apsis
    at: {after: start, wait: 1794 s}   # recorded: 16:16:38, counted from cutoff so that it follows a late liftoff
    engine: both OMS                   # assumed
    free: [radial]                     # assumed: turns the line of apsides so that Ti falls on it
    aim: {apogee: 296 km, radial_rate: 0 m/s, at: Ti}  # derived: the apogee is the recorded one
    recorded: {dv: 70.74 m/s, apogee: 296 km, perigee: 229 km}

  - name: NC1
    type: nc
    at: {utc: 2007-10-23T18:32:45Z}
    aim: {downrange: -40 nmi, at: NC4}                 # assumed: the standard profile
    recorded: {dv: 26.06 m/s, apogee: 319 km, perigee: 296 km}

  - name: NC2
    type: dv
    at: {utc: 2007-10-24T08:50:56Z}
    dv: {along: 6.13 m/s}              # recorded: planned at a fixed size, so given and not solved
    recorded: {dv: 6.13 m/s, apogee: 319 km, perigee: 316 km}

  - name: NC3
    type: dv
    at: {utc: 2007-10-24T19:27:09Z}
    dv: {along: 0.91 m/s}              # recorded: likewise
    recorded: {dv: 0.91 m/s, apogee: 319 km, perigee: 317 km}

  # Assumed: the record lists none. It takes out what the ascent's plane missed.
  - name: NPC
    type: npc
    at: {after: NC3, node: 1}
    aim: {at: Ti}

  - name: NH
    type: nh
    at: {utc: 2007-10-25T07:30:35Z}
    aim: {height: -0.2 nmi, at: Ti}                    # assumed: the standard profile
    recorded: {dv: 7.01 m/s, apogee: 344 km, perigee: 319 km}

  - name: NC4
    type: nc
    at: {utc: 2007-10-25T08:24:45Z}
    aim: {downrange: -8 nmi, at: Ti}                   # assumed: the standard profile
    recorded: {dv: 2.74 m/s, apogee: 345 km, perigee: 327 km}

  # From here on, the aims and the times after Ti are assumed to be those of the STS-134 checklist.
  - name: NCC
    type: intercept
    at: {before: Ti, wait: 57.7 min}
    aim: {position: {along: -48.6 kft, radial: -1.2 kft}, at: Ti}

  - name: Ti
    type: intercept
    at: {utc: 2007-10-25T09:55:43Z}
    aim: {position: {along: -0.9 kft, radial: -1.8 kft}, in: 76.9 min}
    recorded: {dv: 2.71 m/s, apogee: 347 km, perigee: 332 km}

  - name: MC1
    type: intercept
    at: {after: Ti, wait: 20 min}
    aim: {position: {along: -0.9 kft, radial: -1.8 kft}, in: 56.9 min}

  - name: MC2
    type: intercept
    at: {after: Ti, elevation: 29.07 deg, slip: {nominal: 49.9 min, early: 3 min, late: 7 min}}
    aim: {position: {along: -0.9 kft, radial: -1.8 kft}, in: 27 min}

  - name: MC3
    type: intercept
    at: {after: MC2, wait: 17 min}
    aim: {position: {along: -0.9 kft, radial: -1.8 kft}, in: 10 min}

  # The lecture calls the last two burns MC1 and MC2; by their times they are MC4 and the arrival.
  - name: MC4
    type: intercept
    at: {after: MC2, wait: 27 min}
    aim: {position: {radial: -600 ft}, in: 13 min}
    recorded: {dv: 0.64 m/s, apogee: 347 km, perigee: 334 km}

  - name: R-bar
    type: match
    at: {after: MC4, wait: 13 min}
    recorded: {dv: 0.64 m/s, apogee: 348 km, perigee: 334 km}   # flown by hand

# One sigma. Recorded: the trim, and the weights of the on-board filter (star tracker 1 mrad; radar
# 80 ft in range when far and 27 ft when near). All else is assumed, in round values. Nothing here is
# fitted to the checklist's expected burn sizes, which docs/replays.md sets beside the result.
dispersions:
  launch_time: 1 s                     # assumed: the count was held for the in-plane time
  initial_state:                       # assumed: at cutoff
    position: {radial: 100 m, along: 500 m, cross: 100 m}
    velocity: {radial: 0.5 m/s, along: 0.3 m/s, cross: 0.5 m/s}
  navigation:                          # assumed: tracking from the ground
    position: {radial: 20 m, along: 150 m, cross: 50 m}
    velocity: {radial: 0.05 m/s, along: 0.01 m/s, cross: 0.05 m/s}
    # Derived: the radar's weight along the line of sight, and across it 1 mrad at the step's range but
    # no less than 27 ft. Assumed: a velocity is known to its position's error over ten minutes.
    from:
      NCC:
        position: {radial: 130 ft, along: 80 ft, cross: 130 ft}
        velocity: {radial: 0.22 ft/s, along: 0.13 ft/s, cross: 0.22 ft/s}
      Ti:
        position: {radial: 50 ft, along: 80 ft, cross: 50 ft}
        velocity: {radial: 0.08 ft/s, along: 0.13 ft/s, cross: 0.08 ft/s}
      MC2:
        position: {radial: 27 ft, along: 27 ft, cross: 27 ft}
        velocity: {radial: 0.045 ft/s, along: 0.045 ft/s, cross: 0.045 ft/s}
  execution:
    magnitude: 0.5 %                   # assumed
    pointing: 0.5 deg                  # assumed
    fixed: 0.1 ft/s                    # assumed: half the trim
    trim: 0.2 ft/s                     # recorded
  thrust: 1 %                          # assumed, as are the rest
  isp: 0.5 %
  mass: 0.2 %
  drag_area: 10 %
  density: 15 %
