# Measurements, and the checks that are computed from them.

check-list-complete = Tout est saisi : { $kind }
