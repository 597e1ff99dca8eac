# Measurements, and the checks that are computed from them.

check-list-complete = All are entered: { $kind }
