//! Derives each entry from the records, or names what it lacks.

use super::{Entry, Lack};
use crate::assess::{Assessment, Case, Status, judge_unit};
use crate::documents::phrases::quoted;
use crate::fleet::{Approval, CertificateKind, Equipment, EventKind, Finding, FindingResult};
use crate::history::{Event, Origin};
use crate::message::{Arg, Message};
use crate::rules::{Builtin, EntryRule, FactSet, Item, Regime, Requirement, Truth, Value};
use crate::translator::Translator;

pub(super) struct Findings<'a> {
    translator: Translator<'a>,
    pub entries: Vec<Entry>,
    pub missing: Vec<Lack>,
    pub open: Vec<Lack>,
}

impl<'a> Findings<'a> {
    pub fn new(assessment: &Assessment<'a>, translator: Translator<'a>) -> Findings<'a> {
        let case = &assessment.case;
        let mut found = Findings { translator, entries: Vec::new(), missing: Vec::new(), open: Vec::new() };
        found.earlier_certificate(case);
        for (requirement, _) in assessment.verdicts().filter(|(_, it)| it.status != Status::NotApplicable) {
            found.national_equipment(case, requirement);
        }
        let mut exemptions = Vec::new();
        for (requirement, verdict) in assessment.verdicts() {
            exemptions.extend(
                crate::assess::exemptions(&case.history, requirement, verdict)
                    .into_iter()
                    .map(|it| (requirement, it)),
            );
        }
        exemptions.sort_by_key(|(_, finding)| finding.result == FindingResult::Tolerated);
        for (requirement, finding) in exemptions {
            match finding.note.as_deref() {
                // Under a whole chapter, each line is a shortcoming of its own.
                Some(note) if requirement.is_chapter() => {
                    for line in note.lines().filter(|line| !line.is_empty()) {
                        found.exemption(requirement, finding, Some(line));
                    }
                }
                note => found.exemption(requirement, finding, note),
            }
        }
        for rule in &case.history.edition.entries {
            let units = rule.equipment.map(|kind| case.history.units(kind)).unwrap_or_default();
            if units.is_empty() {
                found.by_rule(case, rule, None);
            }
            for unit in units {
                found.by_rule(case, rule, Some(unit));
            }
        }
        found.remarks(case);
        found.renewals(case);
        found
    }

    /// The kind is the message's id, and the values are its arguments.
    fn enter(&mut self, item: Item, message: Message) {
        let value = |(name, arg): &(&'static str, Arg)| {
            (*name, self.translator.say(msg!("text", text = arg.clone())))
        };
        self.entries.push(Entry {
            item,
            kind: message.id.trim_start_matches("entry-").to_owned(),
            values: message.args.iter().map(value).collect(),
            text: self.translator.say(message),
        });
    }

    fn lack(&self, item: Item, message: Message, facts: FactSet) -> Lack {
        let facts = self.translator.edition.fact_ids(facts).map(str::to_owned).collect();
        Lack { item, text: self.translator.say(message), facts }
    }

    fn miss(&mut self, item: Item, message: Message) {
        self.missing.push(self.lack(item, message, FactSet::EMPTY));
    }

    fn ask(&mut self, item: Item, source: &str, facts: FactSet, is_called_for: bool) {
        let questions: Vec<_> = facts.iter().map(|fact| self.translator.question(fact)).collect();
        let message =
            msg!("missing-fact", source = self.translator.text(source), questions = questions.join(" "));
        let lack = self.lack(item, message, facts);
        let list = if is_called_for { &mut self.missing } else { &mut self.open };
        if !list.contains(&lack) {
            list.push(lack);
        }
    }

    /// The entry that dates the certificate on which the vessel's relief rests.
    fn earlier_certificate(&mut self, case: &Case) {
        let (standing, day) = (&case.history.standing, case.history.edition.regime.rhine_certificate_by);
        let (certificate, missing) = match standing.regime() {
            None | Some(Regime::NewRhine) => return,
            Some(Regime::OldRhine) => (standing.rhine_certificate, msg!("missing-rhine-date")),
            Some(Regime::Outside) => (Some(standing.first), msg!("missing-first-date")),
        };

        let Some(Event { date, kind, .. }) = certificate.filter(Event::is_exact) else {
            return self.miss(Item::Annex, missing);
        };
        let entry = match (standing.zone_r.value(), kind) {
            (true, _) => msg!("entry-rhine-certificate", day = day, date = date),
            (false, Some(CertificateKind::Community)) => msg!("entry-community-certificate", date = date),
            (false, Some(CertificateKind::Licence)) => msg!("entry-licence", date = date),
            (false, Some(CertificateKind::Rhine)) => msg!("entry-rhine-licence", date = date),
            (false, _) => return self.miss(Item::Annex, msg!("missing-first-kind")),
        };
        self.enter(Item::Annex, entry);
    }

    fn national_equipment(&mut self, case: &Case, requirement: &Requirement) {
        let mut provisions = requirement.provisions.iter();
        let Some(provision) = provisions.find(|it| it.item52 && case.tables[it.table] != Truth::No) else {
            return;
        };
        let (units, source) = (case.history.units_for(requirement), self.translator.citation(requirement));
        let ended = provision.deadline.printed().and_then(|day| case.history.grant_since(day));
        if units.is_empty() && ended.is_none() {
            self.ask(Item::Annex, &source, FactSet::of(Builtin::Equipment), false);
        }
        for unit in units.into_iter().filter(|unit| unit.approval.is_none_or(|it| it == Approval::National)) {
            let label = quoted(unit.label.as_deref());
            let holds = provision
                .relief
                .truth(&|fact| case.history.knowledge.get_for(Some(unit), fact, case.history.as_of));
            let replaced = judge_unit(case, requirement, unit).is_due_by_work();
            match (holds, ended, unit.installed) {
                _ if replaced => {}
                (Truth::Yes, Some(renewal), _) => {
                    let message =
                        msg!("missing-relief-ended", kind = unit.kind, label = label, date = renewal.shown());
                    self.miss(Item::Annex, message);
                }
                (Truth::Yes, None, Some(installed)) => {
                    let message = msg!(
                        "entry-national-equipment",
                        kind = unit.kind,
                        label = label,
                        installed = installed,
                        citation = &source
                    );
                    self.enter(Item::Annex, message);
                }
                (Truth::Yes, None, None) => {
                    self.ask(Item::Annex, &source, FactSet::of(Builtin::UnitInstalled), true)
                }
                (Truth::Unknown(facts), None, _) => {
                    self.ask(Item::Annex, &source, facts, unit.approval.is_some())
                }
                (Truth::No, ..) | (Truth::Unknown(_), Some(_), _) => {}
            }
        }
    }

    fn exemption(&mut self, requirement: &'a Requirement, finding: &Finding, note: Option<&str>) {
        let level = if requirement.is_chapter() { "chapter" } else { "article" };
        let (citation, title) = (self.translator.citation(requirement), self.translator.title(requirement));
        let end = match finding.until {
            Some(until) => msg!("entry-end-dated", until = until.0),
            None => msg!("entry-end-open"),
        };
        let note = note
            .map_or_else(|| msg!("nothing"), |note| msg!("entry-note", note = note.trim_end_matches('.')));
        let entry = match (finding.result, &finding.reference) {
            (FindingResult::Derogated, None) => {
                return self.miss(Item::Annex, msg!("missing-reference", citation = citation));
            }
            (FindingResult::Derogated, Some(reference)) => {
                msg!(
                    "entry-derogation",
                    level = level,
                    citation = citation,
                    title = title,
                    reference = &reference.0,
                    note = note,
                    end = end
                )
            }
            (_, reference) => {
                let found = match reference {
                    Some(reference) => msg!("list", a = finding.date, b = &reference.0),
                    None => msg!("text", text = finding.date),
                };
                msg!(
                    "entry-tolerated",
                    level = level,
                    citation = citation,
                    title = title,
                    found = found,
                    note = note,
                    end = end
                )
            }
        };
        self.enter(Item::Annex, entry);
    }

    fn by_rule(&mut self, case: &Case, rule: &EntryRule, unit: Option<&Equipment>) {
        let known = |fact| case.history.knowledge.get_for(unit, fact, case.history.as_of);
        let concerns = rule.concerns.as_ref().map(|concerns| concerns.truth(&known));
        let is_called_for = concerns == Some(Truth::Yes);
        match concerns.unwrap_or(Truth::Yes).and(|| rule.when.truth(&known)) {
            Truth::No => return,
            _ if rule.equipment.is_some() && unit.is_none() => {
                return self.ask(rule.item, &rule.source, FactSet::of(Builtin::Equipment), is_called_for);
            }
            Truth::Unknown(facts) => return self.ask(rule.item, &rule.source, facts, is_called_for),
            Truth::Yes => {}
        }
        let locale = self.translator.locale;
        let value = match rule.value.map(|fact| (fact, case.history.knowledge.get(fact))) {
            None => String::new(),
            Some((fact, None)) => return self.ask(rule.item, &rule.source, FactSet::of(fact), true),
            Some((_, Some(Value::Number(number)))) => locale.number(number.as_f64()),
            Some((_, Some(Value::Date(date)))) => locale.date(date),
            Some((_, Some(Value::YesNo(yes)))) => locale.label(if yes { "yes" } else { "no" }),
            Some((fact, Some(Value::Choice(choice)))) => {
                case.history.edition.fact(fact).choices[choice].clone()
            }
        };
        let mut text = self.translator.text(&rule.text).replace("{value}", &value);
        let mut values = vec![("value", value)];
        if let Some(unit) = unit {
            let kind = self.translator.say(msg!("text", text = unit.kind));
            let installed =
                unit.installed.map(|date| format!(" ({})", locale.date(date))).unwrap_or_default();
            let name = format!("{kind}{}{installed}", quoted(unit.label.as_deref()));
            text = text.replace("{unit}", &name);
            values.push(("unit", name));
        }
        self.entries.push(Entry {
            item: rule.item,
            kind: rule.id.clone(),
            text,
            values: values.into_iter().collect(),
        });
    }

    fn remarks(&mut self, case: &Case) {
        let in_force = case.history.dossier.remarks.iter().filter(|remark| {
            remark.date.is_none_or(|date| date.first <= case.history.as_of)
                && remark.until.is_none_or(|until| until.0.first >= case.history.as_of)
        });
        let mut remarks: Vec<_> = in_force.collect();
        remarks.sort_by_key(|remark| (remark.date, &remark.remark));
        for remark in remarks {
            self.enter(Item::Annex, msg!("entry-remark", text = &remark.remark.0));
        }
    }

    fn renewals(&mut self, case: &Case) {
        for event in case
            .history
            .events
            .iter()
            .filter(|it| matches!(it.event, EventKind::Renewed | EventKind::Extended))
        {
            let authority = case.history.record_of(event).and_then(|record| record.authority.as_ref());
            let by = authority.map_or_else(|| msg!("nothing"), |name| msg!("entry-by", authority = &name.0));
            match (event.date.as_day(), event.until.and_then(|until| until.as_day())) {
                _ if matches!(event.origin, Origin::Assumed(_)) => {
                    self.miss(Item::Renewals, msg!("missing-last-renewal"))
                }
                _ if event.is_guess() => {
                    self.miss(Item::Renewals, msg!("missing-renewal-days", date = event.date))
                }
                (Some(date), Some(until)) if event.event == EventKind::Renewed => {
                    self.enter(Item::Renewals, msg!("entry-renewed", date = date, until = until, by = by));
                }
                (Some(date), Some(until)) => {
                    self.enter(Item::Renewals, msg!("entry-extended", date = date, until = until, by = by));
                }
                _ => self.miss(Item::Renewals, msg!("missing-renewal-days", date = event.date)),
            }
        }
        for gap in case.history.certificate.gaps.iter().filter(|gap| !gap.is_lapse) {
            let message =
                msg!("missing-renewals", from = gap.from, to = gap.to.unwrap_or(case.history.as_of));
            self.open.push(self.lack(Item::Renewals, message, FactSet::EMPTY));
        }
    }
}
