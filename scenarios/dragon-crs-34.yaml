# yaml-language-server: $schema=../schema/scenario.schema.json
# Two published element sets and no plan: Cargo Dragon CRS-34 soon after launch in May 2026, and
# the ISS. The Dragon is 166 deg ahead, so it has most of a lap to gain. To have a plan written:
#   vbar plan scenarios/dragon-crs-34.yaml --arrive 30h --out dragon.yaml
format: 1
name: Dragon CRS-34
epoch: 2026-05-16T02:29:51.929Z        # the Dragon's element set

target:
  name: ISS
  mass: 450000 kg                      # assumed, as are the other masses, areas and the engine
  drag: {area: 1400 m2, cd: 2.2}
  state:
    tle:
      - 1 25544U 98067A   26136.58530756  .00005157  00000+0  10087-3 0  9993
      - 2 25544  51.6318  96.5382 0007530  65.5821 294.5953 15.49234512566854

chaser:
  name: Dragon
  mass: 12500 kg
  propellant: 1500 kg
  drag: {area: 15 m2, cd: 2.2}
  engines:
    draco: {thrust: 1600 N, isp: 300 s}
  state:
    tle:
      - 1 69103U 26107A   26136.10407325  .00322650  11442-4  28729-3 0  9990
      - 2 69103  51.6488  99.3260 0073202 229.8939 129.5643 16.06426992    25
