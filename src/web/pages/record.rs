//! The form for one record of any sheet.

use axum::http::StatusCode;
use serde_json::json;

use crate::fleet::{Eni, EventKind, Row, Scalar, Sheet};
use crate::intake::{Batch, Draft, Intent, Policy, Problem};
use crate::registry::Stored;
use crate::web::fields::{Field, Summary, attach, editable, version};
use crate::web::reply::{Failure, Outcome, Reply};
use crate::web::request::{Request, url};

/// What the path names: the sheet, the record unless it is new, and the vessel unless that is new.
struct Target {
    sheet: Sheet,
    stored: Option<Stored>,
    eni: Option<Eni>,
}

impl Target {
    fn new(request: &Request) -> Result<Target, Failure> {
        let sheet = *Sheet::LISTS
            .iter()
            .find(|sheet| sheet.name() == request.param("sheet"))
            .ok_or_else(Failure::not_found)?;
        let stored = match request.param("id") {
            "" => None,
            id => {
                let found = request.registry.record(sheet, id.parse().map_err(|_| Failure::not_found())?)?;
                Some(found.ok_or_else(|| Failure::new(StatusCode::NOT_FOUND, msg!("web-gone")))?)
            }
        };
        let eni = stored.as_ref().map_or_else(
            || request.query("eni").and_then(Eni::read).filter(|_| sheet != Sheet::Vessels),
            |it| it.row.eni(),
        );
        match eni {
            Some(eni) if request.registry.dossier(eni)?.is_none() => Err(Failure::not_found()),
            None if !matches!(sheet, Sheet::Vessels | Sheet::Estimates) => Err(Failure::not_found()),
            _ => {
                request.registry.permit(&Row::of(sheet, eni.as_ref().map(|eni| ("eni", eni.as_str()))))?;
                Ok(Target { sheet, stored, eni })
            }
        }
    }

    fn has_field(&self, name: &str) -> bool {
        name != "forced" && (name != "eni" || (self.sheet == Sheet::Vessels && self.stored.is_none()))
    }

    fn back(&self) -> String {
        self.eni.map_or_else(
            || if self.sheet == Sheet::Estimates { "/plan" } else { "/" }.to_owned(),
            |eni| format!("/vessels/{eni}"),
        )
    }

    fn is_stale(&self, request: &Request) -> bool {
        self.stored.as_ref().is_some_and(|it| request.field("version") != Some(&version(&it.row)))
    }

    fn page(&self, typed: &Row, problems: &[Problem], request: &Request) -> Outcome {
        let translator = request.translator();
        let columns = self.sheet.columns().iter().filter(|column| self.has_field(column.name));
        let mut fields: Vec<_> =
            columns.map(|column| Field::of(column, typed.get(column.name), translator)).collect();
        let errors = attach(&mut fields, problems, |problem| problem.column.map(str::to_owned), request);
        let dossier = self.eni.map(|eni| request.registry.dossier(eni)).transpose()?.flatten();
        let is_stale = problems.iter().any(|problem| problem.message.id == "problem-stale");
        let values = json!({
            "vessel": dossier.as_ref().map(super::heading),
            "sheet": self.sheet.name(),
            "id": self.stored.as_ref().map(|it| it.id),
            "version": self.stored.as_ref().map(|it| version(&it.row)),
            "current": self.stored.as_ref().filter(|_| is_stale).map(|it| Summary::new(it, translator)),
            "action": url(&request.path.replace("/remove", ""), [("eni", request.query("eni").unwrap_or_default())]),
            "fields": fields,
            "errors": errors,
            "refused": !problems.is_empty(),
            "can_force": problems.iter().any(|problem| problem.can_force),
            "can_confirm": problems.iter().any(Problem::is_open_shortcomings),
            "attached_to": self.stored.as_ref().filter(|_| Sheet::WITH_ATTACHMENTS.contains(&self.sheet)).map(|it| it.row.link()),
            "back": self.back(),
            "meaning": request.field("meaning").unwrap_or("correction"),
        });
        let title = translator.locale.label(&format!(
            "web-{}-{}",
            if self.stored.is_some() { "sheet" } else { "add" },
            self.sheet.name()
        ));
        let status = match problems {
            [] => StatusCode::OK,
            _ if is_stale => StatusCode::CONFLICT,
            _ => StatusCode::UNPROCESSABLE_ENTITY,
        };
        Ok(request.page("record", title, values)?.status(status))
    }

    /// The cells that the form starts with. A link can fill those of a new record.
    fn start(&self, request: &Request) -> Row {
        let mut row = Row::empty(self.sheet);
        for (cell, column) in row.cells.iter_mut().zip(self.sheet.columns()) {
            *cell = match &self.stored {
                Some(stored) => stored
                    .row
                    .get(column.name)
                    .map(|text| editable(column, text, request.translator().locale)),
                None => request.query(column.name).map(str::to_owned),
            };
        }
        row
    }
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let target = Target::new(request)?;
    target.page(&target.start(request), &[], request)
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let target = Target::new(request)?;
    let (mut typed, mut batch) = (Row::empty(target.sheet), Batch::default());
    typed.set("eni", target.eni.as_ref().map(Eni::as_str));
    typed.set("forced", target.stored.as_ref().and_then(|it| it.row.get("forced")));
    for column in target.sheet.columns().iter().filter(|column| target.has_field(column.name)) {
        typed.set(column.name, request.field(column.name));
    }
    if target.is_stale(request) {
        batch.problems.push(Problem::new(&request.place(), None, msg!("problem-stale")));
    }
    let intent = target.stored.clone().map_or(Intent::Add, Intent::Replace);
    // A field that was left alone keeps its stored cell, without being read again.
    let (mut row, start) = (typed.clone(), target.start(request));
    if let Some(stored) = &target.stored {
        for name in
            target.sheet.columns().iter().map(|it| it.name).filter(|it| typed.get(it) == start.get(it))
        {
            row.set(name, stored.row.get(name));
        }
    }
    batch.add(super::typed_draft(&row, intent, request));
    let policy = Policy {
        force: request.field("force").is_some(),
        correct: request.field("meaning") != Some("change"),
        ..Policy::on(request.as_of)
    };
    if target.sheet == Sheet::Certificates && request.field("confirm").is_none() {
        let trial = request.submit(&batch, Policy { dry_run: true, today: Some(request.as_of), ..policy })?;
        let warnings = trial.slips.into_iter().filter(Problem::is_open_shortcomings);
        batch.problems.extend(warnings.map(|it| Problem { column: None, ..it }));
    }
    let plan = request.submit(&batch, policy)?;
    if !plan.accepted {
        return target.page(&typed, &plan.problems, request);
    }
    let row = batch.drafts.first().map_or(&typed, |draft| &draft.row);
    let is_renewal =
        target.stored.is_none() && row.get("event").and_then(EventKind::parse) == Some(EventKind::Renewed);
    let next = match row.eni() {
        Some(eni) if is_renewal => {
            url(&format!("/vessels/{eni}/findings"), [("renewal", row.get("date").unwrap_or_default())])
        }
        Some(eni) => format!("/vessels/{eni}"),
        None => target.back(),
    };
    super::saved(&next, plan.asked_for().count())
}

pub(in crate::web) fn remove(request: &Request) -> Outcome {
    let target = Target::new(request)?;
    let stored = target.stored.clone().ok_or_else(Failure::not_found)?;
    let problems =
        target.is_stale(request).then(|| Problem::new(&request.place(), None, msg!("problem-stale")));
    let draft = Draft { place: request.place(), row: stored.row.clone(), intent: Intent::Remove(stored) };
    let plan = request.submit(
        &Batch { drafts: vec![draft], problems: problems.into_iter().collect(), ..Batch::default() },
        Policy::on(request.as_of),
    )?;
    match target.eni {
        _ if !plan.accepted => target.page(&target.start(request), &plan.problems, request),
        Some(eni) if target.sheet == Sheet::Vessels => Ok(Reply::redirect(&format!("/?removed={eni}"))),
        _ => super::saved(&target.back(), 1),
    }
}

pub(in crate::web) fn restore(request: &Request) -> Outcome {
    let eni = Eni::read(request.param("eni")).ok_or_else(Failure::not_found)?;
    let restored = request.registry.write(|writer| {
        let restored = writer.restore(eni, &request.place().source)?;
        request.saved_as.set(writer.change_set());
        Ok(restored)
    })?;
    super::saved(&format!("/vessels/{eni}"), restored.into())
}
