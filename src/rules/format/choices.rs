//! The keys of a rule file that take one of a closed set of values.

choice! {
    Regime {
        OldRhine = "old-rhine",
        NewRhine = "new-rhine",
        Outside = "outside-rhine",
    }
}

choice! {
    FactKind {
        YesNo = "yes-no",
        Number = "number",
        Date = "date",
        Choice = "choice",
    }
}

choice! {
    ProvisionKind {
        /// Newly built, replaced or converted.
        Nrc = "nrc",
        /// Replaced or converted.
        Rc = "rc",
        /// Due at a renewal. Work does not trigger it.
        Renewal = "renewal",
        /// Due on a day. Work does not trigger it.
        Fixed = "fixed",
        /// What is on board may continue in use.
        ContinuedUse = "continued-use",
        NoManifestDanger = "no-manifest-danger",
        /// Gives no time, and only says which rule binds.
        Binding = "binding",
        /// A later edition has taken the row away.
        Withdrawn = "withdrawn-row",
    }
}

impl ProvisionKind {
    pub fn gives_time(self) -> bool {
        !matches!(self, ProvisionKind::Binding | ProvisionKind::Withdrawn)
    }

    pub fn is_triggered_by_work(self) -> bool {
        self.gives_time() && !matches!(self, ProvisionKind::Renewal | ProvisionKind::Fixed)
    }
}

/// A numbered box of the certificate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, serde::Serialize)]
#[serde(try_from = "u8", into = "u8")]
pub(crate) enum Item {
    EquipmentStandard = 47,
    Renewals = 49,
    Annex = 52,
}

impl TryFrom<u8> for Item {
    type Error = &'static str;

    fn try_from(number: u8) -> Result<Item, &'static str> {
        let all = [Item::EquipmentStandard, Item::Renewals, Item::Annex];
        all.into_iter().find(|item| *item as u8 == number).ok_or("expected item 47, 49 or 52")
    }
}

impl From<Item> for u8 {
    fn from(item: Item) -> u8 {
        item as u8
    }
}
