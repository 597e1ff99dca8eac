//! The renewal schedule with its bookings, and the vessels that one requirement hits.

use serde_json::json;

use crate::date::Date;
use crate::documents::schedule::ScheduleReport;
use crate::fleet::{Eni, Kind};
use crate::intake::{Batch, Policy};
use crate::planning::{DayOff, Schedule, ScheduleRequest};
use crate::registry::Role;
use crate::render;
use crate::web::fields::{Field, capitalised, explain};
use crate::web::reply::{Failure, Outcome};
use crate::web::request::Request;
use crate::web::secrets;

const MOST_SHOWN: usize = 500;

/// The schedule that the query asks for, and the fields of its filter.
fn gather<'a>(days_off: &'a [DayOff], request: &'a Request) -> Result<(Schedule<'a>, Vec<Field>), Failure> {
    let (translator, reader) = (request.translator(), request.cell_reader());
    let requirement = request.query("requirement").map(|id| request.edition.find_requirement(id)).transpose();
    let until = request.query("until").map(|text| reader.read_end(text)).transpose();
    let capacity =
        |text: &str| text.trim().parse::<std::num::NonZeroU16>().map_err(|_| msg!("web-capacity-wrong"));
    let capacity = request.query("capacity").map(capacity).transpose();
    let field = |name, id, kind, error: Option<&crate::message::Message>| Field {
        error: error.map(|why| capitalised(&translator.locale.say(why))),
        hint: None,
        ..Field::new(name, translator.locale.label(id), kind, request.query(name), translator)
    };
    let mut fields = super::filter_fields(request);
    fields.extend([
        field("until", "web-until", Kind::EndDate, until.as_ref().err()),
        field("capacity", "web-capacity", Kind::Text, capacity.as_ref().err()),
        field("requirement", "web-hit-by", Kind::Requirement, requirement.as_ref().err()),
    ]);

    let requirement = requirement.ok().flatten();
    let capacity = capacity.ok().flatten().filter(|_| requirement.is_none()).map(|count| count.get().into());
    let asked = ScheduleRequest {
        requirement,
        capacity,
        days_off,
        until: until.ok().flatten().map(|until| until.last),
    };
    let (vessels, filter) = (request.registry.all_vessels(), super::filter(request));
    Ok((Schedule::gather(&vessels, &filter, asked, &request.edition, request.as_of)?, fields))
}

/// Stands for the days that a page proposed.
fn fingerprint(proposals: &[(Eni, Date)]) -> String {
    secrets::digest(&format!("{proposals:?}"))
}

/// It offers the office's users, and starts with whoever was named last, else with the one who is logged in.
fn surveyor_field(request: &Request) -> Result<Field, Failure> {
    let users = request.registry.users()?.into_iter();
    let office: Vec<_> =
        users.filter(|it| !it.is_disabled && it.viewer.rights.role() >= Role::Surveyor).collect();
    let own = office.iter().find(|it| Some(it.id) == request.visitor.user).map(|it| it.viewer.name.as_str());
    let named = request.field("surveyor").or(request.query("surveyor")).or(own);
    Ok(Field {
        control: "suggest",
        options: office.iter().map(|it| (it.viewer.name.clone(), it.viewer.name.clone())).collect(),
        ..Field::new(
            "surveyor",
            request.say(msg!("column-surveyor")),
            Kind::Text,
            named,
            request.translator(),
        )
    })
}

fn page(error: Option<String>, request: &Request) -> Outcome {
    let days_off = request.registry.days_off()?;
    let (schedule, fields) = gather(&days_off, request)?;
    let proposals = if request.is_office() { schedule.proposals() } else { Vec::new() };
    let mut schedule = ScheduleReport::new(schedule, request.translator());
    if request.query("format").is_some() {
        return super::documents::send("schedule", request, move |out, output| {
            render::schedule::write(out, &schedule, output)
        });
    }
    let link = |format| request.link(&[("format", format)]);
    let hidden = schedule.truncate(MOST_SHOWN);
    let mut values = json!(schedule);
    values["hidden"] = json!(hidden);
    values["links"] = json!(true);
    values["fields"] = json!(fields);
    values["formats"] = json!({ "html": link("html"), "xlsx": link("xlsx"), "csv": link("csv") });
    values["error"] = json!(error);
    values["booking"] = match proposals.len() {
        0 => json!(null),
        count => {
            json!({ "count": count, "seen": fingerprint(&proposals), "fields": [surveyor_field(request)?] })
        }
    };
    request.page("schedule", request.say(msg!("schedule-title")), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(None, request)
}

/// `book` holds an ENI and a day, or is "all".
pub(in crate::web) fn book(request: &Request) -> Outcome {
    let days = match request.field("book").unwrap_or_default().split_once(' ') {
        Some((eni, day)) => vec![(Eni::read(eni).ok_or_else(Failure::not_found)?, day.parse()?)],
        None => match gather(&request.registry.days_off()?, request)?.0.proposals() {
            days if request.field("seen") == Some(&fingerprint(&days)) => days,
            _ => return super::refused(page(Some(request.say(msg!("schedule-changed"))), request)),
        },
    };
    let (surveyor, entered) =
        (request.field("surveyor"), (request.place(), request.cell_reader(), request.as_of));
    let plan = request.submit(
        &Batch::for_bookings(&request.registry, &days, surveyor, entered)?,
        Policy::on(request.as_of),
    )?;
    match plan.problems.first() {
        None => {
            super::saved(&request.link(&[("surveyor", surveyor.unwrap_or_default())]), plan.changes.len())
        }
        Some(problem) => super::refused(page(Some(explain(problem, request)), request)),
    }
}
