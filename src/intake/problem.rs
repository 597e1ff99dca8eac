//! What is wrong with the input, and where.

use std::fmt::{self, Write};
use std::sync::Arc;

use crate::fleet::Eni;
use crate::message::{Locale, Message};

/// A line of a file or sheet, or a command.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub source: Arc<str>,
    pub line: Option<usize>,
}

impl Place {
    pub fn named(source: &str) -> Place {
        Place { source: source.into(), line: None }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}, line {line}", self.source),
            None => f.write_str(&self.source),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub place: Place,
    pub column: Option<&'static str>,
    pub message: Message,
    /// The vessel whose own row this refuses, if so.
    pub vessel: Option<Eni>,
    /// It only breaks a legal limit.
    pub can_force: bool,
}

impl Problem {
    pub fn new(place: &Place, column: Option<&'static str>, message: Message) -> Problem {
        Problem { place: place.clone(), column, message, vessel: None, can_force: false }
    }

    pub fn line(&self, locale: Locale) -> String {
        let column = match (self.column, self.place.line) {
            (Some(column), Some(_)) => format!(", column {column}"),
            (Some("eni") | None, _) => String::new(),
            (Some(column), None) => format!(", --{}", column.replace('_', "-")),
        };
        let force =
            if self.can_force { format!(" {}", locale.say(&msg!("problem-force"))) } else { String::new() };
        format!("{}{column}: {}{force}", self.place, locale.say(&self.message))
    }
}

/// Every problem, grouped by cause. Many lines with the very same problem are listed as ranges.
pub(crate) fn describe(problems: &[Problem], locale: Locale) -> String {
    if problems.iter().all(|problem| problem.place.line.is_none()) {
        return problems.iter().map(|problem| problem.line(locale)).collect::<Vec<_>>().join("\n");
    }
    let mut groups: Vec<Vec<&Problem>> = Vec::new();
    for problem in problems {
        let cause = |problem: &Problem| {
            (problem.message.id, problem.column.filter(|_| problem.message.id == "problem-empty"))
        };
        match groups.iter_mut().find(|group| cause(group[0]) == cause(problem)) {
            Some(group) => group.push(problem),
            None => groups.push(vec![problem]),
        }
    }
    let mut text = String::new();
    for group in groups {
        let column = crate::message::Arg::from(group[0].column.unwrap_or_default());
        let cause = locale.format(&format!("{}-group", group[0].message.id), [("column", &column)]);
        let _ =
            writeln!(text, "\n{}", locale.say(&msg!("problem-group", cause = cause, count = group.len())));
        for run in group.chunk_by(|a, b| {
            (&a.place.source, a.column, &a.message) == (&b.place.source, b.column, &b.message)
        }) {
            if run.len() <= 5 {
                run.iter().for_each(|problem| text.push_str(&format!("  {}\n", problem.line(locale))));
                continue;
            }
            let lines: Vec<_> = run.iter().filter_map(|problem| problem.place.line).collect();
            let ranges = lines.chunk_by(|a, b| a + 1 == *b).map(|range| match range {
                [first, .., last] => format!("{first}-{last}"),
                _ => range[0].to_string(),
            });
            let all = format!("The same on lines {}.", ranges.collect::<Vec<_>>().join(", "));
            let _ = writeln!(
                text,
                "  {}\n{}",
                run[0].line(locale),
                textwrap::indent(&crate::wrap::wrap(&all, 76).join("\n"), "    ")
            );
        }
    }
    text.trim_end().to_owned()
}
