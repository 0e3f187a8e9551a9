# Released results that were wrong, and by how much today's may differ from them.
#   in:     the cases, as a regular expression of the names in ResultsGuard and StudiesGuard
#   field:  the fields, as a regular expression of their paths
#   by:     the largest difference, in the field's unit; 0 for a field that is not a number
#   reason: what was wrong
[]
