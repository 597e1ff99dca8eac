//! The reasoning from a vessel's records to the status of one requirement.

use std::io::{self, Write};

use serde::Serialize;

use super::report::{QuestionReport, RequirementReport};
use super::text;
use crate::assess::{Case, Question};
use crate::rules::Requirement;
use crate::translator::Translator;

#[derive(Serialize)]
pub(crate) struct Explanation<'a> {
    pub citation: String,
    pub requirement: RequirementReport<'a>,
    pub steps: Vec<String>,
    pub questions: Vec<QuestionReport<'a>>,
    pub assumptions: Vec<String>,
}

impl<'a> Explanation<'a> {
    pub fn new(case: &Case<'a>, requirement: &'a Requirement, translator: Translator<'a>) -> Explanation<'a> {
        let (verdict, steps) = case.explain(requirement);
        let question = |fact| {
            let question =
                Question { fact, general: false, settles: verdict.needs_attention().into(), touches: 1 };
            QuestionReport::new(question, case.dossier.vessel.eni.as_str(), translator)
        };

        Explanation {
            citation: translator.citation(requirement),
            requirement: RequirementReport::new(case, requirement, &verdict, translator),
            steps: steps.into_iter().map(|step| translator.say(step)).collect(),
            questions: verdict.questions.iter().map(question).collect(),
            assumptions: case
                .assumptions()
                .into_iter()
                .map(|notice| translator.say(notice.message))
                .collect(),
        }
    }

    pub fn write(&self, out: &mut dyn Write, case: &Case, translator: Translator) -> io::Result<()> {
        let (vessel, it) = (&case.dossier.vessel, &self.requirement);
        let heading = msg!(
            "vessel-heading",
            name = &vessel.name.0,
            eni = vessel.eni,
            craft = case.knowledge.craft,
            day = case.as_of
        );
        text::hang(out, "", &translator.say(heading))?;
        text::paragraph(
            out,
            &format!("{}: {}", translator.say(msg!("article", citation = &self.citation)), it.title),
        )?;
        let facts = [
            (msg!("label-status"), Some(translator.say(msg!("text", text = it.status)))),
            (msg!("label-due-on"), it.due_on.map(|day| day.to_string())),
            (msg!("label-table"), it.table.map(str::to_owned)),
            (msg!("label-deadline"), it.deadline.map(|day| day.to_string())),
            (msg!("label-component"), Some(it.component.to_owned())),
        ];
        let facts: Vec<_> = facts
            .into_iter()
            .filter_map(|(label, value)| Some(vec![translator.say(label), value?]))
            .collect();
        text::table(out, "  ", &facts)?;
        text::paragraph(out, &translator.say(msg!("label-why")))?;
        for (index, step) in self.steps.iter().enumerate() {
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
            it.caveats.iter().filter(|caveat| !self.steps.contains(caveat)),
        )?;
        text::bullets(out, &translator.say(msg!("label-assumptions")), &self.assumptions)?;
        let questions = self.questions.iter().map(|it| format!("{}\n{}", it.question, it.answer_with));
        text::bullets(out, &translator.say(msg!("label-questions")), questions)?;
        text::paragraph(out, &translator.say(translator.edition.notice(case.as_of)))
    }
}
