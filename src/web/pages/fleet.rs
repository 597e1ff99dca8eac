//! The fleet: what needs attention, the years ahead, and the list.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde_json::json;

use crate::assess::Status;
use crate::date::Date;
use crate::documents::outlook::AlternativeReport;
use crate::fleet::{Eni, Kind, Scalar};
use crate::intake::fold;
use crate::render::chart::Chart;
use crate::web::fields::Field;
use crate::web::overview::{Attention, Glance, Overview};
use crate::web::reply::Outcome;
use crate::web::request::Request;

const PAGE: usize = 50;
const ORDERS: [&str; 6] = ["urgency", "name", "eni", "expiry", "overdue", "due"];

fn sort(vessels: &mut [&Glance], order: &str) {
    let expiry = |it: &Glance| it.valid_until.unwrap_or(Date::MAX);
    match order {
        "name" => vessels.sort_by(|a, b| a.words.cmp(&b.words)),
        "eni" => {}
        "expiry" => vessels.sort_by_cached_key(|it| expiry(it)),
        "overdue" => vessels.sort_by_cached_key(|it| Reverse(it.tally.counts.of(Status::Overdue))),
        "due" => vessels.sort_by_cached_key(|it| Reverse(it.tally.counts.of(Status::Due))),
        _ => vessels.sort_by_cached_key(|it| it.tally.rank()),
    }
}

fn charts(vessels: &[&Glance], request: &Request) -> [Chart; 2] {
    let (mut renewals, mut retrofits) = (BTreeMap::new(), BTreeMap::new());
    for vessel in vessels {
        vessel.renewal_years.iter().for_each(|year| *renewals.entry(*year).or_default() += 1.0);
        vessel
            .retrofit_years
            .iter()
            .for_each(|(year, count)| *retrofits.entry(*year).or_default() += *count as f64);
    }
    [(msg!("chart-renewals"), renewals), (msg!("chart-items"), retrofits)].map(|(title, values)| {
        Chart::new(request.say(title), Overview::years(request.as_of), &values, request.translator().locale)
    })
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    // The one that is kept between requests holds every vessel.
    let (mut kept, mut own) =
        (request.is_office().then(|| crate::web::lock(&request.app.overview)), Overview::default());
    let overview = kept.as_deref_mut().unwrap_or(&mut own);
    overview.refresh(&request.registry, &request.edition, request.options())?;
    let (filter, label) = (super::filter(request), |id: String| request.translator().locale.label(&id));
    let words: Vec<_> = request.query("q").unwrap_or_default().split_whitespace().map(fold).collect();
    let matching = overview.vessels.values().filter(|it| {
        words.iter().all(|word| it.words.contains(word))
            && filter.craft.is_none_or(|craft| craft == it.craft)
            && filter.regime.as_ref().is_none_or(|regime| regime == it.regime)
    });
    let mut vessels: Vec<_> = matching.collect();

    let chosen = request.query("attention").and_then(Attention::parse);
    let card = |attention: &Attention| {
        let is_chosen = chosen == Some(*attention);
        json!({
            "kind": attention,
            "count": vessels.iter().filter(|it| it.attention.contains(attention)).count(),
            "chosen": is_chosen,
            "link": request.link(&[("attention", if is_chosen { "" } else { attention.as_str() }), ("page", "")]),
        })
    };
    let cards: Vec<_> = Attention::ALL.iter().map(card).collect();
    vessels.retain(|it| chosen.is_none_or(|attention| it.attention.contains(&attention)));
    sort(&mut vessels, request.query("sort").unwrap_or_default());

    let pages = vessels.len().div_ceil(PAGE).max(1);
    let page = request.query("page").and_then(|page| page.parse().ok()).unwrap_or(1_usize).clamp(1, pages);
    let turn = |to: usize| (1..=pages).contains(&to).then(|| request.link(&[("page", &to.to_string())]));
    let search = Field::new(
        "q",
        request.say(msg!("web-search-fleet")),
        Kind::Text,
        request.query("q"),
        request.translator(),
    );
    let orders = ORDERS.map(|order| (order, label(format!("web-sort-{order}"))));
    let order = Field {
        required: true,
        ..Field::select(
            "sort",
            request.say(msg!("web-sort")),
            orders,
            request.query("sort").or(Some(ORDERS[0])),
        )
    };
    let fields: Vec<_> = [search].into_iter().chain(super::kind_fields(request)).chain([order]).collect();
    let removed = request
        .query("removed")
        .and_then(Eni::parse)
        .filter(|eni| request.registry.is_removed(*eni).unwrap_or(false));
    let line = |it: &&Glance| {
        let mut line = json!(it);
        line["alternatives"] = json!(AlternativeReport::all(&it.alternatives, request.translator()));
        line
    };
    let values = json!({
        "total": overview.vessels.len(),
        "count": vessels.len(),
        "cards": cards,
        "attention": chosen,
        "charts": charts(&vessels, request),
        "fields": fields,
        "vessels": vessels.chunks(PAGE).nth(page - 1).unwrap_or_default().iter().map(line).collect::<Vec<_>>(),
        "strict_lapse": request.options().strict_lapse,
        "page": page,
        "pages": pages,
        "previous": turn(page - 1),
        "next": turn(page + 1),
        "removed": removed,
        "last_run": super::reminders::last_run(request)?,
        "without_contact": overview.vessels.values().filter(|it| !it.has_contact).count(),
    });
    drop(kept);
    request.page("fleet", request.say(msg!("web-fleet")), values)
}
