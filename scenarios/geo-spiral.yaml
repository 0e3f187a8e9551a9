# yaml-language-server: $schema=../schema/scenario.schema.json
# An electric tug spirals from low orbit to geostationary height in three weeks.
#
# The vehicle is that of a worked example in Curtis, Orbital Mechanics for Engineering Students, chapter 6.
# The closed form gives 4651 m/s, 46.32 kg and 21.03 days:
#
#   vbar transfer spiral --radii --from 6678km --to 42164km --thrust 2.5N --mass 1000kg --isp 10000s
#
# To see what the Earth's shadow costs, add --set 'plan[0].sunlit_only=true'.
format: 1
name: Spiral to geostationary height
epoch: 2026-03-01T00:00:00Z
target:                            # only marks the geostationary ring; the tug does not aim to meet it
  name: Geostationary ring
  mass: 1000 kg
  state:
    keplerian: {a: 42164 km, e: 0, i: 0 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}
chaser:
  name: Tug
  mass: 1000 kg
  propellant: 100 kg
  drag: {area: 20 m2, cd: 2.2}     # assumed
  engines:
    ion: {thrust: 2.5 N, isp: 10000 s}
  state:
    keplerian: {a: 6678 km, e: 0, i: 0 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}
plan:
  - name: Spiral
    type: thrust
    at: {met: 0 s}
    steering: velocity
    until: {semi_major_axis: 42164 km}
