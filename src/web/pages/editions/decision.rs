//! The form for a decision that takes more than a click, and reading it back.

use serde_json::{Value, json};

use super::{Fault, as_sent, day_in, required};
use crate::date::Date;
use crate::fleet::{Kind, Scalar};
use crate::revision::{Change, Decision, End, Outcome, ProvisionKey, Reviewed, Terms};
use crate::rules::{Edition, ProvisionKind, Requirement};
use crate::translator::Translator;
use crate::web::fields::Field;
use crate::web::request::Request;

/// In the place of a provision: the row is about a requirement that today's tables lack.
const NEW: &str = "new";

/// `Renewal` also stands for `Fixed`, as the deadline tells the two apart.
const KINDS: [ProvisionKind; 5] = [
    ProvisionKind::Nrc,
    ProvisionKind::Rc,
    ProvisionKind::Renewal,
    ProvisionKind::ContinuedUse,
    ProvisionKind::NoManifestDanger,
];

choice! {
    /// An [`End`] without its date.
    Ending {
        RenewalAfter = "renewal-after",
        AtRenewal = "at-renewal",
        On = "on",
        Open = "open",
    }
}

fn split(end: End) -> (Ending, Option<Date>) {
    match end {
        End::RenewalAfter(day) => (Ending::RenewalAfter, Some(day)),
        End::AtRenewal => (Ending::AtRenewal, None),
        End::On(day) => (Ending::On, Some(day)),
        End::Open => (Ending::Open, None),
    }
}

fn value_of(key: &ProvisionKey) -> String {
    format!("{}:{}", key.number, key.requirement)
}

fn key_in(value: &str) -> Option<ProvisionKey> {
    let (number, requirement) = value.split_once(':')?;
    Some(ProvisionKey { requirement: requirement.to_owned(), number: number.parse().ok()? })
}

/// The form of one row. It has a part for each provision that the row may change.
pub(super) struct Form<'a> {
    pub reviewed: &'a Reviewed,
    /// The row's place in the review, which keeps its fields apart from those of other rows.
    pub index: usize,
    /// It is alone on its page, with room for every requirement and for one more part.
    pub is_alone: bool,
    pub base: &'a Edition,
    pub fault: Option<&'a Fault>,
    pub request: &'a Request,
}

impl Form<'_> {
    pub fn parts(&self) -> Vec<Value> {
        let today = &self.reviewed.today;
        let spare = self.is_alone || today.is_empty();
        let keys = today.iter().map(Some).chain(spare.then_some(None));
        keys.enumerate().map(|(part, key)| self.part(part, key)).collect()
    }

    fn translator(&self) -> Translator<'_> {
        Translator::new(self.base, self.request.translator().locale)
    }

    /// A requirement's provisions in the row's table, and then a further one.
    fn options_of(&self, requirement: &Requirement) -> Vec<(String, String)> {
        let (translator, table) = (self.translator(), &self.reviewed.table);
        let name = format!("{} {}", translator.reference(requirement), translator.title(requirement));
        let count = ProvisionKey::all(requirement, self.base, table).len();
        let option = |number| {
            let label = match (number > count, count) {
                (true, _) => msg!("editions-provision-further", name = &name),
                (_, 1) => msg!("text", text = &name),
                _ => msg!("editions-provision-number", name = &name, number = number),
            };
            (value_of(&ProvisionKey { requirement: requirement.id.clone(), number }), translator.say(label))
        };
        (1..=count + 1).map(option).collect()
    }

    fn part(&self, part: usize, key: Option<&ProvisionKey>) -> Value {
        let (request, translator, reviewed) = (self.request, self.translator(), self.reviewed);
        let name = |field: &str| format!("{field}-{}-{part}", self.index);
        let found = key.and_then(|key| key.find(self.base, &reviewed.table));
        let terms = reviewed.terms.or_else(|| Terms::of(found?.1));
        let in_force = terms.and_then(|it| it.in_force).or_else(|| found?.1.in_force);
        let (ending, deadline) = terms.map(|it| split(it.end)).unzip();
        let kind =
            terms.map(|it| if it.kind == ProvisionKind::Fixed { ProvisionKind::Renewal } else { it.kind });

        let offered =
            self.base.requirements.iter().filter(|it| key.is_none_or(|key| key.requirement == it.id));
        let keys = offered.clone().flat_map(|it| ProvisionKey::all(it, self.base, &reviewed.table));
        let mut provisions = keys.filter_map(|key| key.find(self.base, &reviewed.table));
        let offers_condition = provisions.any(|(_, it)| !it.relief.is_always());
        let new = (key.is_none() && reviewed.row.is_some())
            .then(|| (NEW.to_owned(), request.say(msg!("editions-new"))));
        let options = new.into_iter().chain(offered.flat_map(|it| self.options_of(it)));
        let chosen = match (&reviewed.today[..], key) {
            ([], _) if reviewed.outcome == Outcome::New => Some(NEW.to_owned()),
            ([_], Some(key)) => Some(value_of(key)),
            // Among several candidates, none is picked for the reviewer.
            _ => None,
        };
        let kinds = KINDS.map(|it| (it, translator.say(msg!("text", text = it))));
        let endings =
            Ending::ALL.iter().map(|it| (it, translator.locale.label(&format!("editions-end-{it}"))));
        let select = |field, label, options: Vec<(String, String)>, value: Option<&str>| {
            Field::select(&name(field), request.say(label), options, value)
        };
        let day = |field, label, day: Option<Date>| {
            let value = day.map(|day| translator.locale.date(day));
            Field {
                hint: Some(request.say(msg!("web-hint-day"))),
                ..Field::new(&name(field), request.say(label), Kind::Text, value.as_deref(), translator)
            }
        };
        let mut fields = vec![
            select("provision", msg!("column-requirement"), options.collect(), chosen.as_deref()),
            Field::select(
                &name("kind"),
                request.say(msg!("editions-kind")),
                kinds,
                kind.map(|it| it.as_str()),
            ),
            Field::select(
                &name("end"),
                request.say(msg!("editions-end")),
                endings,
                ending.map(|it| it.as_str()),
            ),
            day("deadline", msg!("label-deadline"), deadline.flatten()),
            day("in_force", msg!("editions-in-force"), in_force),
        ];
        fields.extend(key.is_none().then(|| {
            let label = request.say(msg!("editions-component"));
            Field::new(&name("component"), label, Kind::Component, None, translator)
        }));
        let was_sent = request.sent(&name("provision")).is_some();
        json!({
            "fields": fields.into_iter().map(|it| as_sent(it, self.fault, request)).collect::<Vec<_>>(),
            "condition": name("condition"),
            "offers_condition": offers_condition,
            "keeps_condition": !was_sent || request.field(&name("condition")).is_some(),
        })
    }
}

/// `part` is the ending that the names of one part's fields share.
fn read_terms(part: &str, request: &Request) -> Result<Terms, Fault> {
    let [kind, end, deadline, in_force] =
        ["kind", "end", "deadline", "in_force"].map(|it| format!("{it}{part}"));
    let day = || required(&deadline, day_in(&deadline, request)?);
    let end = match required(&end, request.field(&end).and_then(Ending::parse))? {
        Ending::RenewalAfter => End::RenewalAfter(day()?),
        Ending::On => End::On(day()?),
        _ if request.field(&deadline).is_some() => return Err((deadline, msg!("editions-deadline-unused"))),
        Ending::AtRenewal => End::AtRenewal,
        Ending::Open => End::Open,
    };
    let chosen = request.field(&kind).and_then(ProvisionKind::parse).filter(|it| KINDS.contains(it));
    let kind = match (required(&kind, chosen)?, end) {
        (ProvisionKind::Renewal, End::On(_)) => ProvisionKind::Fixed,
        (kind, _) => kind,
    };
    Ok(Terms { kind, end, in_force: day_in(&in_force, request)? })
}

/// The decision in a sent form. A part with no requirement chosen is left out.
pub(super) fn read(request: &Request) -> Result<Decision, Fault> {
    let parts =
        request.form.iter().filter_map(|(name, value)| Some((name.strip_prefix("provision")?, value)));
    let parts: Vec<_> = parts.filter(|(_, value)| !value.is_empty()).collect();
    let change = |(part, value): &(&str, &String)| {
        let provision =
            key_in(value).ok_or_else(|| (format!("provision{part}"), msg!("editions-new-alone")))?;
        let keeps_condition = request.field(&format!("condition{part}")).is_some();
        Ok(Change { provision, terms: read_terms(part, request)?, keeps_condition })
    };
    match parts[..] {
        [] => Err((String::new(), msg!("editions-choose"))),
        [(part, value)] if value == NEW => {
            let name = format!("component{part}");
            let component = required(&name, request.field(&name))?.to_owned();
            Ok(Decision::Add { component, terms: read_terms(part, request)? })
        }
        _ => parts.iter().map(change).collect::<Result<_, _>>().map(Decision::Set),
    }
}
