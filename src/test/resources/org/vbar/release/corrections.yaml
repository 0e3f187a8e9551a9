# Released results that were wrong, and by how much today's may differ from them.
#   in:     the cases, as a regular expression of the names in ResultsGuard and StudiesGuard
#   field:  the fields, as a regular expression of their paths
#   by:     the largest difference, in the field's unit; 0 for a field that is not a number
#   reason: what was wrong
- in: gemini-10( models)?
  field: models\.json\.legs\[13]\..*_m|.*\[TPF]\.elevation_deg
  by: 5
  reason: >
    A plane change took the node to regress about the pole of the year 2000, which in 1966 was 0.19 deg from the true
    one. No burn moves by 1 mm/s, but two figures magnify the change: a model's error of 1228 km on the leg that starts
    at the plane change, and the elevation of a target that is millimetres away.
- in: sts-120 window
  field: answer\.windows\[0]\.(steering_)?window_s
  by: 186
  reason: >
    The phase angle passes zero in the southbound window, and the plane to aim at then jumps by a lap's regression. The
    window was searched without the jump: a flight from its close found 75 m/s of plane change, for a budget of 10.
- in: electric-servicer.*
  field: .*\.dv_cross_mps
  by: 0.0012
  reason: >
    Low thrust was shaped without J2, and so was not quite the gentlest. The sum of its thrust out of plane moves by
    1.06 mm/s, and its cost by 0.03 mm/s.
- in: .* (study|sample|shard)
  field: (samples\.csv|statistics\.json).*_mps
  by: 0.005
  reason: >
    A sample's burns were solved only to a tenth of their execution error, and later burns paid for what that left: up
    to 0.27 m/s at ten times the errors of STS-120. They are now solved to 0.3 mm/s at least, which also moves the
    moments that are found by a condition.
- in: .* (study|sample|shard)
  field: samples\.csv.*(_met_s|_kg)
  by: 0.2
  reason: As above.
- in: .* sample
  field: .*\[NPC]\..*_m
  by: 2
  reason: As above.
- in: .* sample
  field: summary\.json\.final\.(chaser|target)\..*
  by: 200
  reason: The end comes up to 0.03 s sooner or later, for the same reason, and both vehicles move at 7.7 km/s.
