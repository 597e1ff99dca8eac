//! The renewal schedule, and the vessels that one requirement hits.

use serde_json::json;

use crate::fleet::Kind;
use crate::render::schedule::{Request, Schedule};
use crate::web::fields::{Field, capitalised};
use crate::web::reply::Outcome;
use crate::web::visit::Visit;

const MOST_SHOWN: usize = 500;

pub(in crate::web) fn show(visit: &Visit) -> Outcome {
    let (translator, reader) = (visit.translator(), visit.cell_reader());
    let requirement = visit.query("requirement").map(|id| visit.edition.find_requirement(id)).transpose();
    let until = visit.query("until").map(|text| reader.read_end(text)).transpose();
    let capacity =
        |text: &str| text.trim().parse::<std::num::NonZeroU16>().map_err(|_| msg!("web-capacity-wrong"));
    let capacity = visit.query("capacity").map(capacity).transpose();
    let field = |name, id, kind, error: Option<&crate::message::Message>| Field {
        error: error.map(|why| capitalised(&translator.locale.say(why))),
        hint: None,
        ..Field::new(name, translator.locale.label(id), kind, visit.query(name), translator)
    };
    let mut fields = super::filter_fields(visit);
    fields.extend([
        field("until", "web-until", Kind::EndDate, until.as_ref().err()),
        field("capacity", "web-capacity", Kind::Text, capacity.as_ref().err()),
        field("requirement", "web-hit-by", Kind::Requirement, requirement.as_ref().err()),
    ]);

    let requirement = requirement.ok().flatten();
    let capacity = capacity.ok().flatten().filter(|_| requirement.is_none()).map(|count| count.get().into());
    let request = Request { requirement, capacity, until: until.ok().flatten().map(|until| until.last) };
    let mut schedule =
        Schedule::gather(&visit.registry, &super::filter(visit), request, translator, visit.as_of)?;
    if visit.query("format").is_some() {
        return super::documents::send(&schedule, "schedule", visit);
    }
    let link = |format| visit.link(&[("format", format)]);
    let hidden = schedule.truncate(MOST_SHOWN);
    let mut values = json!(schedule);
    values["hidden"] = json!(hidden);
    values["links"] = json!(true);
    values["fields"] = json!(fields);
    values["formats"] = json!({ "html": link("html"), "xlsx": link("xlsx"), "csv": link("csv") });
    visit.page("schedule", visit.say(msg!("schedule-title")), values)
}
