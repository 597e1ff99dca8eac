//! What if: the records that a change would add, laid over a copy of the vessel's own.

use super::difference::{Shift, shifts};
use crate::assess::{Case, Options, assess};
use crate::checks::warnings;
use crate::date::Date;
use crate::fleet::{Action, CertificateEvent, CertificateKind, ComponentId, Dossier, EventKind, Until, Work};
use crate::history::{History, Notice, contradictions};
use crate::message::Message;
use crate::rules::Edition;

choice! {
    Waters {
        Rhine = "rhine",
        NonRhine = "non-rhine",
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum CertificateChange {
    /// In place of the next renewal.
    RenewOn(Date),
    ExtendTo(Date),
    /// A new certificate on that day, or else at the next renewal.
    MoveTo(Waters, Option<Date>),
    /// The next renewal is missed, and the strict reading applies.
    Lapse,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Scenario {
    pub works: Vec<(ComponentId, Action, Date)>,
    pub certificate: Option<CertificateChange>,
}

/// The vessel with and without the change. Both have their projected renewals up to `day` on record.
pub(crate) struct WhatIf<'a> {
    edition: &'a Edition,
    without: Dossier,
    pub with: Dossier,
    as_of: Date,
    /// When the certificate changes, or else the last work is done.
    change: Date,
    /// The day by which all of it has happened.
    pub options: Options,
    pub notes: Vec<Message>,
}

fn event(dossier: &Dossier, event: EventKind, day: Date, until: Date) -> CertificateEvent {
    CertificateEvent {
        eni: dossier.vessel.eni,
        event,
        date: day.into(),
        kind: None,
        zone_r: None,
        valid_until: Some(Until(until.into())),
        number: None,
        authority: None,
        state: None,
        ground: None,
        forced: None,
    }
}

/// Records the renewals that are projected on `from` to come before `until`. Returns whether there were any.
fn renew_before(edition: &Edition, dossier: &mut Dossier, from: Date, until: Date) -> bool {
    let history = History::new(edition, dossier, from);
    let days = history.renewals.all().take_while(|day| *day < until);
    let renewals: Vec<_> = days
        .map(|day| event(dossier, EventKind::Renewed, day, day.plus_years(history.cycle.years)))
        .collect();
    dossier.certificates.extend_from_slice(&renewals);
    !renewals.is_empty()
}

impl Scenario {
    /// The error says why the change cannot be made.
    pub fn apply<'a>(
        &self,
        edition: &'a Edition,
        dossier: &Dossier,
        as_of: Date,
    ) -> Result<WhatIf<'a>, Message> {
        let now = History::new(edition, dossier, as_of);
        let expiry = || now.certificate.last_valid_day().ok_or_else(|| msg!("what-if-no-expiry"));
        let certificate_day = match self.certificate {
            None => None,
            Some(CertificateChange::RenewOn(day) | CertificateChange::MoveTo(_, Some(day))) => Some(day),
            Some(CertificateChange::MoveTo(_, None)) => Some(now.renewals.next().unwrap_or(as_of)),
            Some(CertificateChange::ExtendTo(until)) if until <= expiry()? => {
                return Err(msg!("what-if-no-longer", expiry = expiry()?));
            }
            Some(CertificateChange::ExtendTo(_)) => Some(as_of),
            Some(CertificateChange::Lapse) => Some(expiry()?.plus_days(1).max(as_of)),
        };
        let days = || self.works.iter().map(|(.., day)| *day).chain(certificate_day);
        let last = days().max().ok_or_else(|| msg!("what-if-nothing"))?;
        if let Some(past) = days().find(|day| *day < as_of) {
            return Err(msg!("what-if-past", day = past, as_of = as_of));
        }

        let mut without = dossier.clone();
        without.forget_after(as_of);
        let (mut with, mut notes) = (without.clone(), Vec::new());
        let change = certificate_day.unwrap_or(last);
        let is_lapse = matches!(self.certificate, Some(CertificateChange::Lapse));
        notes.extend(self.certificate.and_then(|it| it.record(&now, change, &mut with)));
        if !is_lapse && renew_before(edition, &mut with, certificate_day.unwrap_or(as_of), last) {
            notes.push(msg!("what-if-renewals-assumed", day = last));
        }
        renew_before(edition, &mut without, as_of, last);
        let eni = dossier.vessel.eni;
        let work = |(component, action, day): &(ComponentId, _, Date)| Work {
            eni,
            date: (*day).into(),
            component: component.clone(),
            action: *action,
            note: None,
        };
        with.works.extend(self.works.iter().map(work));

        let known = contradictions(edition, &without);
        if let Some(new) = contradictions(edition, &with)
            .into_iter()
            .find(|new| known.iter().all(|old| old.message != new.message))
        {
            return Err(new.message);
        }
        let change = if is_lapse { expiry()?.max(as_of) } else { change };
        Ok(WhatIf {
            edition,
            without,
            with,
            as_of,
            change,
            options: Options { as_of: last, strict_lapse: is_lapse },
            notes,
        })
    }
}

impl CertificateChange {
    /// Adds the event, and returns what the reader must know about it.
    fn record(self, now: &History, day: Date, dossier: &mut Dossier) -> Option<Message> {
        let until = day.plus_years(now.cycle.years);
        match self {
            CertificateChange::RenewOn(_) => {
                dossier.certificates.push(event(dossier, EventKind::Renewed, day, until));
                now.renewals.next().is_none_or(|next| day < next).then(|| msg!("what-if-early"))
            }
            CertificateChange::ExtendTo(until) => {
                let granted_on = now.certificate.last_valid_day().map_or(day, |expiry| expiry.min(day));
                dossier.certificates.push(event(dossier, EventKind::Extended, granted_on, until));
                Some(msg!("what-if-extension"))
            }
            CertificateChange::MoveTo(waters, _) => {
                renew_before(now.edition, dossier, now.as_of, day);
                let kind =
                    if waters == Waters::Rhine { CertificateKind::Rhine } else { CertificateKind::Union };
                let (kind, zone_r) = (Some(kind), Some(waters == Waters::Rhine));
                dossier.certificates.push(CertificateEvent {
                    kind,
                    zone_r,
                    ..event(dossier, EventKind::Renewed, day, until)
                });
                Some(msg!("what-if-move"))
            }
            CertificateChange::Lapse => Some(msg!("what-if-lapse")),
        }
    }
}

impl<'a> WhatIf<'a> {
    /// For records that a form would add to `without`. They are of `day`, which may be past or ahead.
    pub fn recorded(
        edition: &'a Edition,
        without: &Dossier,
        mut with: Dossier,
        as_of: Date,
        day: Date,
    ) -> WhatIf<'a> {
        let (mut without, last) = (without.clone(), day.max(as_of));
        // A certificate in the form takes the place of the projected renewal.
        let is_projected =
            with.certificates == without.certificates && renew_before(edition, &mut with, as_of, last);
        renew_before(edition, &mut without, as_of, last);
        let notes = is_projected.then(|| msg!("what-if-renewals-assumed", day = last)).into_iter().collect();
        WhatIf { edition, without, with, as_of, change: day, options: Options::on(last), notes }
    }

    fn cases(&self) -> [Case<'_>; 2] {
        [
            Case::new(self.edition, &self.without, Options::on(self.options.as_of)),
            Case::new(self.edition, &self.with, self.options),
        ]
    }

    pub fn shifts(&self) -> Vec<Shift<'_>> {
        let [without, with] = self.cases();
        shifts(&without, &with, self.as_of, self.change)
    }

    /// The warnings that only the change brings.
    pub fn warnings(&self) -> Vec<Notice> {
        let known = warnings(&assess(self.edition, &self.without, Options::on(self.options.as_of)));
        let mut warnings = warnings(&assess(self.edition, &self.with, self.options));
        let is_same = |old: &Message, new: &Message| {
            old.id == new.id
                && old.args.iter().zip(&new.args).all(|(a, b)| a == b || matches!(a.0, "count" | "counts"))
        };
        warnings.retain(|new| !known.iter().any(|old| is_same(&old.message, &new.message)));
        // `what-if-lapse` gives both readings, without pointing to a flag.
        warnings.retain(|new| !(self.options.strict_lapse && new.code == "lapse"));
        warnings
    }
}
