//! An explanation as text.

use std::io::{self, Write};

use super::text;
use crate::assess::Case;
use crate::documents::explain::Explanation;
use crate::translator::Translator;

pub(crate) fn write(
    out: &mut dyn Write,
    explanation: &Explanation,
    case: &Case,
    translator: Translator,
) -> io::Result<()> {
    let (vessel, it) = (&case.history.dossier.vessel, &explanation.requirement);
    let heading = msg!(
        "vessel-heading",
        name = &vessel.name.0,
        eni = vessel.eni,
        craft = case.history.knowledge.craft,
        day = case.history.as_of
    );
    text::hang(out, "", &translator.say(heading))?;
    text::paragraph(
        out,
        &format!("{}: {}", translator.say(msg!("article", citation = &explanation.citation)), it.title),
    )?;
    let facts = [
        (msg!("label-status"), Some(translator.say(msg!("text", text = it.status)))),
        (msg!("column-review"), it.review.map(|opinion| translator.say(msg!("text", text = opinion)))),
        (msg!("check-label"), it.check.map(|result| translator.say(msg!("text", text = result)))),
        (msg!("label-due-on"), it.due_on.map(|day| day.to_string())),
        (msg!("label-table"), it.table.map(str::to_owned)),
        (msg!("label-deadline"), it.deadline.map(|day| day.to_string())),
        (
            msg!("label-component"),
            translator
                .edition
                .component_index(it.component)
                .map(|part| translator.component(part).to_owned()),
        ),
    ];
    let facts: Vec<_> =
        facts.into_iter().filter_map(|(label, value)| Some(vec![translator.say(label), value?])).collect();
    text::table(out, "  ", &facts)?;
    super::summary::write(out, &explanation.summary, translator)?;
    text::paragraph(out, &translator.say(msg!("label-why")))?;
    for (index, step) in explanation.steps.iter().enumerate() {
        text::hang(out, &format!("{:>4}. ", index + 1), step)?;
    }
    text::bullets(
        out,
        &translator.say(msg!("label-units")),
        it.units.iter().map(|unit| unit.describe(translator)),
    )?;
    text::bullets(
        out,
        &translator.say(msg!("label-caveats")),
        it.caveats.iter().filter(|caveat| !explanation.steps.contains(caveat)),
    )?;
    text::bullets(out, &translator.say(msg!("label-assumptions")), &explanation.assumptions)?;
    let questions = explanation.questions.iter().map(|it| format!("{}\n{}", it.question, it.answer_with));
    text::bullets(out, &translator.say(msg!("label-questions")), questions)?;
    text::paragraph(out, &translator.say(translator.edition.notice(case.history.as_of)))
}
