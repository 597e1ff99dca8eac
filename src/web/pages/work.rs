//! A vessel's plan: its documents, and the form for the estimates of all its items.

use serde_json::{Map, Value, json};

use crate::documents::vessel_plan::{ItemReport, PlanDetail, VesselPlanReport};
use crate::error::Result;
use crate::fleet::{Dossier, Eni, Kind, Opinion, Row, Sheet};
use crate::intake::{Batch, Draft, Intent, Policy, Problem, unambiguous};
use crate::planning::{Estimates, VesselPlan};
use crate::registry::Stored;
use crate::web::fields::{Field, capitalised, explain};
use crate::web::reply::Outcome;
use crate::web::request::{Request, url};

const FIGURES: [&str; 2] = ["cost", "yard_days"];

/// The form as it was sent, if it was, over the vessel's own estimates.
struct Form<'a> {
    request: &'a Request,
    eni: Eni,
    own: Vec<Stored>,
}

impl<'a> Form<'a> {
    fn new(dossier: &Dossier, request: &'a Request) -> Result<Form<'a>> {
        let mut own = request.registry.records_of(dossier.vessel.eni)?;
        own.retain(|it| it.row.sheet == Sheet::Estimates);
        Ok(Form { request, eni: dossier.vessel.eni, own })
    }

    fn stored(&self, id: &str) -> Option<&Stored> {
        self.own.iter().find(|it| it.row.get("requirement") == Some(id))
    }

    /// What the field held when the page was opened. Someone else may have changed the estimate since.
    fn opened_with(&self, column: &str, id: &str) -> String {
        let on_record = || {
            let number = self.stored(id).and_then(|it| it.row.get(column)).unwrap_or_default();
            unambiguous(number).replace('.', &self.request.say(msg!("decimal-mark")))
        };
        self.request.sent(&format!("was-{column}-{id}")).map_or_else(on_record, str::to_owned)
    }

    fn changed(&self, column: &str, id: &str) -> Option<&'a str> {
        self.request.sent(&format!("{column}-{id}")).filter(|typed| *typed != self.opened_with(column, id))
    }

    /// None, if there is nothing to save for this requirement.
    fn draft(&self, id: &str) -> Option<std::result::Result<Draft, Vec<Problem>>> {
        let changes: Vec<_> = FIGURES.iter().filter_map(|it| Some((*it, self.changed(it, id)?))).collect();
        if changes.is_empty() {
            return None;
        }
        let stored = self.stored(id).cloned();
        let new = || Row::of(Sheet::Estimates, [("eni", self.eni.as_str()), ("requirement", id)]);
        let mut row = stored.as_ref().map_or_else(new, |it| it.row.clone());
        changes
            .into_iter()
            .for_each(|(column, typed)| row.set(column, Some(typed).filter(|it| !it.is_empty())));
        let intent = stored.clone().map_or(Intent::Add, Intent::Replace);
        match self.request.cell_reader().draft(self.request.place_of(id), row, intent) {
            Ok(draft) if FIGURES.iter().chain(&["note"]).all(|it| draft.row.get(it).is_none()) => {
                stored.map(|it| Ok(Draft { row: it.row.clone(), intent: Intent::Remove(it), ..draft }))
            }
            other => Some(other),
        }
    }

    /// The two fields beside an item. The fleet's figure shows through an empty one.
    fn fields(&self, item: &ItemReport, fleet: &Estimates, problems: &[Problem]) -> Vec<Value> {
        let (id, request) = (item.id.as_str(), self.request);
        let field = |(column, shared): (&str, Option<_>)| {
            let (name, was) = (format!("{column}-{id}"), self.opened_with(column, id));
            let problem =
                problems.iter().find(|it| it.column == Some(column) && it.place == request.place_of(id));
            json!({
                "column": column,
                "value": self.request.sent(&name).unwrap_or(&was),
                "was": was,
                "name": name,
                "fleet": shared.map(|it| request.translator().locale.amount(it)),
                "error": problem.map(|it| explain(it, request)),
            })
        };
        let (cost, yard_days) = fleet.of_fleet(id);
        FIGURES.into_iter().zip([cost, yard_days]).map(field).collect()
    }
}

fn page(dossier: &Dossier, problems: &[Problem], request: &Request) -> Outcome {
    let (translator, assessment) = (request.translator(), request.assess(dossier));
    let (form, estimates) = (Form::new(dossier, request)?, Estimates(request.registry.fleet_estimates()?));
    let plan = VesselPlan::new(&assessment, &estimates);
    let plan = VesselPlanReport::new(&assessment, &plan, PlanDetail::Full, translator);
    let (mut inputs, mut faulty) = (Map::new(), Vec::new());
    for item in plan.items() {
        let fields = form.fields(item, &estimates, problems);
        let refused = fields.iter().filter(|it| it["error"].is_string());
        faulty.extend(refused.map(|it| json!({ "name": it["name"], "citation": item.citation })));
        inputs.insert(item.id.clone(), fields.into());
    }
    let elsewhere = problems.iter().filter(|it| !it.column.is_some_and(|column| FIGURES.contains(&column)));

    let chosen = super::documents::currency(request);
    let currency = chosen.as_ref().unwrap_or(&request.app.site.currency).to_string();
    let typed = request.query("currency").filter(|_| chosen.is_err()).unwrap_or(&currency);
    let mut field =
        Field::new("currency", request.say(msg!("work-currency")), Kind::Text, Some(typed), translator);
    field.error = chosen.as_ref().err().map(|it| capitalised(&translator.locale.say(it)));
    let strict_lapse = if request.options().strict_lapse { "1" } else { "" };
    let document = |recipient: &str, format: &str| {
        let stated = if recipient.is_empty() || request.query("currency").is_none() { "" } else { &currency };
        let query =
            [("for", recipient), ("format", format), ("currency", stated), ("strict_lapse", strict_lapse)];
        url(&format!("/vessels/{}/plan", form.eni), query)
    };
    let has_marks = plan.items().any(|it| it.opinion == Some(Opinion::NeedsWork));
    let documents = [("yard", "yard"), ("marked", "yard-marked"), ("bank", "bank"), ("full", "")]
        .into_iter()
        .filter(|(name, _)| has_marks || *name != "marked")
        .map(|(name, it)| json!({ "name": name, "html": document(it, ""), "xlsx": document(it, "xlsx") }))
        .collect::<Vec<_>>();
    let values = json!({
        "vessel": super::heading(dossier),
        "has_fleet_estimates": !estimates.0.is_empty(),
        "documents": documents,
        "currency": currency,
        "fields": [field],
        "strict_lapse": strict_lapse,
        "plan": plan,
        "inputs": inputs,
        "faulty": faulty,
        "errors": elsewhere.map(|it| explain(it, request)).collect::<Vec<_>>(),
    });
    request.page("work", format!("{}: {}", dossier.vessel.name, request.say(msg!("plan-title"))), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(&request.dossier()?, &[], request)
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let (dossier, mut batch) = (request.dossier()?, Batch::default());
    let form = Form::new(&dossier, request)?;
    request.edition.requirements.iter().filter_map(|it| form.draft(&it.id)).for_each(|it| batch.add(it));
    match request.submit(&batch, Policy::on(request.as_of))? {
        plan if plan.accepted => super::saved(&request.link(&[]), plan.changes.len()),
        plan => super::refused(page(&dossier, &plan.problems, request)),
    }
}
