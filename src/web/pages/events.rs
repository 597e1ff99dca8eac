//! What has happened to a vessel, in the owner's words. Each form shows what it changes before it saves.

use serde_json::{Value, json};

use crate::assess::assess;
use crate::date::Period;
use crate::documents::difference::WhatIfReport;
use crate::documents::report::RequirementReport;
use crate::fleet::{Action, Dossier, EquipmentKind, EventKind, Row, Scalar, Sheet};
use crate::intake::{Batch, Intent, Plan, Policy, Problem};
use crate::planning::WhatIf;
use crate::registry::Stored;
use crate::web::fields::{Field, Summary, attach, explain};
use crate::web::reply::{Failure, Outcome, Reply};
use crate::web::request::{Request, url};

choice! {
    Event {
        Engine = "engine",
        Renewed = "renewed",
        Extended = "extended",
        Rebuilt = "rebuilt",
    }
}

/// The field that names the engine which a new one replaces.
const REPLACES: &str = "replaces";

impl Event {
    /// The record that it makes, with the cells that need not be asked.
    fn record(self) -> Row {
        match self {
            Event::Engine => Row::of(Sheet::Equipment, [("equipment", EquipmentKind::Engine.as_str())]),
            Event::Renewed => Row::of(Sheet::Certificates, [("event", EventKind::Renewed.as_str())]),
            Event::Extended => Row::of(Sheet::Certificates, [("event", EventKind::Extended.as_str())]),
            Event::Rebuilt => Row::empty(Sheet::Works),
        }
    }

    /// The columns that must be filled in, of which the first is its day; then the others.
    fn columns(self) -> [&'static [&'static str]; 2] {
        match self {
            Event::Engine => {
                [&["installed"], &["role", "power_kw", "stage", "manufactured", "label", "note"]]
            }
            Event::Renewed => [&["date", "valid_until"], &["kind", "zone_r", "number"]],
            Event::Extended => [&["date", "valid_until"], &[]],
            Event::Rebuilt => [&["date", "component", "action"], &["note"]],
        }
    }
}

struct Form<'a> {
    event: Event,
    dossier: Dossier,
    stored: Vec<Stored>,
    request: &'a Request,
}

impl Form<'_> {
    fn new(request: &Request) -> Result<Form<'_>, Failure> {
        let (event, dossier) =
            (Event::parse(request.param("event")).ok_or_else(Failure::not_found)?, request.dossier()?);
        request.registry.permit_sheet(event.record().sheet)?;
        Ok(Form { event, stored: request.registry.records_of(dossier.vessel.eni)?, dossier, request })
    }

    fn engines_on_board(&self) -> impl Iterator<Item = &Stored> {
        let engine = Some(EquipmentKind::Engine.as_str()).filter(|_| self.event == Event::Engine);
        self.stored.iter().filter(move |it| {
            engine.is_some() && it.row.get("equipment") == engine && it.row.get("removed").is_none()
        })
    }

    fn fields(&self) -> Vec<Field> {
        let (request, translator, [needed, others]) =
            (self.request, self.request.translator(), self.event.columns());
        let sheet = self.event.record().sheet;
        let own = |name: &str, part: &str| {
            let id = format!("event-{}-{name}{part}", self.event);
            Some(translator.locale.label(&id)).filter(|text| *text != id)
        };
        let field = |name: &&str| {
            let plain = Field::of(
                &sheet.columns()[sheet.position(name)?],
                request.field(name).or(request.query(name)),
                translator,
            );
            let (label, hint) =
                (own(name, "").unwrap_or(plain.label.clone()), own(name, "-hint").or(plain.hint.clone()));
            Some(Field { label, hint, required: needed.contains(name), ..plain })
        };
        let engines: Vec<_> =
            self.engines_on_board().map(|it| (it.id, Summary::new(it, translator).in_a_line())).collect();
        let replaces = (!engines.is_empty()).then(|| {
            Field::select(
                REPLACES,
                request.say(msg!("event-engine-replaces")),
                engines,
                request.field(REPLACES),
            )
        });
        needed.iter().chain(others).filter_map(field).chain(replaces).collect()
    }

    fn batch(&self) -> Batch {
        let (request, [needed, others], mut batch) = (self.request, self.event.columns(), Batch::default());
        let mut row = self.event.record();
        row.set("eni", Some(self.dossier.vessel.eni.as_str()));
        needed.iter().chain(others).for_each(|name| row.set(name, request.field(name)));
        batch.add(super::draft_with(needed, &row, Intent::Add, request));
        if let Some(installed) =
            batch.drafts.first().and_then(|it| it.row.get("installed")).map(str::to_owned)
        {
            self.add_engine_work(&installed, &mut batch);
        }
        batch
    }

    /// A new engine is also work on the vessel, and the end of the engine that it replaces.
    fn add_engine_work(&self, day: &str, batch: &mut Batch) {
        let (request, edition) = (self.request, &self.request.edition);
        let requirement = edition.requirements.iter().find(|it| it.equipment == Some(EquipmentKind::Engine));
        if let Some(part) = requirement.map(|it| edition.component(it.component).id.as_str()) {
            let cells = [
                ("eni", self.dossier.vessel.eni.as_str()),
                ("date", day),
                ("component", part),
                ("action", Action::Replaced.as_str()),
            ];
            batch.add(request.cell_reader().draft(
                request.place(),
                Row::of(Sheet::Works, cells),
                Intent::Merge,
            ));
        }
        if let Some(old) =
            self.engines_on_board().find(|it| Some(&*it.id.to_string()) == request.field(REPLACES))
        {
            let mut row = old.row.clone();
            row.set("removed", Some(day));
            batch.add(request.cell_reader().draft(request.place(), row, Intent::Replace(old.clone())));
        }
    }

    fn consequences(&self, plan: &Plan, day: Period) -> Option<Value> {
        let (request, translator) = (self.request, self.request.translator());
        let what_if = WhatIf::recorded(
            &request.edition,
            &self.dossier,
            plan.applied_to(&self.stored)?,
            request.as_of,
            day.first,
        );
        let after = assess(&request.edition, &what_if.with, what_if.options);
        let engines = after
            .verdicts()
            .filter(|(it, _)| self.event == Event::Engine && it.equipment == Some(EquipmentKind::Engine));
        let units = engines
            .flat_map(|(it, verdict)| RequirementReport::new(&after.case, it, verdict, translator).units);
        let rules = units
            .filter(|unit| unit.installed == Some(day))
            .filter_map(|unit| Some(translator.locale.with_own_dates(unit.binds?)));
        let slips = plan.slips.iter().filter(|_| day.first <= request.as_of).map(|it| explain(it, request));
        Some(
            json!({ "report": WhatIfReport::new(&what_if, translator), "rules": rules.collect::<Vec<_>>(), "slips": slips.collect::<Vec<_>>() }),
        )
    }

    /// `seen` stands for the changes whose consequences are shown.
    fn page(&self, problems: &[Problem], outcome: Option<Value>, seen: Option<String>) -> Outcome {
        let (request, mut fields) = (self.request, self.fields());
        let errors = attach(&mut fields, problems, |problem| problem.column.map(str::to_owned), request);
        let values = json!({
            "vessel": super::heading(&self.dossier),
            "event": self.event,
            "fields": fields,
            "errors": errors,
            "refused": !problems.is_empty(),
            "can_force": problems.iter().any(|problem| problem.can_force),
            "force": request.field("force").is_some(),
            "outcome": outcome,
            "seen": seen,
        });
        request.page("event", request.translator().locale.label(&format!("event-{}", self.event)), values)
    }
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    Form::new(request)?.page(&[], None, None)
}

pub(in crate::web) fn submit(request: &Request) -> Outcome {
    let (form, force) = (Form::new(request)?, request.field("force").is_some());
    let (batch, policy) = (form.batch(), Policy { force, ..Policy::on(request.as_of) });
    let plan = request.submit(&batch, Policy { dry_run: true, today: Some(request.as_of), ..policy })?;
    let day = batch.drafts.first().and_then(|it| Period::parse(it.row.get(form.event.columns()[0][0])?));
    let Some(day) = day.filter(|_| plan.accepted) else {
        return super::refused(form.page(&plan.problems, None, None));
    };
    // What has not happened yet can be tried, but not recorded.
    let seen = (day.first <= request.as_of).then(|| super::fingerprint(&plan));
    if request.field("save").is_none() || seen.is_none() || request.field("seen") != seen.as_deref() {
        return form.page(&[], form.consequences(&plan, day), seen);
    }
    let (saved, page) = (request.submit(&batch, policy)?, format!("/vessels/{}", form.dossier.vessel.eni));
    match form.event {
        _ if !saved.accepted => super::refused(form.page(&saved.problems, None, None)),
        // The survey has gone through what fell due already.
        Event::Renewed if request.query("then") == Some("item52") => Ok(Reply::redirect(&(page + "/item52"))),
        Event::Renewed => {
            super::saved(&url(&(page + "/findings"), [("renewal", &*day.to_string())]), saved.changes.len())
        }
        _ => super::saved(&page, saved.changes.len()),
    }
}
