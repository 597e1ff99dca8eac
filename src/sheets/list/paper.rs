//! The rows of a list of ship's papers: inspections, documents, text for item 52, and the certificate itself.

use super::field::Typed;
use crate::date::Period;
use crate::fleet::{CertificateKind, EventKind, Language, Row, Sheet};
use crate::intake::{ALIASES, fold, folds_to};
use crate::rules::Edition;

fn certificate_kind(name: &str) -> Option<&'static str> {
    // A licence in a list of papers is any permit, and a Rhine certificate is never called just "Rhine".
    let kinds = [CertificateKind::Rhine, CertificateKind::Union, CertificateKind::Community];
    let mut parts = [name].into_iter().chain(name.split(['(', ')']).map(str::trim));
    parts.find_map(|part| ALIASES.choose(part, kinds.map(CertificateKind::as_str).into_iter()))
}

/// Whether a paper is the vessel's certificate, as against one for some part or purpose.
pub(super) fn is_certificate(name: &str) -> bool {
    certificate_kind(name).is_some() || ALIASES.certificate.has(name) || ALIASES.provisional.has(name)
}

/// The id of the recurring inspection that a name stands for, in any language.
fn inspection<'a>(name: &str, edition: &'a Edition) -> Option<&'a str> {
    let (folded, by_alias) = (fold(name), ALIASES.inspections.find(name));
    let is_named = |id: &str, title: &str| {
        by_alias == Some(id)
            || folds_to(id, &folded)
            || Language::ALL.iter().any(|language| folds_to(edition.translate(title, *language), &folded))
    };
    edition.inspections.iter().find(|it| is_named(&it.id, &it.title)).map(|it| it.id.as_str())
}

pub(super) fn is_known(name: &str, edition: &Edition) -> bool {
    // "Radar" alone may as well be a piece of equipment.
    is_certificate(name)
        || ALIASES.other_papers.has(name)
        || (super::equipment::kind(name).is_none() && inspection(name, edition).is_some())
}

/// Names the paper as the registry does, and keeps its number in the note.
pub(super) fn name(typed: &mut Typed, edition: &Edition) {
    let Some(name) = typed.get("inspection").filter(|name| !is_certificate(name)) else { return };
    let mut letters = name.chars();
    let own = letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
    typed.set("inspection", Some(inspection(name, edition).map_or(own, str::to_owned)));
    let note: Vec<_> = [typed.get("number"), typed.get("note")].into_iter().flatten().collect();
    typed.set("note", (!note.is_empty()).then(|| note.join("; ")));
}

/// What a list says of the certificate that a vessel holds. Its dates are in their stored form.
pub(super) struct Certificate<'a> {
    pub eni: &'a str,
    pub kind: Option<&'a str>,
    pub is_provisional: bool,
    pub date: Option<&'a str>,
    pub until: Option<&'a str>,
    pub number: Option<&'a str>,
    pub authority: Option<&'a str>,
}

impl<'a> Certificate<'a> {
    /// From a row of a list of papers, if that is the certificate's own.
    pub fn among_papers(row: &'a Row, number: Option<&'a str>) -> Option<Certificate<'a>> {
        let name = row.get("inspection").filter(|name| is_certificate(name))?;
        let is_provisional = ALIASES.provisional.has(name);
        (!is_provisional || row.get("date").is_some()).then_some(Certificate {
            eni: row.get("eni")?,
            kind: certificate_kind(name),
            is_provisional,
            date: row.get("date"),
            until: row.get("valid_until"),
            number,
            authority: row.get("by"),
        })
    }

    /// A paper may show the day of its first issue beside the expiry that a later renewal gave it.
    pub fn is_renewed_since(&self, edition: &Edition) -> bool {
        let [date, until] = [self.date, self.until].map(|text| text.and_then(Period::parse));
        let longest = edition.certificates.longest_years() + 1;
        date.zip(until).is_some_and(|(date, until)| until.first > date.last.plus_years(longest))
    }

    /// None, if its date does not say when it was last granted.
    pub fn event(&self, edition: &Edition) -> Option<Row> {
        let date = self.date.filter(|_| !self.is_renewed_since(edition))?;
        // "Issued" would say that the vessel had no certificate before.
        let event = if self.is_provisional { EventKind::Provisional } else { EventKind::Renewed };
        let mut row =
            Row::of(Sheet::Certificates, [("eni", self.eni), ("event", event.as_str()), ("date", date)]);
        let cells = [
            ("kind", self.kind),
            ("valid_until", self.until),
            ("number", self.number),
            ("authority", self.authority),
        ];
        cells.into_iter().for_each(|(column, text)| row.set(column, text));
        Some(row)
    }

    pub fn summary(&self) -> Row {
        let mut row = Row::of(Sheet::Vessels, [("eni", self.eni)]);
        row.set("certificate_kind", self.kind);
        row.set("valid_until", self.until);
        row
    }
}

/// A row of a list of papers as text for item 52, if it is that.
pub(super) fn remark(row: &Row) -> Option<Row> {
    row.get("inspection").filter(|name| ALIASES.remark.has(name))?;
    let mut remark = Row::of(Sheet::Remarks, [("eni", row.get("eni")?), ("remark", row.get("note")?)]);
    remark.set("date", row.get("date"));
    remark.set("until", row.get("valid_until"));
    Some(remark)
}
