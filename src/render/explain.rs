//! The reasoning from a vessel's records to the status of one requirement.

use std::io::{self, Write};

use serde::Serialize;

use super::report::{QuestionReport, RequirementReport};
use super::{Voice, text};
use crate::assess::{Case, Question};
use crate::rules::Requirement;

#[derive(Serialize)]
pub(crate) struct Explanation<'a> {
    pub citation: String,
    pub requirement: RequirementReport<'a>,
    pub steps: Vec<String>,
    pub questions: Vec<QuestionReport<'a>>,
    pub assumptions: Vec<String>,
}

impl<'a> Explanation<'a> {
    pub fn new(case: &Case<'a>, requirement: &'a Requirement, voice: Voice<'a>) -> Explanation<'a> {
        let (verdict, steps) = case.explain(requirement);
        let question = |fact| {
            let question =
                Question { fact, general: false, settles: verdict.needs_attention().into(), touches: 1 };
            QuestionReport::new(question, case.dossier.vessel.eni.as_str(), voice)
        };

        Explanation {
            citation: voice.citation(requirement),
            requirement: RequirementReport::new(case, requirement, &verdict, voice),
            steps: steps.into_iter().map(|step| voice.say(step)).collect(),
            questions: verdict.questions.iter().map(question).collect(),
            assumptions: case.assumptions().into_iter().map(|notice| voice.say(notice.message)).collect(),
        }
    }

    pub fn write(&self, out: &mut dyn Write, case: &Case, voice: Voice) -> io::Result<()> {
        let (vessel, it) = (&case.dossier.vessel, &self.requirement);
        let heading = msg!(
            "vessel-heading",
            name = &vessel.name.0,
            eni = vessel.eni,
            craft = case.knowledge.craft,
            day = case.as_of
        );
        text::hang(out, "", &voice.say(heading))?;
        text::paragraph(
            out,
            &format!("{}: {}", voice.say(msg!("article", citation = &self.citation)), it.title),
        )?;
        let facts = [
            (msg!("label-status"), Some(voice.say(msg!("text", text = it.status)))),
            (msg!("label-due-on"), it.due_on.map(|day| day.to_string())),
            (msg!("label-table"), it.table.map(str::to_owned)),
            (msg!("label-deadline"), it.deadline.map(|day| day.to_string())),
            (msg!("label-component"), Some(it.component.to_owned())),
        ];
        let facts: Vec<_> =
            facts.into_iter().filter_map(|(label, value)| Some(vec![voice.say(label), value?])).collect();
        text::table(out, "  ", &facts)?;
        text::paragraph(out, &voice.say(msg!("label-why")))?;
        for (index, step) in self.steps.iter().enumerate() {
            text::hang(out, &format!("{:>4}. ", index + 1), step)?;
        }
        text::bullets(
            out,
            &voice.say(msg!("label-units")),
            it.units.iter().map(|unit| unit.describe(voice)),
        )?;
        text::bullets(
            out,
            &voice.say(msg!("label-caveats")),
            it.caveats.iter().filter(|caveat| !self.steps.contains(caveat)),
        )?;
        text::bullets(out, &voice.say(msg!("label-assumptions")), &self.assumptions)?;
        let questions = self.questions.iter().map(|it| format!("{}\n{}", it.question, it.answer_with));
        text::bullets(out, &voice.say(msg!("label-questions")), questions)?;
        text::paragraph(out, &voice.say(voice.edition.notice(case.as_of)))
    }
}
