//! What a change to the records does to the answers, in the user's terms.

use crate::assess::{Options, assess};
use crate::date::Date;
use crate::fleet::Dossier;
use crate::message::{Arg, Message};
use crate::rules::Edition;

/// A longer list of names is cut short.
const MOST_NAMED: usize = 200;

/// What decides a vessel's answers.
struct Outlook {
    articles: String,
    expiry: Option<Date>,
    outstanding: usize,
}

impl Outlook {
    fn new(edition: &Edition, dossier: &Dossier, day: Date) -> Outlook {
        let assessment = assess(edition, dossier, Options::on(day));
        let articles: Vec<_> = assessment.case.articles().map(|(table, _)| table.article.as_str()).collect();
        Outlook {
            articles: if articles.is_empty() { "–".to_owned() } else { articles.join(", ") },
            expiry: assessment.history().certificate.valid_until(),
            outstanding: assessment.tally().listed(),
        }
    }
}

#[derive(Debug, Default)]
pub(crate) struct Consequences {
    /// These four have a line for each vessel on record that is hit.
    build_year: Vec<Message>,
    keel_date: Vec<Message>,
    tables: Vec<Message>,
    earlier_expiry: Vec<Message>,
    later_expiries: usize,
    /// The vessels on record that change, and their outstanding requirements before and after.
    changed: (usize, usize, usize),
    /// The new vessels, and their outstanding requirements.
    added: (usize, usize),
}

impl Consequences {
    pub(super) fn add_vessel(&mut self, edition: &Edition, new: &Dossier, day: Date) {
        self.added = (self.added.0 + 1, self.added.1 + Outlook::new(edition, new, day).outstanding);
    }

    pub(super) fn change_vessel(&mut self, edition: &Edition, [old, new]: [&Dossier; 2], day: Date) {
        let [before, after] = [old, new].map(|dossier| Outlook::new(edition, dossier, day));
        let (name, eni) = (&old.vessel.name.0, old.vessel.eni);
        let moved =
            |from: Arg, to: Arg| msg!("consequence-vessel", name = name, eni = eni, from = from, to = to);
        for (list, dates) in [
            (&mut self.build_year, old.vessel.built.zip(new.vessel.built)),
            (&mut self.keel_date, old.vessel.keel_laid.zip(new.vessel.keel_laid)),
        ] {
            list.extend(
                dates.filter(|(from, to)| from != to).map(|(from, to)| moved(from.into(), to.into())),
            );
        }
        match before.expiry.zip(after.expiry) {
            Some((from, to)) if to < from => self.earlier_expiry.push(moved(from.into(), to.into())),
            Some((from, to)) if to > from => self.later_expiries += 1,
            _ => {}
        }
        if before.articles != after.articles {
            self.tables.push(moved(before.articles.into(), after.articles.into()));
        }
        let (count, from, to) = self.changed;
        self.changed = (count + 1, from + before.outstanding, to + after.outstanding);
    }

    /// The changes that can do most harm, each with a line for every vessel.
    pub fn named(&self) -> Vec<(Message, Vec<Message>)> {
        let all = [
            (msg!("consequence-build-year", count = self.build_year.len()), &self.build_year),
            (msg!("consequence-keel-date", count = self.keel_date.len()), &self.keel_date),
            (msg!("consequence-tables", count = self.tables.len()), &self.tables),
            (msg!("consequence-earlier-expiry", count = self.earlier_expiry.len()), &self.earlier_expiry),
        ];
        let shortened = |vessels: &[Message]| {
            let more =
                (vessels.len() > MOST_NAMED).then(|| msg!("and-more", count = vessels.len() - MOST_NAMED));
            vessels.iter().take(MOST_NAMED).cloned().chain(more).collect()
        };
        all.into_iter()
            .filter(|(_, it)| !it.is_empty())
            .map(|(heading, it)| (heading, shortened(it)))
            .collect()
    }

    pub fn totals(&self) -> Vec<Message> {
        let ((changed, from, to), (added, outstanding)) = (self.changed, self.added);
        let totals = [
            (self.later_expiries > 0).then(|| msg!("consequence-later-expiry", count = self.later_expiries)),
            (changed > 0 && from != to)
                .then(|| msg!("consequence-outstanding", count = changed, from = from, to = to)),
            (changed > 0 && from == to).then(|| msg!("consequence-same", count = changed, outstanding = to)),
            (added > 0).then(|| msg!("consequence-added", count = added, outstanding = outstanding)),
        ];
        totals.into_iter().flatten().collect()
    }
}
