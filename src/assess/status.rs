//! Where a requirement stands on a given day.

/// The status of one requirement for one vessel, ordered by how soon it leaves work to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Status {
    /// It holds already, and is either known not to be met or not inspected since it fell due.
    Overdue,
    /// It falls due at or before the next renewal.
    Due,
    /// It falls due after the next renewal.
    Upcoming,
    /// It has fallen due, and the certificate was granted or amended then or later.
    PresumedMet,
    /// Only work can trigger it.
    OnReplacement,
    /// The tables give this vessel no extra time.
    NoRelief,
    /// A shortcoming is tolerated as no manifest danger.
    Tolerated,
    /// A derogation covers it.
    Derogated,
    /// The latest finding says that it is met.
    Met,
    /// It does not concern this vessel.
    NotApplicable,
}

impl Status {
    pub(crate) const ALL: [Status; 10] = [
        Status::Overdue,
        Status::Due,
        Status::Upcoming,
        Status::PresumedMet,
        Status::OnReplacement,
        Status::NoRelief,
        Status::Tolerated,
        Status::Derogated,
        Status::Met,
        Status::NotApplicable,
    ];

    /// Whether it is overdue, due or upcoming.
    pub fn is_outstanding(self) -> bool {
        self <= Status::Upcoming
    }

    pub(crate) fn is_exempted(self) -> bool {
        matches!(self, Status::Derogated | Status::Tolerated)
    }

    /// The name used in JSON and CSV, such as `presumed_met`.
    pub fn as_str(self) -> &'static str {
        match self {
            Status::Overdue => "overdue",
            Status::Due => "due",
            Status::Upcoming => "upcoming",
            Status::PresumedMet => "presumed_met",
            Status::OnReplacement => "on_replacement",
            Status::NoRelief => "no_relief",
            Status::Tolerated => "tolerated",
            Status::Derogated => "derogated",
            Status::Met => "met",
            Status::NotApplicable => "not_applicable",
        }
    }
}

impl From<Status> for crate::message::Arg {
    fn from(status: Status) -> Self {
        crate::message::Arg::Label(format!("status-{}", status.as_str()))
    }
}
