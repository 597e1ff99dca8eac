//! What the fleet page needs of every vessel, kept between requests and never stale.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::assess::{Assessment, CertificateState, InspectionState, Options, Status, assess};
use crate::date::{Date, Period};
use crate::documents::report::Counts;
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::fleet::{CraftType, Dossier, Eni};
use crate::planning::regime_name;
use crate::registry::{Registry, Revision};
use crate::rules::Edition;

/// With more changed vessels than this, reading the whole fleet is quicker.
const MOST_SINGLE_UPDATES: usize = 2000;

choice! {
    /// Most urgent first.
    Attention {
        Expired = "expired",
        Overdue = "overdue",
        Expiring = "expiring",
        Unbooked = "unbooked",
        NoExpiry = "no-expiry",
    }
}

#[derive(Debug, Serialize)]
pub(super) struct Glance {
    pub eni: Eni,
    pub name: String,
    #[serde(rename = "type")]
    pub craft: CraftType,
    pub owner: Option<String>,
    pub regime: &'static str,
    pub state: CertificateState,
    pub valid_until: Option<Date>,
    /// A month or a year, if no day is on record.
    pub vague_expiry: Option<Period>,
    pub booked: Option<Date>,
    /// Requirements and recurring inspections.
    pub overdue: usize,
    pub due: usize,
    pub upcoming: usize,
    pub attention: Vec<Attention>,
    /// The name, then the ENI, owner and inspection body, in lower case.
    #[serde(skip)]
    pub words: String,
    /// For each renewal and each dated requirement.
    #[serde(skip)]
    pub renewal_years: Vec<i32>,
    #[serde(skip)]
    pub retrofit_years: Vec<(i32, usize)>,
}

impl Glance {
    fn new(assessment: &Assessment, horizon: i32) -> Glance {
        let (case, vessel, counts) =
            (&assessment.case, &assessment.case.dossier.vessel, Counts::new(assessment));
        let (state, valid_until, booked) = (case.certificate.state, case.last_valid_day(), case.booking());
        let overdue = counts.of(Status::Overdue)
            + case.inspections().iter().filter(|it| it.state == InspectionState::Overdue).count();
        let soon = case.as_of.plus_months(case.edition.certificates.early_renewal_months.into());
        let expiring = valid_until.is_some_and(|day| (case.as_of..=soon).contains(&day));
        let needs = |attention: &Attention| match attention {
            Attention::Expired => state == CertificateState::Expired,
            Attention::Overdue => overdue > 0,
            Attention::Expiring => expiring,
            Attention::Unbooked => expiring && !case.is_booked_in_time(),
            Attention::NoExpiry => state == CertificateState::Unknown,
        };
        let mut retrofits = BTreeMap::new();
        for (_, verdict) in assessment.verdicts.iter().filter(|(_, verdict)| verdict.status.is_outstanding())
        {
            verdict
                .due_on
                .into_iter()
                .for_each(|day| *retrofits.entry(day.max(case.as_of).year()).or_default() += 1);
        }
        let texts = [
            Some(&*vessel.name),
            Some(vessel.eni.as_str()),
            vessel.owner.as_deref(),
            vessel.inspection_body.as_deref(),
        ];
        Glance {
            eni: vessel.eni,
            name: vessel.name.to_string(),
            craft: case.knowledge.craft,
            owner: vessel.owner.as_deref().map(str::to_owned),
            regime: regime_name(case),
            state,
            valid_until,
            vague_expiry: case.certificate.vague_expiry(),
            booked,
            overdue,
            due: counts.of(Status::Due),
            upcoming: counts.of(Status::Upcoming),
            attention: Attention::ALL.iter().copied().filter(needs).collect(),
            words: texts.into_iter().flatten().map(crate::intake::fold).collect::<Vec<_>>().join(" "),
            renewal_years: case.renewals().map(Date::year).take_while(|year| *year <= horizon).collect(),
            retrofit_years: retrofits.into_iter().collect(),
        }
    }
}

#[derive(Default)]
pub(super) struct Overview {
    /// The day and the state of the registry that `vessels` shows.
    made_for: Option<(Date, Revision)>,
    pub vessels: BTreeMap<Eni, Glance>,
}

impl Overview {
    pub fn years(as_of: Date) -> std::ops::RangeInclusive<i32> {
        as_of.year()..=as_of.year() + 14
    }

    /// Assesses again the vessels that the record of changes names, whoever changed them.
    pub fn refresh(&mut self, registry: &Registry, edition: &Edition, as_of: Date) -> Result<()> {
        let glance = |dossier: &Dossier| {
            Glance::new(&assess(edition, dossier, Options::on(as_of)), *Overview::years(as_of).end())
        };
        registry.snapshot(|| {
            let known = self.made_for.take().filter(|(day, _)| *day == as_of);
            let changed = known.map(|(_, revision)| registry.changed_since(&revision)).transpose()?.flatten();
            match changed.filter(|enis| enis.len() <= MOST_SINGLE_UPDATES) {
                Some(enis) => {
                    for eni in enis {
                        self.vessels.remove(&eni);
                        self.vessels.extend(registry.dossier(eni)?.map(|dossier| (eni, glance(&dossier))));
                    }
                }
                None => {
                    self.vessels.clear();
                    registry.all_vessels().map(glance, |it| {
                        self.vessels.insert(it.eni, it);
                        Ok(())
                    })?;
                }
            }
            self.made_for = Some((as_of, registry.latest_revision()?));
            Ok(())
        })
    }
}
