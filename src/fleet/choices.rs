//! The closed sets of names that records use.

choice! {
    CraftType {
        MotorCargo = "motor-cargo",
        MotorTanker = "motor-tanker",
        Barge = "barge",
        TankBarge = "tank-barge",
        Pusher = "pusher",
        Tug = "tug",
        DayTrip = "day-trip",
        Cabin = "cabin",
        PassengerSailing = "passenger-sailing",
        FloatingEquipment = "floating-equipment",
        Worksite = "worksite",
        Recreational = "recreational",
        SeaGoing = "sea-going",
    }
}

choice! {
    Language {
        English = "en",
        German = "de",
        Dutch = "nl",
        French = "fr",
    }
}

choice! {
    /// In the order that events of one day take effect.
    EventKind {
        Withdrawn = "withdrawn",
        Issued = "issued",
        Renewed = "renewed",
        Extended = "extended",
        Amended = "amended",
        Provisional = "provisional",
        Duplicate = "duplicate",
    }
}

impl EventKind {
    /// Only an issue or a renewal after inspection triggers provisions.
    pub fn is_grant(self) -> bool {
        matches!(self, EventKind::Issued | EventKind::Renewed)
    }
}

choice! {
    CertificateKind {
        Rhine = "rhine",
        Union = "union",
        Community = "community",
        Licence = "licence",
    }
}

choice! {
    /// The lettered ground of a provisional certificate.
    Ground {
        A = "a",
        B = "b",
        C = "c",
        D = "d",
        E = "e",
        F = "f",
        G = "g",
    }
}

choice! {
    Action {
        Installed = "installed",
        Replaced = "replaced",
        Converted = "converted",
        LikeForLike = "like-for-like",
        Repaired = "repaired",
    }
}

choice! {
    /// Of two findings of one day, the later in this list counts.
    FindingResult {
        Met = "met",
        Derogated = "derogated",
        Tolerated = "tolerated",
        NotMet = "not-met",
    }
}

impl FindingResult {
    pub fn is_exemption(self) -> bool {
        matches!(self, FindingResult::Derogated | FindingResult::Tolerated)
    }
}

choice! {
    EquipmentKind {
        Engine = "engine",
        Radar = "radar",
        RateOfTurnIndicator = "rate-of-turn-indicator",
        Ais = "ais",
        NavigationLights = "navigation-lights",
        EngineRoomFireSystem = "engine-room-fire-system",
        AccommodationFireSystem = "accommodation-fire-system",
    }
}

choice! {
    /// The rules under which a unit of equipment was approved.
    Approval {
        Current = "current",
        Rhine = "rhine",
        National = "national",
        AisFirstEdition = "ais-1.0",
        AnnexXiv = "annex-xiv",
        CcnrRecommendation = "ccnr-recommendation",
    }
}

choice! {
    EngineRole {
        Propulsion = "propulsion",
        AuxiliaryVariable = "auxiliary-variable",
        AuxiliaryConstant = "auxiliary-constant",
    }
}

choice! {
    EngineCategory {
        V11 = "V1:1",
        V12 = "V1:2",
        V13 = "V1:3",
        V14 = "V1:4",
        V21 = "V2:1",
        V22 = "V2:2",
        V23 = "V2:3",
        V24 = "V2:4",
        V25 = "V2:5",
        D = "D",
        E = "E",
        F = "F",
        G = "G",
        H = "H",
        I = "I",
        J = "J",
        K = "K",
    }
}

choice! {
    Agent {
        CarbonDioxide = "co2",
        Other = "other",
    }
}

choice! {
    ContactRole {
        Owner = "owner",
        Manager = "manager",
        InspectionBody = "inspection-body",
    }
}

choice! {
    /// The emission limits that an engine's type approval is for.
    EmissionStage {
        Unapproved = "unapproved",
        CcnrOne = "ccnr-1",
        CcnrTwo = "ccnr-2",
        ThreeA = "stage-iiia",
        Five = "stage-v",
    }
}

choice! {
    Opinion {
        Complies = "complies",
        NeedsWork = "needs-work",
        Unsure = "unsure",
    }
}

choice! {
    /// What an attachment may be. None of these can hold a page or a script, as SVG could.
    Media {
        Pdf = "pdf",
        Jpeg = "jpeg",
        Png = "png",
        Gif = "gif",
        Webp = "webp",
        Heif = "heif",
        Tiff = "tiff",
    }
}

impl Media {
    pub fn content_type(self) -> String {
        format!("{}/{self}", if self == Media::Pdf { "application" } else { "image" })
    }

    /// Of a file's name, the usual one first.
    pub fn endings(self) -> &'static [&'static str] {
        match self {
            Media::Jpeg => &["jpg", "jpeg"],
            Media::Heif => &["heic", "heif"],
            Media::Tiff => &["tif", "tiff"],
            _ => std::slice::from_ref(&Media::NAMES[self as usize]),
        }
    }

    pub fn is_shown_by_browsers(self) -> bool {
        matches!(self, Media::Jpeg | Media::Png | Media::Gif | Media::Webp)
    }
}
