//! The renewal schedule, and the vessels that one requirement hits.

use serde_json::json;

use crate::documents::schedule::ScheduleReport;
use crate::fleet::Kind;
use crate::planning::{Schedule, ScheduleRequest};
use crate::render;
use crate::web::fields::{Field, capitalised};
use crate::web::reply::Outcome;
use crate::web::request::Request;

const MOST_SHOWN: usize = 500;

pub(in crate::web) fn show(request: &Request) -> Outcome {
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
    let asked =
        ScheduleRequest { requirement, capacity, until: until.ok().flatten().map(|until| until.last) };
    let (vessels, filter) = (request.registry.all_vessels(), super::filter(request));
    let schedule = Schedule::gather(&vessels, &filter, asked, &request.edition, request.as_of)?;
    let mut schedule = ScheduleReport::new(schedule, translator);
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
    request.page("schedule", request.say(msg!("schedule-title")), values)
}
