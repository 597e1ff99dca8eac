//! The form for the measurements of one part of the ship.
//!
//! A field is named `QUANTITY.N`, where N counts the items of its kind, and `KIND.N` holds the item's name.

use serde_json::{Value, json};

use crate::checks::checks;
use crate::documents::measuring::{Asked, MeasuringGroup, to_measure};
use crate::fleet::{Dossier, Kind, Row, Sheet};
use crate::history::History;
use crate::intake::{Batch, Draft, Intent, Policy, Problem, unambiguous};
use crate::rules::QuantityKind;
use crate::web::fields::{Field, attach};
use crate::web::reply::{Failure, Outcome};
use crate::web::request::{Request, url};

/// No kind of item has more, and a form cannot ask for more.
const MOST_ITEMS: usize = 500;

struct Form<'a> {
    request: &'a Request,
    dossier: &'a Dossier,
    /// The measurements of parts that have been rebuilt since, by quantity and item.
    outdated: Vec<(&'a str, Option<&'a str>)>,
    problems: &'a [Problem],
}

impl<'a> Form<'a> {
    /// The names of a group's items as the form was sent, or else as on record; then room for one more.
    fn items(&self, group: &MeasuringGroup) -> Vec<(Option<&'a str>, bool)> {
        let Some(kind) = group.kind else { return vec![(None, false)] };
        let own = self
            .dossier
            .measurements
            .iter()
            .filter(|it| group.quantities.iter().any(|asked| *it.quantity == *asked.id));
        let mut names: Vec<_> = own.map(|it| it.item.as_deref()).collect();
        names.sort_unstable_by_key(|name| (name.map(str::len), *name));
        names.dedup();
        let sent = sent_items(kind, self.request);
        if sent.is_empty() {
            names.into_iter().map(|name| (name, false)).chain([(None, true)]).collect()
        } else {
            sent
        }
    }

    fn on_record(&self, asked: &Asked, item: Option<&str>) -> String {
        let own = self
            .dossier
            .measurements
            .iter()
            .filter(|it| *it.quantity == *asked.id && it.item.as_deref() == item);
        let latest = own
            .filter(|it| it.date.first <= self.request.as_of && !self.outdated.contains(&(asked.id, item)))
            .max_by_key(|it| it.date);
        latest.map_or_else(String::new, |it| match asked.kind {
            QuantityKind::Number => {
                unambiguous(&it.value).replace('.', &self.request.say(msg!("decimal-mark")))
            }
            QuantityKind::Curve => it.value.replace("; ", "\n"),
            _ => it.value.to_string(),
        })
    }

    /// With what it held when the page was opened, so that only a change is saved.
    fn field(&self, asked: &Asked, number: usize, (item, is_new): (Option<&str>, bool)) -> (Field, String) {
        let (request, name) = (self.request, format!("{}.{number}", asked.id));
        let opened = request.sent(&format!("was-{name}")).map(str::to_owned);
        let was = opened.unwrap_or_else(|| if is_new { String::new() } else { self.on_record(asked, item) });
        let label = if asked.unit.is_empty() {
            asked.title.to_owned()
        } else {
            format!("{} ({})", asked.title, asked.unit)
        };
        let value = Some(request.sent(&name).unwrap_or(&was));
        let plain = |kind| Field::new(&name, label.clone(), kind, value, request.translator());
        let mut field = match asked.kind {
            QuantityKind::Number | QuantityKind::Count => Field { control: "number", ..plain(Kind::Text) },
            QuantityKind::YesNo => Field { control: "radio", ..plain(Kind::YesNo) },
            QuantityKind::Choice => Field::select(
                &name,
                label,
                asked.choices.iter().map(|(id, it)| (id, (*it).to_owned())),
                value,
            ),
            QuantityKind::Curve => plain(Kind::Note),
        };
        let how = (asked.kind == QuantityKind::Curve).then(|| request.say(msg!("measure-curve-hint")));
        field.hint = asked.hint.map(str::to_owned).into_iter().chain(how).reduce(|a, b| a + " " + &b);
        attach(std::slice::from_mut(&mut field), self.problems, field_of, request);
        (field, was)
    }

    fn group(&self, group: &MeasuringGroup) -> Value {
        let cells = |asked: &mut dyn Iterator<Item = &Asked>, number, item| {
            let (fields, was): (Vec<_>, Vec<_>) = asked.map(|it| self.field(it, number, item)).unzip();
            let is_open = fields.iter().any(|it| it.error.is_some());
            json!({ "number": number, "name": item.0, "is_new": item.1, "fields": fields, "was": was, "is_open": is_open })
        };
        let items = self
            .items(group)
            .into_iter()
            .enumerate()
            .map(|(number, item)| cells(&mut group.quantities.iter(), number, item));
        json!({
            "kind": group.kind, "title": group.title, "only_if": group.only_if, "items": items.collect::<Vec<_>>(),
            "completeness": cells(&mut group.completeness.iter(), 0, (None, false)),
        })
    }
}

fn field_of(problem: &Problem) -> Option<String> {
    problem.place.source.strip_prefix("web, ").map(str::to_owned)
}

/// The name of each item of a kind in the form, and whether it is the new one.
fn sent_items<'a>(kind: &str, request: &'a Request) -> Vec<(Option<&'a str>, bool)> {
    let item = |number| {
        let [old, new] = ["item", "new"].map(|prefix| request.sent(&format!("{prefix}-{kind}.{number}")));
        Some((Some(old.or(new)?).filter(|name| !name.is_empty()), old.is_none()))
    };
    (0..MOST_ITEMS).map_while(item).collect()
}

fn page(dossier: &Dossier, problems: &[Problem], request: &Request) -> Outcome {
    let history = &History::new(&request.edition, dossier, request.as_of);
    let (parts, checks) = (to_measure(history, request.translator()), checks(history));
    let position = request.query("part").map_or(Some(0), |id| parts.iter().position(|part| part.id == id));
    let (position, part) =
        position.and_then(|at| Some((at, parts.get(at)?))).ok_or_else(Failure::not_found)?;
    let outdated = checks.iter().flat_map(|check| check.missing()).filter(|it| it.is_outdated);
    let outdated = outdated.map(|it| (it.origin.id(&request.edition), it.item)).collect();
    let form = Form { request, dossier, outdated, problems };
    let elsewhere: Vec<_> = problems.iter().filter(|it| field_of(it).is_none()).cloned().collect();
    let values = json!({
        "vessel": super::heading(dossier),
        "part": { "id": part.id, "title": part.title },
        "next": parts.get(position + 1).map(|it| it.id),
        "groups": part.groups.iter().map(|group| form.group(group)).collect::<Vec<_>>(),
        "fields": [],
        "errors": attach(&mut [], &elsewhere, |_| None, request),
        "refused": !problems.is_empty(),
    });
    request.page("checks-measure", format!("{}: {}", dossier.vessel.name, part.title), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(&request.dossier()?, &[], request)
}

/// A new item without a name is numbered. One with a name that is taken is refused.
fn item_name(
    kind: &str,
    number: usize,
    request: &Request,
) -> Result<Option<String>, crate::message::Message> {
    let items = sent_items(kind, request);
    let is_taken = |name: &str| items.iter().any(|(own, is_new)| !is_new && *own == Some(name));
    match items.get(number).copied().unwrap_or_default() {
        (Some(name), true) if is_taken(name) => Err(msg!("measure-name-taken", name = name)),
        (None, true) => Ok((number + 1..).map(|it| it.to_string()).find(|name| !is_taken(name))),
        (name, _) => Ok(name.map(str::to_owned)),
    }
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let (dossier, mut batch) = (request.dossier()?, Batch::default());
    let (eni, today) = (dossier.vessel.eni, request.as_of.to_string());
    let stored = request.registry.records(Sheet::Measurements, Some(eni))?;
    for (name, was) in request.form.iter().filter_map(|(name, was)| Some((name.strip_prefix("was-")?, was))) {
        let (typed, place) = (request.sent(name).unwrap_or_default(), request.place_of(name));
        let found = name
            .rsplit_once('.')
            .and_then(|(id, number)| request.edition.checks().quantity(id).zip(number.parse().ok()));
        let Some((quantity, number)) = found.filter(|_| typed.split_whitespace().ne(was.split_whitespace()))
        else {
            continue;
        };
        let item = match quantity.per.as_deref().map_or(Ok(None), |kind| item_name(kind, number, request)) {
            Ok(item) => item,
            Err(message) => {
                batch.problems.push(Problem::new(&place, None, message));
                continue;
            }
        };
        if typed.is_empty() {
            // With only the latest gone, an older value would count again.
            let own = stored.iter().filter(|it| {
                it.row.get("quantity") == Some(&quantity.id) && it.row.get("item") == item.as_deref()
            });
            batch.drafts.extend(own.map(|it| Draft {
                place: place.clone(),
                row: it.row.clone(),
                intent: Intent::Remove(it.clone()),
            }));
            continue;
        }
        let mut row = Row::of(
            Sheet::Measurements,
            [("eni", eni.as_str()), ("date", &today), ("quantity", &quantity.id), ("value", typed)],
        );
        row.set("item", item.as_deref());
        batch.add(request.cell_reader().draft(place, row, Intent::Merge));
    }
    let plan = request.submit(&batch, Policy::on(request.as_of))?;
    if !plan.accepted {
        return super::refused(page(&dossier, &plan.problems, request));
    }
    let next = request.field("next").map(|part| url(&format!("/vessels/{eni}/measure"), [("part", part)]));
    super::saved(&next.unwrap_or(format!("/vessels/{eni}/checks")), plan.changes.len())
}
