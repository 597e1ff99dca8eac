//! The reasoning from a vessel's records to the status of one requirement.

use serde::Serialize;

use super::report::{QuestionReport, RequirementReport};
use crate::assess::{Case, Question, explain};
use crate::history::assumptions;
use crate::rules::{Requirement, Summary};
use crate::translator::Translator;

#[derive(Serialize)]
pub(crate) struct Explanation<'a> {
    pub citation: String,
    pub requirement: RequirementReport<'a>,
    pub summary: Summary<'a>,
    pub steps: Vec<String>,
    pub questions: Vec<QuestionReport<'a>>,
    pub assumptions: Vec<String>,
}

impl<'a> Explanation<'a> {
    pub fn new(case: &Case<'a>, requirement: &'a Requirement, translator: Translator<'a>) -> Explanation<'a> {
        let (verdict, steps) = explain(case, requirement);
        let question = |fact| {
            let question =
                Question { fact, general: false, settles: verdict.needs_attention().into(), touches: 1 };
            QuestionReport::new(question, case.history.dossier.vessel.eni.as_str(), translator)
        };

        Explanation {
            citation: translator.citation(requirement),
            requirement: RequirementReport::new(case, requirement, &verdict, translator),
            summary: translator.summary(requirement),
            steps: steps.into_iter().map(|step| translator.say(step)).collect(),
            questions: verdict.questions().iter().map(question).collect(),
            assumptions: assumptions(&case.history)
                .into_iter()
                .map(|notice| translator.say(notice.message))
                .collect(),
        }
    }
}
