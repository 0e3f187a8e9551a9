# yaml-language-server: $schema=../schema/scenario.schema.json
# What if STS-120 had missed NC3? Nothing of the kind happened. Guidance learns of it from tracking,
# and the burns of the next morning make up for it. Compare with sts-120.yaml.
extends: sts-120.yaml
name: STS-120 with NC3 missed

events:
  - {name: Missed, type: burn_failure, step: NC3, delivers: 0 %}
