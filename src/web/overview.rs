//! What the fleet page needs of every vessel, kept between requests and never stale.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Serialize;

use crate::assess::{Alternative, Assessment, Options, Status, Tally, Urgency, assess};
use crate::checks::{InspectionState, inspections};
use crate::date::{Date, Period};
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::fleet::{CraftType, Dossier, Eni};
use crate::history::CertificateState;
use crate::planning::regime_name;
use crate::registry::{Registry, Revision};
use crate::rules::Edition;

/// With more changed vessels than this, reading the whole fleet is quicker.
const MOST_SINGLE_UPDATES: usize = 2000;

choice! {
    /// Most urgent first.
    Attention {
        Expired = "expired",
        Shortcomings = "overdue",
        Expiring = "expiring",
        Unbooked = "unbooked",
        /// Overdue with no record that it is not met, or without relief any more.
        Unconfirmed = "unconfirmed",
        Inspection = "inspection",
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
    #[serde(skip)]
    pub has_contact: bool,
    #[serde(flatten)]
    pub tally: Tally,
    #[serde(skip)]
    pub alternatives: Vec<Alternative>,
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
        let (history, tally) = (assessment.history(), assessment.tally());
        let (vessel, state, booked) = (&history.dossier.vessel, history.certificate.state, history.booking());
        let needs = |attention: &Attention| match attention {
            Attention::Expired => tally.urgency == Urgency::NoValidCertificate,
            Attention::Shortcomings => tally.shortcomings > 0,
            Attention::Expiring => history.expires_within_a_year(),
            Attention::Unbooked => history.expires_within_a_year() && !history.is_booked_in_time(),
            Attention::Unconfirmed => {
                tally.counts.of(Status::Overdue) + tally.relief_lost > tally.shortcomings
            }
            Attention::Inspection => {
                inspections(history).iter().any(|it| it.state == InspectionState::Overdue)
            }
            Attention::NoExpiry => state == CertificateState::Unknown,
        };
        let mut retrofits = BTreeMap::new();
        for (_, verdict) in assessment.verdicts().filter(|(_, verdict)| verdict.needs_attention()) {
            let day = verdict.due_on.or(verdict.has_lost_relief().then_some(history.as_of));
            day.into_iter().for_each(|day| *retrofits.entry(day.max(history.as_of).year()).or_default() += 1);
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
            craft: history.knowledge.craft,
            owner: vessel.owner.as_deref().map(str::to_owned),
            regime: regime_name(history),
            state,
            valid_until: history.certificate.valid_until().filter(|_| state != CertificateState::Withdrawn),
            vague_expiry: history.certificate.vague_expiry(),
            booked,
            tally,
            alternatives: assessment.alternatives.clone(),
            attention: Attention::ALL.iter().copied().filter(needs).collect(),
            has_contact: vessel.email.is_some() || !history.dossier.contacts.is_empty(),
            words: texts.into_iter().flatten().map(crate::intake::fold).collect::<Vec<_>>().join(" "),
            renewal_years: history
                .renewals
                .all()
                .map(Date::year)
                .take_while(|year| *year <= horizon)
                .collect(),
            retrofit_years: retrofits.into_iter().collect(),
        }
    }
}

#[derive(Default)]
pub(super) struct Overview {
    /// The edition, the day, the reading and the state of the registry that `vessels` shows.
    made_for: Option<(Arc<Edition>, Options, Revision)>,
    pub vessels: BTreeMap<Eni, Glance>,
}

impl Overview {
    pub fn years(as_of: Date) -> std::ops::RangeInclusive<i32> {
        as_of.year()..=as_of.year() + 14
    }

    /// Assesses again the vessels that the record of changes names, whoever changed them.
    pub fn refresh(&mut self, registry: &Registry, edition: &Arc<Edition>, options: Options) -> Result<()> {
        let glance = |dossier: &Dossier| {
            Glance::new(&assess(edition, dossier, options), *Overview::years(options.as_of).end())
        };
        registry.snapshot(|| {
            let known = self
                .made_for
                .take()
                .filter(|(used, made_with, _)| Arc::ptr_eq(used, edition) && *made_with == options);
            let changed =
                known.map(|(.., revision)| registry.changed_since(&revision)).transpose()?.flatten();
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
            self.made_for = Some((Arc::clone(edition), options, registry.latest_revision()?));
            Ok(())
        })
    }
}
