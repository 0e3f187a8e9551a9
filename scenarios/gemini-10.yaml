# yaml-language-server: $schema=../schema/scenario.schema.json
# Gemini 10 to Agena 10, July 1966: rendezvous in the fourth orbit, predicted from the insertion
# vector, the burn times and the aims.
#
# Source: TRW Systems, "Orbital and Rendezvous Report for Gemini 10", as tabulated in G. Kerschen's
# University of Liege lecture "Orbital Maneuvers" (AERO0024). That is the pre-flight plan: its times
# imply liftoff at 22:11:09 UTC, while the flight left at 22:20:26.6. Masses and thrusters are from
# the mission report, MSC-G-R-66-7. Each input is marked recorded, derived or assumed.
format: 1
name: Gemini 10
epoch: 1966-07-18T22:17:18.5Z          # recorded: insertion, after separation

environment:
  gravity: {degree: 4, order: 0}       # derived: the report's elements close with zonal gravity
  atmosphere: {model: nrlmsise00, f107: 100, ap: 4}    # assumed

target:
  name: Agena 10
  mass: 7184 lb                        # recorded
  drag: {area: 7.406 m2, cd: 2.2}      # assumed: Cd A / m = 0.005 m2/kg
  state:                               # derived: Gemini's orbit after TPF, when the two were together
    at: {utc: 1966-07-19T03:20:07.9Z}
    frame: TOD
    keplerian:
      a: 21903004.25 ft
      e: 0.00068123432
      i: 28.87105154 deg
      raan: 148.9218177 deg
      argp: 265.4333839 deg
      mean_anomaly: 350.9567184 deg

chaser:
  name: Gemini 10
  mass: 8295 lb                        # recorded
  drag: {area: 8.551 m2, cd: 2.2}      # assumed: Cd A / m = 0.005 m2/kg
  engines:                             # recorded: two thrusters each
    aft: {thrust: 190 lbf, isp: 273 s}
    forward: {thrust: 158 lbf, isp: 273 s}
  state:                               # recorded
    frame: TOD
    keplerian:
      a: 21635602.50 ft
      e: 0.0091077124
      i: 28.88382458 deg
      raan: 150.4869956 deg
      argp: 111.7816705 deg
      mean_anomaly: 0.5407994613 deg

# The times and aims are recorded, and so is all under "recorded", which guidance never reads.
plan:
  - name: NH
    type: nh
    at: {utc: 1966-07-18T23:46:10.7Z}
    aim: {height: -15 nmi, at: NSR}
    recorded: {dv: {along: 0.6 ft/s}, duration: 1 s, apogee: 146 nmi, perigee: 87 nmi}

  - name: NC1
    type: nc
    at: {utc: 1966-07-19T00:30:33.9Z}
    aim: {downrange: -55.8 km, at: TPI}        # derived: puts the target 26.45 deg up
    recorded: {dv: {along: 54.7 ft/s}, duration: 75 s, apogee: 146 nmi, perigee: 117 nmi}

  # Derived: the report lists no such burn, but 1.1 km of cross-track motion vanishes from its
  # elements between NC1 and NSR.
  - name: NPC
    type: npc
    at: {after: NC1, node: 1}
    aim: {at: TPI}

  - name: NSR
    type: nsr
    at: {utc: 1966-07-19T01:59:52.5Z}
    recorded: {dv: {along: 51.0 ft/s, radial: 4.0 ft/s}, duration: 69 s, apogee: 147 nmi, perigee: 145 nmi}

  - name: TPI
    type: intercept
    at: {utc: 1966-07-19T02:47:46Z}
    aim: {position: {radial: 0 m, along: 0 m, cross: 0 m}, in: 1941.9 s}
    recorded: {dv: {along: 29.3 ft/s, radial: 15.4 ft/s}, duration: 38 s, apogee: 162 nmi, perigee: 146 nmi}

  - name: TPF
    type: match
    at: {after: TPI, wait: 1941.9 s}
    engine: forward
    recorded: {dv: {along: 23.6 ft/s, radial: -38.1 ft/s}, duration: 61 s, apogee: 161 nmi, perigee: 161 nmi}

# One sigma. The report gives no error figures, so all are assumed: round values for a spacecraft that was
# tracked from the ground, then by its own radar, and whose crew timed each burn and trimmed it by eye.
dispersions:
  initial_state:
    position: {radial: 100 m, along: 300 m, cross: 100 m}
    velocity: {radial: 0.3 m/s, along: 0.3 m/s, cross: 0.3 m/s}
  navigation:
    position: {radial: 30 m, along: 150 m, cross: 50 m}
    velocity: {radial: 0.05 m/s, along: 0.02 m/s, cross: 0.05 m/s}
    from:
      TPI:
        position: {radial: 20 m, along: 20 m, cross: 20 m}
        velocity: {radial: 0.03 m/s, along: 0.03 m/s, cross: 0.03 m/s}
  execution: {magnitude: 0.5 %, pointing: 0.5 deg, fixed: 0.1 ft/s, trim: 0.2 ft/s}
  thrust: 2 %
  isp: 1 %
  mass: 0.5 %
  drag_area: 10 %
  density: 15 %
