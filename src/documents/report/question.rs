//! A question, with the command that answers it.

use serde::Serialize;

use crate::assess::Question;
use crate::fleet::Sheet;
use crate::rules::{Builtin, Edition, FactIndex, FactKind};
use crate::translator::Translator;

#[derive(Debug, Serialize)]
pub(crate) struct QuestionReport<'a> {
    pub fact: &'a str,
    pub question: &'a str,
    /// How many outstanding requirements the answer could move or remove.
    pub settles: usize,
    /// The command that records the answer.
    pub answer_with: String,
}

impl<'a> QuestionReport<'a> {
    pub fn new(question: Question, vessel: &str, translator: Translator<'a>) -> QuestionReport<'a> {
        QuestionReport {
            fact: &translator.edition.fact(question.fact).id,
            question: translator.question(question.fact),
            settles: question.settles,
            answer_with: answer_with(translator.edition, question.fact, vessel),
        }
    }
}

fn answer_with(edition: &Edition, index: FactIndex, vessel: &str) -> String {
    let fact = edition.fact(index);
    let value = match fact.kind {
        FactKind::YesNo => "yes|no",
        FactKind::Number => "NUMBER",
        FactKind::Date => "DATE",
        FactKind::Choice => "CHOICE",
    };
    let flag = || fact.id.trim_start_matches("unit_").replace('_', "-");
    match index.builtin() {
        Some(Builtin::CertificateHistory) => {
            format!("keelwatch certificate add {vessel} --event renewed --date DATE")
        }
        Some(Builtin::WorkDates) => "keelwatch work edit ID --date DATE".to_owned(),
        Some(Builtin::Equipment) => {
            format!("keelwatch equipment add {vessel} --equipment KIND --installed DATE")
        }
        Some(unit) if unit.is_unit() => format!("keelwatch equipment edit ID --{} {value}", flag()),
        Some(_) if Sheet::Vessels.position(&fact.id).is_some() => {
            format!("keelwatch vessel edit {vessel} --{} {value}", flag())
        }
        _ => ["keelwatch fact add ", vessel, " --fact ", &fact.id, " --value ", value].concat(),
    }
}
