format: 1
name: Example
epoch: 2026-03-01T00:00:00Z
environment:
  gravity: {degree: 2, order: 0}
  atmosphere: {model: nrlmsise00, f107: 100, ap: 4}
target:
  name: Station
  mass: 420000 kg
  drag: {area: 1600 m2, cd: 2.2}
  state:
    frame: EME2000
    keplerian: {a: 6778.137 km, e: 0, i: 51.6 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}
chaser:
  name: Ferry
  mass: 8000 kg
  propellant: 900 kg
  engines:
    main: {thrust: 800 N, isp: 300 s}
  state:
    relative: {position: {radial: -10 km, along: -300 km}, velocity: {along: 17 m/s}}
plan:
  - {name: Trim, type: dv, at: {met: 0 s}, dv: {along: 1 m/s}}
  - {name: NC, type: nc, at: {after: Trim, wait: 30 min}, aim: {downrange: -8 nmi, at: Ti}}
  - {name: NH, type: nh, at: {after: NC, revs: 2.5}, aim: {height: -0.2 nmi, at: Ti}}
  - name: Ti
    type: intercept
    at: {after: NH, revs: 0.5}
    guidance: numerical
    aim: {position: {along: -900 ft, radial: -1800 ft}, in: 76.9 min}
  - {name: Stop, type: match, at: {after: Ti, wait: 76.9 min}}
end: {after: Stop, wait: 10 min}
