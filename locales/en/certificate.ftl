# Item 52 of the certificate.

item52-title = Item 52
item52-draft = Draft for the inspection body. This is not the official wording.
item52-empty = The records call for no entry.
entry-rhine-certificate = A vessel certificate under the Rhine Vessel Inspection Regulations in force on { $day } was issued on { $date }.
entry-community-certificate = A Community certificate under Directive 82/714/EEC was issued on { $date }.
entry-licence = A traffic licence was issued on { $date }.
entry-rhine-licence = A traffic licence under the Rhine Vessel Inspection Regulations was issued on { $date }.
missing-rhine-date = Missing: the day on which the earlier Rhine certificate was issued (Article 32.02(1)).
missing-first-date = Missing: the day on which the earlier Community certificate or traffic licence was issued (Article 33.02(1)).
missing-first-kind = Missing: whether the first certificate was a Community certificate or another traffic licence (Article 33.02(1)).
