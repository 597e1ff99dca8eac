//! Matches the rows of one table to today's provisions by number, and then compares them.

use super::citation::Citation;
use super::doubt::Doubt;
use super::draft::ReadTable;
use super::provision_key::{ProvisionKey, provisions_in};
use super::review::{Outcome, Reviewed};
use super::rows::Row;
use super::terms::{Term, Terms, day_of, is_left_open, terms_of};
use super::titles::Titles;
use super::tokens::normalised;
use crate::date::Date;
use crate::rules::{Edition, Provision, ProvisionKind, chapter_of};

/// A provision that a row of the table could stand for.
struct Known<'e> {
    key: ProvisionKey,
    requirement: usize,
    citation: Citation,
    provision: &'e Provision,
}

pub(super) struct Matcher<'e> {
    base: &'e Edition,
    table: &'e ReadTable,
    titles: Option<&'e Titles<'e>>,
    known: Vec<Known<'e>>,
    /// For each row, its place in `known`.
    pairs: Vec<Option<usize>>,
}

/// Whether the kind and the dates are all that there is to it.
fn is_plain(provision: &Provision) -> bool {
    use ProvisionKind::{Fixed, Nrc, Rc, Renewal};
    matches!(provision.kind, Nrc | Rc | Renewal | Fixed)
        && provision.relief.is_always()
        && provision.binds.is_none()
}

impl<'e> Matcher<'e> {
    pub fn new(base: &'e Edition, table: &'e ReadTable, titles: Option<&'e Titles<'e>>) -> Matcher<'e> {
        let mut known = Vec::new();
        for (index, requirement) in base.requirements.iter().enumerate() {
            let keys = ProvisionKey::all(requirement, base, &table.article);
            for (key, provision) in keys.into_iter().zip(provisions_in(requirement, base, &table.article)) {
                if provision.source.is_none() && provision.kind != ProvisionKind::Withdrawn {
                    known.push(Known {
                        key,
                        requirement: index,
                        citation: Citation::of(requirement),
                        provision,
                    });
                }
            }
        }
        let mut matcher = Matcher { base, table, titles, known, pairs: vec![None; table.rows.len()] };
        matcher.pair(Citation::eq);
        matcher.pair(Citation::has_paragraphs_of);
        matcher
    }

    fn unpaired(&self) -> impl Iterator<Item = (usize, &Known<'e>)> {
        self.known.iter().enumerate().filter(|(index, _)| !self.pairs.contains(&Some(*index)))
    }

    /// Pairs rows and provisions that share a number in their order, where there are as many of each.
    /// Fewer rows are paired by their titles, if each is clear.
    fn pair(&mut self, share_number: fn(&Citation, &Citation) -> bool) {
        for citation in self.table.rows.iter().filter_map(|row| row.citation.as_ref()) {
            let rows = self.table.rows.iter().enumerate().filter(|(index, row)| {
                self.pairs[*index].is_none()
                    && row.citation.as_ref().is_some_and(|it| share_number(it, citation))
            });
            let rows: Vec<_> = rows.map(|(index, _)| index).collect();
            let known = self.unpaired().filter(|(_, it)| share_number(&it.citation, citation));
            let known: Vec<_> = known.map(|(index, _)| index).collect();
            if rows.len() == known.len() {
                rows.into_iter().zip(known).for_each(|(row, known)| self.pairs[row] = Some(known));
            } else if let Some(titles) = self.titles.filter(|_| rows.len() < known.len()) {
                let requirements: Vec<_> = known.iter().map(|it| self.known[*it].requirement).collect();
                let picks: Vec<_> =
                    rows.iter().map(|row| titles.pick(&self.table.rows[*row].title, &requirements)).collect();
                if picks.iter().all(Option::is_some) && picks.is_sorted_by(|a, b| a < b) {
                    rows.into_iter()
                        .zip(picks)
                        .for_each(|(row, pick)| self.pairs[row] = pick.map(|it| known[it]));
                }
            }
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = Reviewed> {
        self.table.rows.iter().zip(&self.pairs).enumerate().map(|(index, (row, pair))| {
            let (today, doubt) = match pair {
                Some(known) => (vec![&self.known[*known]], self.doubt_of_pair(index, &self.known[*known])),
                None => self.candidates(row),
            };
            let wording = terms_of(&row.wording, self.table.language.phrases());
            let in_force = self.in_force(row, today.first().map(|it| it.provision));
            let terms = Terms::plain(&wording, in_force);
            let doubt = doubt.or_else(|| self.doubt_of_terms(row, &wording, terms, &today));
            let outcome = match (doubt, today.first()) {
                (Some(doubt), _) if self.was_settled(row, doubt, &today) => Outcome::Same,
                (Some(_), _) => Outcome::NeedsPerson,
                (None, None) => Outcome::New,
                (None, Some(known)) if Terms::of(known.provision) == terms => Outcome::Same,
                (None, Some(_)) => Outcome::Changed,
            };
            let keys: Vec<_> = today.iter().map(|it| it.key.clone()).collect();
            Reviewed {
                key: format!("{}-{}", self.table.article, index + 1),
                table: self.table.article.clone(),
                row: Some(row.clone()),
                outcome,
                doubt: doubt.filter(|_| outcome == Outcome::NeedsPerson),
                terms,
                today: if keys.is_empty() { self.in_other_tables(row) } else { keys },
                decision: None,
            }
        })
    }

    /// Whether the title also fits the next requirement up or down, whose own row does not.
    fn seems_shifted(&self, index: usize, titles: &Titles) -> bool {
        let beside = [index.checked_sub(1), Some(index + 1)].into_iter().flatten();
        let mut paired =
            beside.filter_map(|it| Some((self.table.rows.get(it)?, &self.known[self.pairs[it]?])));
        paired.any(|(other, known)| {
            !other.title.is_empty()
                && !titles.fits(&other.title, known.requirement)
                && titles.fits(&self.table.rows[index].title, known.requirement)
        })
    }

    fn doubt_of_pair(&self, index: usize, known: &Known) -> Option<Doubt> {
        let row = &self.table.rows[index];
        let is_changed = || {
            let terms = terms_of(&row.wording, self.table.language.phrases());
            Terms::plain(&terms, known.provision.in_force)
                .is_some_and(|it| Some(it) != Terms::of(known.provision))
        };
        // Without a title, only the number speaks for a row. That is too little to change a date on.
        let title_fits = match self.titles {
            _ if row.title.is_empty() => !is_changed(),
            None => true,
            Some(titles) if self.seems_shifted(index, titles) => false,
            Some(titles) if is_changed() => titles.confirms(&row.title, known.requirement),
            Some(titles) => titles.fits(&row.title, known.requirement),
        };
        match row.citation.as_ref().is_some_and(|it| it.agrees_with(&known.citation)) {
            _ if !title_fits => Some(Doubt::Title),
            false => Some(Doubt::Extent),
            true => None,
        }
    }

    /// The provisions that a row without a match may stand for. With none and no doubt, it is new.
    fn candidates(&self, row: &Row) -> (Vec<&Known<'e>>, Option<Doubt>) {
        let Some(citation) = &row.citation else { return (Vec::new(), Some(Doubt::UnknownNumber)) };
        let is_renumbered = |it: &Known| {
            let chapter = self.base.requirements[it.requirement].chapter();
            citation.articles.iter().any(|article| chapter_of(article) == chapter)
                && self.titles.is_some_and(|titles| titles.suggests(&row.title, it.requirement))
        };
        let left =
            |test: &dyn Fn(&Known) -> bool| self.unpaired().map(|it| it.1).filter(|it| test(it)).collect();
        let tiers: [(Vec<_>, _); 4] = [
            (left(&|it| it.citation == *citation), Doubt::Count),
            (left(&|it| it.citation.has_paragraphs_of(citation)), Doubt::Count),
            (left(&|it| it.citation.overlaps(citation)), Doubt::Extent),
            (left(&is_renumbered), Doubt::Renumbered),
        ];
        let found = tiers.into_iter().find(|(known, _)| !known.is_empty());
        found.map_or((Vec::new(), None), |(known, doubt)| (known, Some(doubt)))
    }

    /// The requirement of that number and title, if only other tables have a row for it.
    fn in_other_tables(&self, row: &Row) -> Vec<ProvisionKey> {
        let fitting = self.base.requirements.iter().enumerate().filter(|(index, it)| {
            row.citation.as_ref().is_some_and(|own| own.agrees_with(&Citation::of(it)))
                && self.known.iter().all(|known| known.requirement != *index)
                && self.titles.is_none_or(|titles| titles.fits(&row.title, *index))
        });
        let key = |(_, it): (_, &crate::rules::Requirement)| ProvisionKey {
            requirement: it.id.clone(),
            number: provisions_in(it, self.base, &self.table.article).len() + 1,
        };
        fitting.map(key).collect()
    }

    /// A date that is left open agrees with the one that today's reading assumes for such rows.
    fn in_force(&self, row: &Row, today: Option<&Provision>) -> Option<Date> {
        let assumed = today.and_then(|it| it.in_force).filter(|day| *day == self.base.regime.union_from);
        day_of(&row.in_force, self.table.language.phrases())
            .or(assumed.filter(|_| is_left_open(&row.in_force)))
    }

    fn doubt_of_terms(
        &self,
        row: &Row,
        wording: &[Term],
        terms: Option<Terms>,
        today: &[&Known],
    ) -> Option<Doubt> {
        let deadlines = wording.iter().filter(|it| matches!(it, Term::Kind(_))).count();
        let doubts = [
            (row.has_footnote, Doubt::Footnote),
            (deadlines > 1, Doubt::TwoDeadlines),
            (terms.is_none(), Doubt::Wording),
            (today.iter().any(|it| !is_plain(it.provision)), Doubt::Condition),
            (
                terms.is_some_and(|terms| {
                    let is_lost = terms.in_force.is_none() && !row.in_force.is_empty();
                    is_lost
                        || today.iter().any(|it| it.provision.in_force.is_some() != terms.in_force.is_some())
                }),
                Doubt::InForce,
            ),
            (
                terms.is_some_and(|it| !it.are_possible(self.table.in_force_from(self.base))),
                Doubt::ImpossibleDate,
            ),
        ];
        doubts.into_iter().find(|(holds, _)| *holds).map(|(_, doubt)| doubt)
    }

    /// Whether a person read the same words as these provisions for an earlier edition.
    fn was_settled(&self, row: &Row, doubt: Doubt, today: &[&Known]) -> bool {
        let is_about_words =
            matches!(doubt, Doubt::Wording | Doubt::TwoDeadlines | Doubt::Condition | Doubt::Count);
        let wording = normalised(&row.wording);
        let knows_it = |it: &&Known| {
            it.provision.wordings.contains(&wording)
                && it.provision.in_force == self.in_force(row, Some(it.provision))
                && self
                    .titles
                    .is_none_or(|titles| row.title.is_empty() || titles.fits(&row.title, it.requirement))
        };
        is_about_words && !row.has_footnote && !today.is_empty() && today.iter().all(knows_it)
    }
}
