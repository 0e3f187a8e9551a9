# yaml-language-server: $schema=../schema/scenario.schema.json
# A servicer with only an electric thruster closes from 10 km behind a satellite to rest 100 m behind it.
#
# Both vehicles are made up. The thruster gives 0.2 mm/s2 at most; the two feel different drag.
# To see what a hurry costs, try --set 'plan[0].aim.in=3 h', and then 1 h.
format: 1
name: Electric servicer
epoch: 2026-03-01T00:00:00Z
target:
  name: Client
  mass: 2200 kg
  drag: {area: 14 m2, cd: 2.2}
  state:
    keplerian: {a: 6878.137 km, e: 0.001, i: 97.4 deg, raan: 40 deg, argp: 90 deg, true_anomaly: 0 deg}
chaser:
  name: Servicer
  mass: 400 kg
  propellant: 30 kg
  drag: {area: 6 m2, cd: 2.2}
  engines:
    hall: {thrust: 80 mN, isp: 1600 s}
  state:
    relative: {position: {along: -10 km, cross: 200 m}}
plan:
  - name: Close
    type: intercept
    at: {met: 0 s}
    guidance: low_thrust
    aim: {position: {along: -100 m}, velocity: {along: 0 m/s}, in: 6 h}
