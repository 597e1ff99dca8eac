//! The transitional provisions that a vessel still relies on, or may.

use serde::Serialize;

use crate::assess::{Assessment, Status};
use crate::date::Date;
use crate::translator::Translator;

#[derive(Debug, Serialize)]
pub(super) struct ProvisionInUse<'a> {
    id: &'a str,
    table: &'a str,
    deadline: Option<Date>,
    due_on: Option<Date>,
    /// Article, title and end in a sentence.
    pub text: String,
}

pub(super) fn in_use<'a>(assessment: &Assessment<'a>, translator: Translator<'a>) -> Vec<ProvisionInUse<'a>> {
    let running = assessment.verdicts().filter(|(_, verdict)| {
        verdict.provision_holds
            && !verdict.may_apply_already
            && matches!(verdict.status, Status::Due | Status::Upcoming | Status::OnReplacement)
    });
    let listed = running.filter_map(|(requirement, verdict)| {
        let provision = verdict.provision(requirement)?;
        let table = &translator.edition.tables[provision.table].article;
        let end = match (verdict.renewal_deadline(), verdict.due_on) {
            (Some(deadline), Some(day)) => msg!("provision-until-renewal-on", deadline = deadline, day = day),
            (Some(deadline), None) => msg!("provision-until-renewal", deadline = deadline),
            (None, Some(day)) => msg!("provision-until-day", day = day),
            (None, None) => msg!("provision-until-replaced"),
        };
        let (citation, title) = (translator.reference(requirement), translator.title(requirement));
        let mut text = translator.say(msg!(
            "provision-in-use",
            citation = citation,
            title = title,
            table = table,
            end = end
        ));
        if !verdict.questions().is_empty() {
            text = format!("{text} {}", translator.say(msg!("provision-unsure")));
        }
        let deadline = provision.deadline.printed();
        Some(ProvisionInUse { id: &requirement.id, table, deadline, due_on: verdict.due_on, text })
    });
    listed.collect()
}
