# Measurements, and the checks that are computed from them.

check-list-complete = Alle sind erfasst: { $kind }
