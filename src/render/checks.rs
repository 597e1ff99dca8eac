//! The measured checks as text, and as the values of a page.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::plot::Drawing;
use super::text;
use crate::checks::CheckResult;
use crate::documents::checks::{CheckReport, ChecksReport};
use crate::documents::measuring::to_measure;
use crate::documents::report::Stamped;
use crate::history::History;
use crate::translator::Translator;

/// For `check.html`: the stamped report, with the drawings of each check.
pub(crate) fn calculation<'a>(history: &'a History<'a>, translator: Translator<'a>) -> Value {
    let report = ChecksReport::new(history, translator);
    let mut values = json!(Stamped::new(translator, history.as_of, &report));
    for (index, check) in report.checks.iter().enumerate() {
        values["checks"][index]["plots"] =
            check.plots.iter().map(|it| json!(Drawing::new(it, translator.locale))).collect();
    }
    values
}

/// For `measuring-sheet.html`.
pub(crate) fn blank_sheet<'a>(history: &'a History<'a>, translator: Translator<'a>) -> Value {
    let vessel = &history.dossier.vessel;
    let sheet = json!({ "eni": vessel.eni, "name": vessel.name, "parts": to_measure(history, translator) });
    json!(Stamped::new(translator, history.as_of, &sheet))
}

fn write_check(out: &mut dyn Write, check: &CheckReport, translator: Translator) -> io::Result<()> {
    let result = translator.say(msg!("text", text = check.result));
    text::paragraph(out, &format!("{}: {result} ({})", check.title, check.source))?;
    for it in check.criteria.iter().filter(|it| it.result != CheckResult::Incomplete) {
        text::hang(
            out,
            if it.result == CheckResult::NotMet { "  ! " } else { "  - " },
            &format!("{}: {}", it.title, it.summary),
        )?;
    }
    check
        .would_pass
        .iter()
        .try_for_each(|it| text::hang(out, "  > ", &format!("{}: {}", it.title, it.shown)))?;
    if !check.missing.is_empty() {
        let missing: Vec<_> = check.missing.iter().map(|it| format!("{} [{}]", it.title, it.id)).collect();
        text::hang(out, "  ? ", &translator.say(msg!("check-missing", inputs = missing.join("; "))))?;
    }
    check.notes.iter().try_for_each(|note| text::hang(out, "    ", note))
}

pub(crate) fn write_text(
    out: &mut dyn Write,
    report: &ChecksReport,
    translator: Translator,
) -> io::Result<()> {
    text::hang(
        out,
        "",
        &format!("{}: {} ({})", translator.say(msg!("check-title")), report.name, report.eni),
    )?;
    text::hang(out, "", &report.summary)?;
    let (started, waiting): (Vec<_>, Vec<_>) = report.checks.iter().partition(|it| it.started);
    started.into_iter().try_for_each(|check| write_check(out, check, translator))?;
    let by_part = waiting.chunk_by(|a, b| a.part == b.part);
    let by_part = by_part.map(|part| {
        format!("{}: {}", part[0].part_title, part.iter().map(|it| it.title).collect::<Vec<_>>().join("; "))
    });
    text::bullets(out, &translator.say(msg!("check-waiting")), by_part)?;
    text::bullets(out, &translator.say(msg!("check-cannot")), &report.cannot_be_checked)?;
    text::paragraph(out, &translator.say(msg!("check-notice")))
}
