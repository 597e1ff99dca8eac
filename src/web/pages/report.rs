//! The end of a survey: its report, and the steps that follow it.

use axum::http::StatusCode;
use serde_json::json;

use crate::date::Period;
use crate::documents::report::Stamped;
use crate::documents::survey::{SurveyReport, latest_survey};
use crate::fleet::{Dossier, EventKind};
use crate::web::reply::{Failure, Outcome, Reply};
use crate::web::request::{Request, url};

/// The report of the day that the query names, or else of the latest survey.
fn report(dossier: &Dossier, request: &Request) -> Result<(Period, serde_json::Value), Failure> {
    let named = request.query("date").map(|text| request.cell_reader().read_end(text)).transpose();
    let date = named.map_err(Failure::bad_request)?.or_else(|| latest_survey(dossier, request.as_of));
    let (name, eni) = (&dossier.vessel.name.0, dossier.vessel.eni);
    let date =
        date.ok_or_else(|| Failure::new(StatusCode::NOT_FOUND, msg!("survey-none", name = name, eni = eni)))?;
    let (assessment, translator) = (request.assess(dossier), request.translator());
    let report = SurveyReport::new(&assessment, date, request.registry.surveyors(eni, date)?, translator);
    let mut values = json!(Stamped::new(translator, request.as_of, report));
    values["attachments"] = json!(format!("/vessels/{eni}/attachments"));
    Ok((date, values))
}

pub(in crate::web) fn print(request: &Request) -> Outcome {
    let (_, values) = report(&request.dossier()?, request)?;
    Ok(Reply::document(request.app.site.templates.render("report.html", request.language, &values)?))
}

pub(in crate::web) fn finish(request: &Request) -> Outcome {
    let dossier = request.dossier()?;
    let ((date, mut values), base) = (report(&dossier, request)?, format!("/vessels/{}", dossier.vessel.eni));
    let is_renewed = dossier.certificates.iter().any(|it| it.event == EventKind::Renewed && it.date >= date);
    let typed = request.translator().locale.date(date);
    values["vessel"] = super::heading(&dossier);
    values["renew"] = json!(
        (!is_renewed)
            .then(|| url(&format!("{base}/events/renewed"), [("date", &*typed), ("then", "item52")]))
    );
    request.page(
        "survey-finished",
        format!("{}: {}", dossier.vessel.name, request.say(msg!("report-title"))),
        values,
    )
}
