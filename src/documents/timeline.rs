//! A vessel's history and what lies ahead, in the order of time.

use serde::Serialize;

use crate::assess::Assessment;
use crate::date::{Date, Period};
use crate::fleet::{EarlierValue, FindingResult};
use crate::history::{DATED_COLUMNS, Event, History};
use crate::message::{Arg, Message};
use crate::translator::Translator;

choice! {
    /// Moments of one day are shown in this order.
    MomentKind {
        Built = "built",
        Work = "work",
        Equipment = "equipment",
        Fact = "fact",
        Inspection = "inspection",
        Certificate = "certificate",
        Finding = "finding",
        Gap = "gap",
        Today = "today",
        Deadline = "deadline",
        Renewal = "renewal",
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct Moment {
    pub date: Period,
    pub kind: MomentKind,
    pub text: String,
}

pub(crate) fn timeline(assessment: &Assessment, translator: Translator) -> Vec<Moment> {
    let history = assessment.history();
    let mut all = past(history, translator);
    all.retain(|(date, ..)| date.first <= history.as_of);
    all.push((history.as_of.into(), MomentKind::Today, msg!("moment-today")));
    all.extend(future(assessment));
    all.sort_by_key(|(date, kind, _)| (date.first, *kind));
    all.into_iter()
        .map(|(date, kind, message)| Moment { date, kind, text: translator.say(message) })
        .collect()
}

type Found = (Period, MomentKind, Message);

fn past(history: &History, translator: Translator) -> Vec<Found> {
    let (edition, dossier, vessel) = (history.edition, history.dossier, &history.dossier.vessel);
    let mut all = Vec::new();
    all.extend(vessel.keel_laid.map(|date| (date, MomentKind::Built, msg!("moment-keel"))));
    let built = vessel.built.filter(|built| vessel.keel_laid.is_none_or(|keel| keel.last < built.first));
    all.extend(built.map(|date| (date, MomentKind::Built, msg!("moment-built"))));
    all.extend(
        history
            .events
            .iter()
            .map(|event| (event.shown(), MomentKind::Certificate, certificate(history, event))),
    );
    for gap in &history.certificate.gaps {
        let message = if gap.is_lapse { msg!("moment-lapse") } else { msg!("moment-gap") };
        all.push((gap.from.plus_days(1).into(), MomentKind::Gap, message));
    }
    for work in &dossier.works {
        let part =
            edition.component_index(&work.component).map_or(&*work.component, |it| translator.component(it));
        all.push((work.date, MomentKind::Work, msg!("moment-work", part = part, action = work.action)));
    }
    for unit in &dossier.equipment {
        let label = super::phrases::quoted(unit.label.as_deref());
        let on = msg!("moment-installed", kind = unit.kind, label = &label);
        let off = msg!("moment-removed", kind = unit.kind, label = &label);
        all.extend(unit.installed.map(|date| (date, MomentKind::Equipment, on)));
        all.extend(unit.removed.map(|date| (date, MomentKind::Equipment, off)));
    }
    for record in &dossier.facts {
        let fact = edition.fact_index(&record.fact).map(|index| edition.fact(index));
        let statement = match fact.and_then(|fact| Some((fact, fact.parse(&record.value)?))) {
            Some((fact, value)) => fact.statement(Some(value)),
            None => msg!("fact-is", fact = &record.fact.0, value = &record.value.0),
        };
        let message = msg!("moment-fact", statement = statement);
        all.extend(record.date.map(|date| (date, MomentKind::Fact, message)));
    }
    let is_dated =
        |it: &&EarlierValue| it.was_true() && DATED_COLUMNS.iter().any(|fact| fact.as_str() == &*it.column);
    for earlier in dossier.history.iter().filter(is_dated) {
        let (column, value) = (&earlier.column.0, earlier.value.as_deref().unwrap_or_default());
        let (label, value) = (Arg::column(column), translator.fact_value(column, value));
        all.push((earlier.replaced, MomentKind::Fact, msg!("moment-changed", column = label, value = value)));
    }
    for record in &dossier.inspections {
        let title = edition.inspection(&record.inspection).map_or(&record.inspection.0, |rule| &rule.title);
        all.extend(
            record
                .date
                .map(|date| (date, MomentKind::Inspection, msg!("text", text = Arg::Rule(title.clone())))),
        );
    }
    let mut findings: Vec<_> = dossier.findings.iter().collect();
    findings.sort_by_key(|finding| (finding.date, finding.result));
    for group in findings.chunk_by(|a, b| (a.date, a.result) == (b.date, b.result)) {
        let (date, result) = (group[0].date, group[0].result);
        let articles: Vec<_> =
            group.iter().map(|finding| translator.reference_of(&finding.requirement)).collect();
        let message = match result {
            FindingResult::Met if articles.len() > 3 => msg!("moment-many-met", count = articles.len()),
            _ => msg!("moment-finding", result = result, articles = articles.join(", ")),
        };
        all.push((date, MomentKind::Finding, message));
    }
    all
}

fn certificate(history: &History, event: &Event) -> Message {
    let record = history.record_of(event);
    let what = match event.kind {
        Some(kind) => msg!("moment-certificate-kind", event = event.event, kind = kind),
        None => msg!("moment-certificate", event = event.event),
    };
    let texts = record.into_iter().flat_map(|record| [&record.number, &record.authority]).flatten();
    (event.until.map(|until| msg!("certificate-valid", day = until)).into_iter())
        .chain(
            record
                .and_then(|record| record.ground)
                .map(|ground| msg!("moment-ground", ground = ground.as_str())),
        )
        .chain(texts.map(|text| msg!("text", text = &text.0)))
        .chain(event.is_guess().then(|| msg!("moment-assumed")))
        .fold(what, |a, b| msg!("list", a = a, b = b))
}

fn future(assessment: &Assessment) -> Vec<Found> {
    let outstanding = assessment.verdicts().filter(|(_, verdict)| verdict.status.is_outstanding());
    let mut days: Vec<Date> = outstanding.filter_map(|(_, verdict)| verdict.due_on).collect();
    days.retain(|day| *day >= assessment.history().as_of);
    days.sort();
    let renewals = assessment.renewals();
    let mut all = Vec::new();
    for (index, renewal) in renewals.iter().enumerate() {
        let count = days.iter().filter(|day| *day == renewal).count();
        let message = match index {
            0 => msg!("moment-next-renewal", count = count),
            _ => msg!("moment-later-renewal", count = count),
        };
        all.push(((*renewal).into(), MomentKind::Renewal, message));
    }
    for same in days.chunk_by(|a, b| a == b).filter(|same| !renewals.contains(&same[0])) {
        all.push((same[0].into(), MomentKind::Deadline, msg!("moment-fixed", count = same.len())));
    }
    all
}
