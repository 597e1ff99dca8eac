//! A vessel's counts in words, always with those of the other reading beside them.

use serde::Serialize;

use crate::assess::{Alternative, Assessment, Status, Tally};
use crate::history::Supposition;
use crate::message::Message;
use crate::rules::Edition;
use crate::translator::Translator;

/// The vessel under the other answer to a guess that decides its tables.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct AlternativeReport {
    pub fact: String,
    pub value: String,
    pub articles: Vec<String>,
    #[serde(flatten)]
    pub tally: Tally,
    /// Such as "55 due, 3 later if it is not certified for the Rhine".
    pub summary: String,
}

impl AlternativeReport {
    pub fn all(alternatives: &[Alternative], translator: Translator) -> Vec<AlternativeReport> {
        let report = |it: &Alternative| AlternativeReport {
            fact: translator.edition.fact(it.answer.fact()).id.clone(),
            value: it.answer.value(),
            articles: it.articles.clone(),
            tally: it.tally,
            summary: translator.say(otherwise(it.tally.in_words(), it.answer, translator.edition)),
        };
        alternatives.iter().map(report).collect()
    }

    pub fn in_a_cell(alternatives: &[AlternativeReport]) -> String {
        alternatives.iter().map(|it| it.summary.as_str()).collect::<Vec<_>>().join("; ")
    }
}

/// What follows "if".
pub(crate) fn condition(answer: Supposition, edition: &Edition) -> Message {
    let day = edition.regime.rhine_certificate_by;
    match answer {
        Supposition::ZoneR(true) => msg!("if-zone-r"),
        Supposition::ZoneR(false) => msg!("if-not-zone-r"),
        Supposition::FirstCertificate(year) => msg!("if-first-certificate", year = year),
        Supposition::UnderConstruction(true) => msg!("if-under-construction", day = day),
        Supposition::UnderConstruction(false) => msg!("if-not-under-construction", day = day),
        Supposition::Recommended(_) => msg!("if-recommended"),
    }
}

/// Some counts, with the answer under which they hold.
pub(crate) fn otherwise(counts: Message, answer: Supposition, edition: &Edition) -> Message {
    msg!("alternative", counts = counts, condition = condition(answer, edition))
}

/// Such as "2 due, 40 later; 55 due, 3 later if it is not certified for the Rhine".
pub(crate) fn outlook(assessment: &Assessment) -> Message {
    let others = assessment.alternatives.iter();
    let others = others.map(|it| otherwise(it.tally.in_words(), it.answer, assessment.history().edition));
    others.fold(assessment.tally().in_words(), |a, b| msg!("list-sources", a = a, b = b))
}

/// What to say of a vessel with nothing to list. It always says how many requirements have no relief.
pub(crate) fn all_clear(assessment: &Assessment) -> Option<Message> {
    let tally = Some(assessment.tally()).filter(|tally| tally.listed() == 0)?;
    let no_relief = match assessment.history().standing.regime() {
        Some(_) => msg!("count-no-relief", count = tally.counts.of(Status::NoRelief)),
        None => msg!("no-tables-no-relief"),
    };
    Some(match assessment.alternatives.iter().any(|other| other.tally.listed() > 0) {
        true => msg!("nothing-on-this-reading", no_relief = no_relief),
        false => msg!("nothing-outstanding", no_relief = no_relief),
    })
}

/// The counts of both readings as a sentence, if there are two.
pub(crate) fn on_a_guess(assessment: &Assessment) -> Option<Message> {
    (!assessment.alternatives.is_empty()).then(|| msg!("counts-on-a-guess", counts = outlook(assessment)))
}
