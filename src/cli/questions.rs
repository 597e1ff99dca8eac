//! `keelwatch questions`

use std::collections::BTreeMap;
use std::io::Write;

use serde::Serialize;

use super::{Context, TableOrJson};
use crate::assess::Question;
use crate::documents::report::QuestionReport;
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::fleet::Eni;
use crate::render::text;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Without one, the whole fleet
    vessel: Option<String>,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

#[derive(Serialize)]
struct Asked<'a> {
    #[serde(flatten)]
    question: QuestionReport<'a>,
    vessels: Vec<Eni>,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let mut by_fact: BTreeMap<_, (Question, Vec<Eni>)> = BTreeMap::new();
    context.registry()?.vessels(args.vessel.as_slice())?.each(|dossier| {
        for question in crate::assess::questions(&context.assess(&dossier)) {
            let (total, vessels) = by_fact
                .entry(question.fact)
                .or_insert((Question { settles: 0, touches: 0, ..question }, Vec::new()));
            total.settles += question.settles;
            total.touches += question.touches;
            vessels.push(dossier.vessel.eni);
        }
        Ok(())
    })?;
    let mut totals: Vec<_> = by_fact.into_values().collect();
    totals.sort_by_key(|(question, _)| question.rank());
    let asked = |(question, vessels): (Question, Vec<Eni>)| {
        let vessel = if let [only] = &vessels[..] { only.as_str() } else { "VESSEL" };
        Asked { question: QuestionReport::new(question, vessel, context.translator()), vessels }
    };
    let questions: Vec<_> = totals.into_iter().map(asked).collect();
    if args.format == TableOrJson::Json {
        return super::write_json(out, &context.stamped(serde_json::json!({ "questions": questions })));
    }
    if questions.is_empty() {
        writeln!(out, "No missing fact could change an answer.\n")?;
    }
    for (index, Asked { question, vessels }) in questions.iter().enumerate() {
        let mut reach = context.translator().say(msg!("question-settles", count = question.settles));
        if args.vessel.is_none() {
            let shown: Vec<_> = vessels.iter().take(4).map(Eni::as_str).collect();
            let more = if vessels.len() > shown.len() {
                format!(" and {} more", vessels.len() - shown.len())
            } else {
                String::new()
            };
            reach = format!("{reach} Ask {}{more}.", shown.join(", "));
        }
        text::hang(
            out,
            &format!("{:>2}. ", index + 1),
            &format!("{}\n{reach}\n{}\n", question.question, question.answer_with),
        )?;
    }
    Ok(text::hang(out, "", &context.notice())?)
}
