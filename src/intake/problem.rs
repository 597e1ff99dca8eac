//! What is wrong with the input, and where.

use std::fmt::{self, Write};
use std::sync::Arc;

use crate::fleet::Eni;
use crate::message::{Arg, Locale, Message};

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

    /// The problem in a line of the terminal, with the option that mends it, if there is one.
    pub fn line(&self, locale: Locale) -> String {
        let source = &*self.place.source;
        let place = match (self.place.line, self.column) {
            (Some(line), Some(column)) => {
                locale.say(&msg!("place-cell", source = source, line = line, column = column))
            }
            (Some(line), None) => locale.say(&msg!("place-line", source = source, line = line)),
            (None, Some("eni") | None) => source.to_owned(),
            (None, Some(column)) => format!("{source}, --{}", column.replace('_', "-")),
        };
        // The advice may name the column.
        let mut message = self.message.clone();
        let column = self.column.unwrap_or_default();
        if message.args.iter().all(|(name, _)| *name != "column") {
            message.args.push(("column", Arg::from(column)));
        }
        let meaning =
            self.unknown_value().map(|it| msg!("problem-value-option", column = column, value = it));
        let sentences = [Some(message), meaning, self.can_force.then(|| msg!("problem-force"))];
        let sentences: Vec<_> = sentences.iter().flatten().map(|it| locale.say(it)).collect();
        format!("{place}: {}", sentences.join(" "))
    }

    /// The word in a sheet that is none of those that its column takes.
    pub fn unknown_value(&self) -> Option<&str> {
        const CAUSES: [&str; 6] = ["choice", "yes-no", "state", "component", "requirement", "fact"];
        let cause = self.message.id.strip_prefix("problem-").filter(|_| self.place.line.is_some())?;
        self.message.args.iter().find_map(|arg| match arg {
            ("value", Arg::Text(text)) if CAUSES.contains(&cause) => Some(text.as_str()),
            _ => None,
        })
    }

    /// Whether it warns that a renewal is about to be recorded over open shortcomings.
    pub fn is_open_shortcomings(&self) -> bool {
        self.message.id == "slip-open-shortcomings"
    }

    fn is_same_as(&self, other: &Problem) -> bool {
        (&self.place.source, self.column, &self.message)
            == (&other.place.source, other.column, &other.message)
    }
}

const MOST_LISTED: usize = 50;
/// Up to this many lines with the very same problem are listed one by one.
const FEW: usize = 5;

/// The first errors, and the number of the others. Each has all its lines if it is asked about only once.
pub(crate) fn first_errors(problems: &[Problem]) -> (Vec<Vec<&Problem>>, usize) {
    let mut repeated: Vec<Vec<&Problem>> = Vec::new();
    for problem in problems {
        match repeated.iter().position(|same| same[0].is_same_as(problem)) {
            Some(index) => repeated[index].push(problem),
            None if repeated.len() < MOST_LISTED => repeated.push(vec![problem]),
            None => {}
        }
    }
    let errors = repeated.into_iter().flat_map(|same| match same[0].unknown_value() {
        None if same.len() <= FEW => same.into_iter().map(|problem| vec![problem]).collect(),
        _ => vec![same],
    });
    let errors: Vec<_> = errors.take(MOST_LISTED).collect();
    let others = problems.len() - errors.iter().map(Vec::len).sum::<usize>();
    (errors, others)
}

/// Such as "The same in 7 rows: lines 4-9, 12."
pub(crate) fn repetition(same: &[&Problem]) -> Option<Message> {
    const MOST_RANGES: usize = 20;
    let lines: Vec<_> = same.iter().filter_map(|problem| problem.place.line).collect();
    let mut ranges = lines.chunk_by(|a, b| a + 1 == *b).map(|range| match range {
        [first, .., last] => format!("{first}-{last}"),
        _ => range[0].to_string(),
    });
    let mut listed: Vec<_> = ranges.by_ref().take(MOST_RANGES).collect();
    listed.extend(ranges.next().map(|_| "…".to_owned()));
    (same.len() > 1).then(|| msg!("problem-repeated", count = same.len(), lines = listed.join(", ")))
}

/// The first errors, grouped by cause. `unkept` counts the invalid rows beyond `problems`.
pub(crate) fn describe(problems: &[Problem], unkept: usize, locale: Locale) -> String {
    if problems.iter().all(|problem| problem.place.line.is_none()) {
        return problems.iter().map(|problem| problem.line(locale)).collect::<Vec<_>>().join("\n");
    }
    let cause = |it: &Problem| (it.message.id, it.column.filter(|_| it.message.id == "problem-empty"));
    let ((errors, others), mut causes, mut text) = (first_errors(problems), Vec::new(), String::new());
    for first in errors.iter().map(|same| same[0]) {
        if causes.contains(&cause(first)) {
            continue;
        }
        causes.push(cause(first));
        let column = Arg::from(first.column.unwrap_or_default());
        let heading = locale.format(&format!("{}-group", first.message.id), [("column", &column)]);
        let count = problems.iter().filter(|it| cause(it) == cause(first)).count();
        let _ = writeln!(text, "\n{}", locale.say(&msg!("problem-group", cause = heading, count = count)));
        for same in errors.iter().filter(|same| cause(same[0]) == cause(first)) {
            let _ = writeln!(text, "  {}", same[0].line(locale));
            for line in repetition(same).iter().flat_map(|it| crate::wrap::wrap(&locale.say(it), 76)) {
                let _ = writeln!(text, "    {line}");
            }
        }
    }
    if others + unkept > 0 {
        let _ = writeln!(text, "\n{}", locale.say(&msg!("problem-others", count = others + unkept)));
    }
    text.trim_end().to_owned()
}
