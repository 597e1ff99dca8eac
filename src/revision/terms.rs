//! The kind and deadline of a row, read only where every word of it is known.

use serde::{Deserialize, Serialize};

use super::phrases::Phrases;
use super::tokens::{Token, words};
use crate::date::Date;
use crate::message::Message;
use crate::rules::{Deadline, Provision, ProvisionKind};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Terms {
    pub kind: ProvisionKind,
    pub end: End,
    pub in_force: Option<Date>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum End {
    Open,
    AtRenewal,
    RenewalAfter(Date),
    On(Date),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Term {
    Kind(ProvisionKind),
    Latest,
    Renewal,
    After,
    Day(Date),
    Unknown,
}

impl Terms {
    /// None for a provision that counts from a vessel's own date.
    pub fn of(provision: &Provision) -> Option<Terms> {
        let end = match provision.deadline {
            Deadline::Open => End::Open,
            Deadline::AtRenewal => End::AtRenewal,
            Deadline::RenewalAfter(day) => End::RenewalAfter(day),
            Deadline::On(day) => End::On(day),
            Deadline::YearsAfter(..) => return None,
        };
        Some(Terms { kind: provision.kind, end, in_force: provision.in_force })
    }

    pub(super) fn plain(terms: &[Term], in_force: Option<Date>) -> Option<Terms> {
        let (kind, rest) = match terms {
            [Term::Kind(kind), rest @ ..] => (Some(*kind), rest),
            _ => (None, terms),
        };
        let (end, kind_alone) = match rest {
            [] => (End::Open, kind?),
            [Term::Latest, Term::Day(day)] => (End::On(*day), ProvisionKind::Fixed),
            _ => match rest.strip_prefix(&[Term::Latest]).unwrap_or(rest) {
                [Term::Renewal] => (End::AtRenewal, ProvisionKind::Renewal),
                [Term::Renewal, Term::After, Term::Day(day)] => {
                    (End::RenewalAfter(*day), ProvisionKind::Renewal)
                }
                _ => return None,
            },
        };
        Some(Terms { kind: kind.unwrap_or(kind_alone), end, in_force })
    }

    /// Whether an edition can hold them in a table whose requirements came into force on a day.
    pub(super) fn are_possible(self, table_from: Date) -> bool {
        match self.end {
            End::RenewalAfter(day) | End::On(day) => day >= self.in_force.unwrap_or(table_from),
            End::Open => !matches!(self.kind, ProvisionKind::Renewal | ProvisionKind::Fixed),
            End::AtRenewal => true,
        }
    }

    pub fn message(self) -> Message {
        let kind = self.kind;
        let terms = match self.end {
            End::Open => msg!("terms-open", kind = kind),
            End::AtRenewal => msg!("terms-at-renewal", kind = kind),
            End::RenewalAfter(day) => msg!("terms-renewal-after", kind = kind, day = day),
            End::On(day) => msg!("terms-on", kind = kind, day = day),
        };
        Message::list([terms].into_iter().chain(self.in_force.map(|day| msg!("diff-in-force", day = day))))
    }
}

/// The day that the words begin with, and how many it takes. The day precedes a month in figures.
fn day_at(words: &[Token], phrases: &Phrases) -> Option<(Date, usize)> {
    let is_ending = |it: &Token| it.is_glued && phrases.citation.ordinal_endings.number_of(it).is_some();
    let mut parts = words.iter().zip(1..).filter(|(word, count)| *count == 1 || !is_ending(word));
    let [(first, _), (second, _), (third, length)] = [parts.next()?, parts.next()?, parts.next()?];
    let named = |word| phrases.terms.months.number_of(word);
    let (year, month, day) = match named(first) {
        Some(month) => (third, month, second),
        None if first.text.len() == 4 => (first, second.number()?, third),
        None => (third, second.number().or(named(second))?, first),
    };
    let year = year.text.parse().ok().filter(|year| Date::YEARS.contains(year))?;
    Some((Date::new(year, month, day.number()?)?, length))
}

pub(super) fn terms_of(text: &str, phrases: &Phrases) -> Vec<Term> {
    let (all, known) = (words(text), &phrases.terms);
    let meanings = [
        (&known.nrc, Some(Term::Kind(ProvisionKind::Nrc))),
        (&known.rc, Some(Term::Kind(ProvisionKind::Rc))),
        (&known.latest, Some(Term::Latest)),
        (&known.renewal, Some(Term::Renewal)),
        (&known.after, Some(Term::After)),
        (&known.filler, None),
    ];
    let (mut rest, mut terms) = (&all[..], Vec::new());
    while !rest.is_empty() {
        let phrases_here = meanings.iter().filter_map(|(it, term)| Some((*term, it.length_at(rest)?)));
        let day = day_at(rest, phrases).map(|(day, length)| (Some(Term::Day(day)), length));
        let (term, length) = day.or(phrases_here.max_by_key(|it| it.1)).unwrap_or((Some(Term::Unknown), 1));
        terms.extend(term);
        rest = &rest[length..];
    }
    terms
}

/// The day, if the text is nothing else.
pub(super) fn day_of(text: &str, phrases: &Phrases) -> Option<Date> {
    if let [Term::Day(day)] = terms_of(text, phrases)[..] { Some(day) } else { None }
}

/// A date that a draft has left open, as XX.XX.XXXX in either alphabet.
pub(super) fn is_left_open(text: &str) -> bool {
    words(text).first().is_some_and(|it| ["xx", "хх"].contains(&it.text.as_str()))
}
