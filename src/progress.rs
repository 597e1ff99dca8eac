//! A progress bar on standard error, for long jobs on a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// Shorter jobs are over before a bar could be read.
const WORTH_SHOWING: usize = 2000;

pub(crate) fn bar(label: &'static str, steps: usize) -> ProgressBar {
    match ProgressStyle::with_template("{msg:9} {bar:40} {pos}/{len}") {
        Ok(style) if steps >= WORTH_SHOWING => ProgressBar::new(steps as u64)
            .with_style(style)
            .with_message(label)
            .with_finish(ProgressFinish::AndClear),
        _ => ProgressBar::hidden(),
    }
}
