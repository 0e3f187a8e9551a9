# yaml-language-server: $schema=../schema/scenario.schema.json
# Apollo 11, 21 July 1969: Eagle's rendezvous with Columbia in lunar orbit, predicted from the
# insertion vector, the burn times and the aims.
#
# Source: the mission report, MSC-00171, tables 5-V, 7-II and 7-V, through second-hand transcriptions.
# Its ground elapsed times (GET) count from 1969-07-16 13:32:00 UTC, and its heights from the landing
# site's radius, 1735.47 km. Its headings count from the Earth's pole and put the two orbits in planes
# 0.14 deg apart, which no burn made up. So both headings are taken from the plane through the two
# positions. docs/replays.md shows what that choice and the gravity field's do to the burns.
# Each input is marked recorded, derived or assumed.
format: 1
name: Apollo 11
epoch: 1969-07-21T18:01:15.7Z          # recorded: insertion, GET 124:29:15.7

environment:
  body: moon
  gravity: {degree: 4, order: 4}       # assumed: the flight navigated by a field of low degree
  earth: true

target:
  name: Columbia
  mass: 36847 lb                       # recorded
  state:                               # the two together at docking, flown back from there
    at: {utc: 1969-07-21T21:35:00Z}    # recorded: GET 128:03:00.0
    spherical:
      latitude: 1.18 deg               # recorded
      longitude: 67.31 deg             # recorded
      radius: 1847.701 km              # derived: a height of 60.6 nmi
      speed: 5341.5 ft/s               # recorded
      path_angle: 0.16 deg             # recorded
      heading: -89.910 deg             # derived: the printed -87.63 is -90.005 from the Moon's pole

chaser:
  name: Eagle
  mass: 5928.6 lb                      # recorded
  engines:
    rcs: {thrust: 200 lbf, isp: 290 s} # thrust recorded: two thrusters; isp assumed
  state:
    spherical:
      latitude: 0.73 deg               # recorded
      longitude: 12.99 deg             # recorded
      radius: 1753.990 km              # derived: a height of 10.0 nmi
      speed: 5537.9 ft/s               # recorded
      path_angle: 0.28 deg             # recorded
      heading: -90.933 deg             # derived: the printed -108.15 is -90.870 from the Moon's pole

# Each time is derived: the recorded ignition and half the recorded duration. The aims are recorded,
# and so is all under "recorded", which guidance never reads.
plan:
  - name: CSI                          # coelliptic sequence initiation, lit at GET 125:19:35.0
    type: nc
    at: {utc: 1969-07-21T18:51:58.5Z}
    aim: {elevation: 26.6 deg, at: TPI}
    recorded: {dv: {along: 51.5 ft/s}, duration: 47.0 s}

  - name: CDH                          # constant differential height, lit at GET 126:17:49.6
    type: nsr
    at: {utc: 1969-07-21T19:49:58.5Z}
    recorded: {dv: {radial: 18.2 ft/s, along: -8.1 ft/s}, duration: 17.8 s}

  - name: TPI                          # terminal phase initiation, lit at GET 127:03:51.8
    type: intercept
    at: {utc: 1969-07-21T20:36:03.15Z}
    aim: {at: TPF}
    recorded: {dv: 25.3 ft/s, duration: 22.7 s}

  - name: TPF                          # terminal phase finalization, lit at GET 127:46:09.8
    type: match
    at: {utc: 1969-07-21T21:18:24Z}
    recorded: {dv: 31.4 ft/s, duration: 28.4 s}

# Derived: how finely the report prints the two states, as half of the last digit either way. That is
# 0.05 nmi, 0.005 deg and 0.05 ft/s. The errors of its tracking are not stated, and are left out.
dispersions:
  initial_state:
    axes: inertial
    position: {radial: {uniform: 93 m}, along: {uniform: 160 m}, cross: {uniform: 160 m}}
    velocity: {radial: {uniform: 0.15 m/s}, along: {uniform: 0.05 ft/s}, cross: {uniform: 0.2 m/s}}
  target_state:
    at: {met: 12824.3 s}
    axes: inertial
    position: {radial: {uniform: 93 m}, along: {uniform: 160 m}, cross: {uniform: 160 m}}
    velocity: {radial: {uniform: 0.15 m/s}, along: {uniform: 0.05 ft/s}, cross: {uniform: 0.2 m/s}}
