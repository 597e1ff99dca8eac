//! One vessel: the answer first, then its requirements with their explanations, its timeline and its records.

use serde_json::{Value, json};

use crate::assess::{Case, explain};
use crate::checks::InspectionState;
use crate::documents::answer::Answer;
use crate::documents::report::{Detail, RequirementReport, VesselReport};
use crate::documents::sections::{Section, articles, sections, unlisted};
use crate::documents::survey::latest_survey;
use crate::documents::timeline::timeline;
use crate::documents::upkeep::{InspectionReport, PlateReport};
use crate::fleet::Sheet;
use crate::web::fields::{Summary, logged};
use crate::web::reply::Outcome;
use crate::web::request::Request;

const LATEST_CHANGES: usize = 100;

fn explained(section: &Section, case: &Case, request: &Request) -> Value {
    let (translator, edition) = (request.translator(), case.history.edition);
    let requirement = |it: &&RequirementReport| {
        let steps = edition
            .requirement_index(it.id)
            .map(|index| explain(case, &edition.requirements[index]).1)
            .unwrap_or_default();
        let steps: Vec<_> = steps.into_iter().map(|step| translator.say(step)).collect();
        let questions = it
            .questions
            .iter()
            .filter_map(|id| edition.fact_index(id))
            .map(|fact| translator.locale.with_own_dates(translator.question(fact)));
        json!({
            "id": it.id, "citation": it.citation, "title": it.title, "component": it.component, "status": it.status, "due_on": it.due_on,
            "units": it.units.iter().map(|unit| unit.describe(translator)).collect::<Vec<_>>(),
            "caveats": it.caveats.iter().filter(|caveat| !steps.contains(caveat)).collect::<Vec<_>>(),
            "questions": questions.collect::<Vec<_>>(),
            "review": it.review,
            "check": it.check,
            "summary": translator.summary_of(it.id),
            "steps": steps,
        })
    };
    let parts = section.parts.iter().map(|part| json!({ "title": part.title, "requirements": part.requirements.iter().map(requirement).collect::<Vec<_>>() }));
    json!({ "heading": section.heading, "status": section.status, "is_alarm": section.is_alarm, "count": section.count, "parts": parts.collect::<Vec<_>>() })
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let (dossier, translator, all) = (request.dossier()?, request.translator(), request.flag("all"));
    let assessment = request.assess(&dossier);
    let (case, eni) = (&assessment.case, dossier.vessel.eni);
    let report =
        VesselReport::new(&assessment, translator, if all { Detail::All } else { Detail::Outstanding });

    let stored = request.registry.records_of(eni)?;
    let sheet = |sheet: &Sheet| {
        let mut records: Vec<_> = stored.iter().filter(|it| it.row.sheet == *sheet).collect();
        records.sort_by_key(|it| it.row.get("date"));
        json!({ "name": sheet.name(), "records": records.into_iter().map(|it| Summary::new(it, translator)).collect::<Vec<_>>() })
    };
    let (mut changes, sets) = (Vec::new(), request.registry.change_sets_of(eni)?);
    request.registry.each_change(Some(eni), |change| {
        changes.push(logged(&change, &sets, translator));
        Ok(())
    })?;
    let (inspections, other_inspections): (Vec<_>, Vec<_>) =
        InspectionReport::all(&case.history, translator).into_iter().partition(|it| it.questions.is_empty());
    let strict = request.options().strict_lapse;

    let values = json!({
        "vessel": super::heading(&dossier),
        "type": report.craft,
        "answer": Answer::new(&assessment, translator),
        "progress": super::walk::progress(&assessment),
        "surveyed": latest_survey(&dossier, request.as_of),
        "tables": articles(&report, translator),
        "tally": report.tally,
        "alternatives": report.alternatives,
        "questions": super::questions::open_questions(&assessment, request).len(),
        "late_inspections": inspections.iter().filter(|it| it.state == InspectionState::Overdue).count(),
        "warnings": report.warnings,
        "slips": super::slips(&dossier, request),
        "assumptions": report.assumptions,
        "other_reading": case.history.costly_lapse().is_some().then(|| request.link(&[("strict_lapse", if strict { "" } else { "1" })])),
        "sections": sections(&report, translator).iter().map(|section| explained(section, case, request)).collect::<Vec<_>>(),
        "unlisted": unlisted(&report, translator),
        "all": all,
        "toggle": request.link(&[("all", if all { "" } else { "1" })]),
        "timeline": timeline(&assessment, translator),
        "inspections": inspections,
        "other_inspections": other_inspections.len(),
        "plates": PlateReport::all(&case.history, translator),
        "sheets": Sheet::LISTS.iter().map(sheet).collect::<Vec<_>>(),
        "changes": changes.iter().rev().take(LATEST_CHANGES).collect::<Vec<_>>(),
    });
    request.page("vessel", report.name, values)
}
