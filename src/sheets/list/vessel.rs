//! The cells of a list of vessels that hold several values, or one in loose words.

use super::field::Typed;
use super::values::Reworded;
use crate::date::Date;
use crate::fleet::{CraftType, Row, Scalar, Sheet};
use crate::intake::ALIASES;
use crate::message::Message;

fn exact_type(text: &str) -> Option<&'static str> {
    ALIASES.choose(text, CraftType::NAMES.iter().copied())
}

pub(super) fn is_craft_type(text: &str) -> bool {
    exact_type(text).is_some() || craft_type(text).is_some()
}

/// A type that takes a judgement, or that has an explanation added, as in "SL (Schubleichter)".
pub(super) fn craft_type(text: &str) -> Option<Reworded> {
    if exact_type(text).is_some() {
        return None;
    }
    let parts = [text].into_iter().chain(text.split(['(', ')', '/', ',']).map(str::trim));
    let reading = |part: &str| {
        let craft = |name: &str| CraftType::parse(name);
        if let Some(name) = exact_type(part) {
            Some(Reworded::as_plain(name))
        } else if ALIASES.passenger_vessel.has(part) {
            Some(Reworded::with_note(part, msg!("import-passenger-vessel", value = text)))
        } else if let Some(name) = ALIASES.convoys.find(part) {
            Some(Reworded::with_note(name, msg!("import-convoy", value = text, craft = craft(name)?)))
        } else {
            let name = ALIASES.nearest_types.find(part)?;
            Some(Reworded::with_note(name, msg!("import-nearest-type", value = text, craft = craft(name)?)))
        }
    };
    let mut readings = parts.filter(|_| !text.contains('?')).filter_map(reading);
    let first = readings.next()?;
    readings.all(|other| other.text == first.text).then_some(first)
}

/// Of several years, as in "1967 (voorschip 1993)", the earliest.
pub(super) fn build_year(text: &str, is_of_hull: bool) -> Option<Reworded> {
    let numbers: Vec<_> = text.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty()).collect();
    let year =
        |digits: &&str| digits.parse().ok().filter(|year| digits.len() == 4 && Date::YEARS.contains(year));
    let years: Vec<i32> = numbers.iter().filter_map(year).collect();
    let earliest = years.iter().min()?.to_string();
    match numbers[..] {
        [_, _, ..] if years.len() == numbers.len() && is_of_hull => {
            Some(Reworded::with_note(&earliest, msg!("import-two-years", value = text, year = &earliest)))
        }
        // "1959/60" is a winter on the slipway.
        [first, second]
            if first == earliest
                && (years.len() == 2 || second.parse() == Ok((years[0] + 1) % 100))
                && second.parse::<u32>().is_ok_and(|it| it > 12) =>
        {
            Some(Reworded::with_note(&earliest, msg!("import-first-year", value = text, year = &earliest)))
        }
        _ => None,
    }
}

/// Whether a list such as "R, 3, 4" has zone R. Under another header, a lone 1 means yes.
pub(super) fn zones(text: &str, is_list_of_zones: bool) -> Option<Reworded> {
    let zones: Vec<_> = text.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
    let is_zone = |zone: &&str| ALIASES.rhine_zone.has(zone) || ALIASES.other_zones.has(zone);
    let has_rhine = zones.iter().any(|zone| ALIASES.rhine_zone.has(zone));
    (!zones.is_empty() && zones.iter().all(is_zone) && !text.contains('?') && (is_list_of_zones || has_rhine))
        .then(|| Reworded::as_plain(if has_rhine { "yes" } else { "no" }))
}

/// The length and the beam in "67,00 x 8,20 m", each with the unit. A draught after them is left out.
pub(super) fn dimensions(text: &str) -> Option<[String; 2]> {
    let parts: Vec<_> = text.split(['x', 'X', '×', '*']).map(str::trim).collect();
    let unit = crate::intake::unit_in(parts.last()?).unwrap_or_default();
    let with_unit = |part: &str| match crate::intake::unit_in(part) {
        Some(_) => part.to_owned(),
        None => format!("{part} {unit}"),
    };
    let are_numbers = parts.iter().all(|part| part.starts_with(|c: char| c.is_ascii_digit()));
    (are_numbers && (2..=3).contains(&parts.len())).then(|| [with_unit(parts[0]), with_unit(parts[1])])
}

/// Moves the dimensions into their own columns.
pub(super) fn split_dimensions(typed: &mut Typed) -> Result<(), Message> {
    if let Some(text) = typed.get("dimensions") {
        let [length, beam] = dimensions(text).ok_or_else(|| msg!("problem-dimensions", value = text))?;
        typed.fill("length_m", &length);
        typed.fill("beam_m", &beam);
    }
    Ok(())
}

/// Leaves the first of several addresses with the vessel, and makes contacts of the others.
pub(super) fn split_addresses(typed: &mut Typed) -> Vec<Row> {
    let text = typed.get("email").unwrap_or_default().to_owned();
    let addresses: Vec<_> = text.split([';', ',', ' ', '\n', '/']).filter(|it| !it.is_empty()).collect();
    if addresses.len() < 2 || !addresses.iter().all(|it| it.contains('@')) {
        return Vec::new();
    }
    typed.set("email", Some(addresses[0].to_owned()));
    let eni = typed.get("eni").unwrap_or_default();
    let contact =
        |address: &&str| Row::of(Sheet::Contacts, [("eni", eni), ("role", "owner"), ("email", address)]);
    addresses[1..].iter().map(contact).collect()
}
