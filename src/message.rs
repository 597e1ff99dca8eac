//! Sentences as data, put into a language only when shown. The wording is in `locales/`.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use include_dir::{Dir, include_dir};

use crate::date::{Date, Period};
use crate::fleet::{Decimal, Language};

static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/locales");

/// `msg!("id", name = value, ...)` builds a [`Message`].
macro_rules! msg {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::message::Message {
            id: $id,
            args: vec![$((stringify!($name), $crate::message::Arg::from($value))),*],
        }
    };
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Message {
    pub id: &'static str,
    pub args: Vec<(&'static str, Arg)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Arg {
    Text(String),
    Number(i64),
    Date(Period),
    Nested(Message),
    /// A text of the edition, which the edition translates.
    Rule(String),
    /// The id of a message without arguments, such as the name of a status.
    Label(String),
    Decimal(Decimal),
    /// A column or fact, and the name of one of its choices.
    Choice(String, String),
    /// What the terminal says, where ids are there to be typed, and what a page says instead.
    Either(Box<[Message; 2]>),
}

impl Message {
    /// The parts, with commas between them.
    pub fn list(parts: impl IntoIterator<Item = Message>) -> Message {
        parts.into_iter().reduce(|a, b| msg!("list", a = a, b = b)).unwrap_or(msg!("nothing"))
    }
}

impl Arg {
    pub fn choice(column: &str, name: &str) -> Arg {
        Arg::Choice(column.trim_start_matches("unit_").to_owned(), name.to_owned())
    }

    /// A column's label.
    pub fn column(name: &str) -> Arg {
        Arg::Label(format!("column-{name}"))
    }

    /// `typed` on the terminal, and `words` on a page.
    pub fn either(typed: impl Into<Arg>, words: impl Into<Arg>) -> Arg {
        Arg::Either(Box::new([msg!("text", text = typed.into()), msg!("text", text = words.into())]))
    }

    /// A column's name on the terminal, and its label on a page.
    pub fn header(name: &str) -> Arg {
        let id = format!("column-{name}");
        let has_label = bundle(Language::English).has_message(&id);
        Arg::either(name, Arg::Label(if has_label { id } else { "column-value".to_owned() }))
    }
}

macro_rules! into_arg {
    ($($source:ty => $make:expr),* $(,)?) => {
        $(impl From<$source> for Arg {
            fn from(value: $source) -> Arg {
                $make(value)
            }
        })*
    };
}

into_arg! {
    String => Arg::Text,
    &str => |text: &str| Arg::Text(text.to_owned()),
    &String => |text: &String| Arg::Text(text.clone()),
    &std::path::Path => |path: &std::path::Path| Arg::Text(path.display().to_string()),
    i32 => |number: i32| Arg::Number(number.into()),
    usize => |number| Arg::Number(i64::try_from(number).unwrap_or(i64::MAX)),
    Decimal => Arg::Decimal,
    Period => Arg::Date,
    Date => |day: Date| Arg::Date(day.into()),
    Message => Arg::Nested,
}

/// A language, and how dates are written in it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Locale {
    pub language: Language,
    local_dates: bool,
}

impl Locale {
    /// For the terminal and JSON: ISO 8601 dates, and advice that names commands.
    pub fn plain(language: Language) -> Locale {
        Locale { language, local_dates: false }
    }

    /// For pages and mail: dates as the language writes them.
    pub fn local(language: Language) -> Locale {
        Locale { language, local_dates: true }
    }

    pub fn english() -> Locale {
        Locale::plain(Language::English)
    }

    /// Advice that names a flag or a command is a message of its own, `ID-option`, which pages leave out.
    pub fn say(self, message: &Message) -> String {
        let format = |id| self.format(id, message.args.iter().map(|(name, arg)| (*name, arg)));
        let advice = (!self.local_dates).then(|| format!("{}-option", message.id));
        match advice.as_deref().filter(|id| bundle(self.language).has_message(id)) {
            Some(advice) => format!("{} {}", format(message.id), format(advice).trim_start()),
            None => format(message.id),
        }
    }

    /// A message without arguments.
    pub fn label(self, id: &str) -> String {
        self.format(id, [])
    }

    /// The label of one of a closed set of names, or the name if it needs none.
    pub fn choice(self, column: &str, name: &str) -> String {
        let ids = [format!("choice-{column}-{}", name.replace('.', "_")), format!("choice-{name}")];
        ids.iter()
            .find_map(|id| Some(self.label(id)).filter(|label| label != id))
            .unwrap_or_else(|| name.to_owned())
    }

    /// The message in this language, else in English, else its id.
    pub fn format<'a>(self, id: &str, args: impl IntoIterator<Item = (&'a str, &'a Arg)>) -> String {
        let mut values = FluentArgs::new();
        for (name, arg) in args {
            let value = match arg {
                Arg::Text(text) => FluentValue::from(text.as_str()),
                Arg::Rule(text) => FluentValue::from(self.with_own_dates(text)),
                Arg::Number(number) => FluentValue::from(*number),
                Arg::Date(period) => FluentValue::from(self.date(*period)),
                Arg::Nested(message) => FluentValue::from(self.say(message)),
                Arg::Label(id) => FluentValue::from(self.label(id)),
                Arg::Decimal(number) => FluentValue::from(self.number(number.as_f64())),
                Arg::Choice(column, name) => FluentValue::from(self.choice(column, name)),
                Arg::Either(both) => FluentValue::from(self.say(&both[usize::from(self.local_dates)])),
            };
            values.set(name, value);
        }
        let text = [self.language, Language::English].into_iter().find_map(|language| {
            let bundle = bundle(language);
            let pattern = bundle.get_message(id)?.value()?;
            Some(bundle.format_pattern(pattern, Some(&values), &mut Vec::new()).into_owned())
        });
        text.unwrap_or_else(|| id.to_owned())
    }

    /// A text of the edition, with each ISO date in it written as this locale writes dates.
    pub fn with_own_dates(self, text: &str) -> String {
        if !self.local_dates {
            return text.to_owned();
        }
        let is_of_a_date = |c: char| c.is_ascii_digit() || c == '-';
        let piece = |piece: &str| {
            let (digits, rest) = piece.split_at(piece.find(|c| !is_of_a_date(c)).unwrap_or(piece.len()));
            let day = Period::parse(digits).filter(|_| digits.len() == "2000-01-01".len());
            day.map_or_else(|| piece.to_owned(), |day| self.date(day) + rest)
        };
        text.split_inclusive(|c| !is_of_a_date(c)).map(piece).collect()
    }

    /// With the language's decimal mark, on pages and in mail.
    pub fn number(self, number: f64) -> String {
        let text = number.to_string();
        if self.local_dates { text.replace('.', &self.label("decimal-mark")) } else { text }
    }

    /// A sum, to hundredths. On pages it has the language's marks.
    pub fn amount(self, sum: Decimal) -> String {
        let text = if sum.is_whole() { sum.to_string() } else { format!("{:.2}", sum.as_f64()) };
        let (whole, fraction) = text.split_at(text.find('.').unwrap_or(text.len()));
        if !self.local_dates {
            return text;
        }
        let groups: Vec<_> = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
        groups.join(&self.label("thousands-mark")) + &fraction.replace('.', &self.label("decimal-mark"))
    }

    pub fn date(self, period: impl Into<Period>) -> String {
        let period = period.into();
        let day = period.first;
        let month = || Arg::Label(format!("month-{}", day.month()));
        if period.is_year() {
            period.to_string()
        } else if period.as_day().is_none() && !period.is_month() {
            self.say(&msg!("date-span", first = period.first, last = period.last))
        } else if !self.local_dates {
            period.to_string()
        } else if period.is_month() {
            self.say(&msg!("date-month", month = month(), year = day.year().to_string()))
        } else {
            self.say(&msg!(
                "date-day",
                d = day.day().to_string(),
                dd = format!("{:02}", day.day()),
                mm = format!("{:02}", day.month()),
                month = month(),
                year = day.year().to_string()
            ))
        }
    }
}

fn sources(language: Language) -> impl Iterator<Item = &'static str> {
    let files = LOCALES.get_dir(language.as_str()).into_iter().flat_map(Dir::files);
    files.filter_map(|file| file.contents_utf8())
}

fn bundle(language: Language) -> &'static FluentBundle<FluentResource> {
    static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; Language::ALL.len()] =
        [const { OnceLock::new() }; Language::ALL.len()];
    BUNDLES[language as usize].get_or_init(|| {
        let id: unic_langid::LanguageIdentifier = language.as_str().parse().unwrap_or_default();
        let mut bundle = FluentBundle::new_concurrent(vec![id]);
        bundle.set_use_isolating(false);
        for source in sources(language) {
            let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(kept, _)| kept);
            bundle.add_resource_overriding(resource);
        }
        bundle
    })
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;

    /// Each message's id, with the variables that it uses.
    fn catalogue(language: Language) -> BTreeMap<&'static str, BTreeSet<&'static str>> {
        let (mut messages, mut id) = (BTreeMap::<_, BTreeSet<_>>::new(), "");
        for source in sources(language) {
            assert!(FluentResource::try_new(source.to_owned()).is_ok(), "{language}: {source:.60}");
            for line in source.lines().filter(|line| !line.starts_with('#') && !line.is_empty()) {
                if !line.starts_with(' ') {
                    id = line.split(' ').next().unwrap();
                    assert!(!messages.contains_key(id), "{language} has {id} twice");
                }
                let names = line.split('$').skip(1).filter_map(|rest| rest.split([' ', '}']).next());
                messages.entry(id).or_default().extend(names);
            }
        }
        messages
    }

    #[test]
    fn every_message_is_translated_with_its_variables() {
        let english = catalogue(Language::English);
        for language in Language::ALL {
            let own = catalogue(*language);
            let ids =
                english.keys().chain(own.keys()).filter(|id| **id != "date-day" || !own.contains_key(*id));
            let differing: Vec<_> = ids.filter(|id| english.get(*id) != own.get(*id)).collect();
            assert!(differing.is_empty(), "{language}: {differing:?}");
        }
    }

    fn texts_under(folder: &std::path::Path) -> Vec<String> {
        let read = |entry: std::io::Result<std::fs::DirEntry>| match entry.unwrap().path() {
            path if path.is_dir() => texts_under(&path),
            path => vec![std::fs::read_to_string(path).unwrap()],
        };
        std::fs::read_dir(folder).unwrap().flat_map(read).collect()
    }

    #[test]
    fn every_message_that_is_named_exists() {
        let (english, root) =
            (catalogue(Language::English), std::path::Path::new(env!("CARGO_MANIFEST_DIR")));
        for (folder, call) in [("src", concat!("msg", "!(\"")), ("templates", "t(id=\"")] {
            for text in texts_under(&root.join(folder)) {
                let text: String = text.split_whitespace().collect();
                for id in text.split(call).skip(1).filter_map(|rest| rest.split('"').next()) {
                    let is_example = matches!(id, "id" | "message");
                    assert!(english.contains_key(id) || id.ends_with('-') || is_example, "{id}");
                }
            }
        }
        for column in crate::fleet::Sheet::ALL.iter().flat_map(|sheet| sheet.columns()) {
            assert!(english.contains_key(&*format!("column-{}", column.name)), "{}", column.name);
        }
    }

    #[test]
    fn each_language_writes_dates_its_own_way() {
        let day: Date = "1963-05-01".parse().unwrap();
        let written: Vec<_> =
            Language::ALL.iter().map(|language| Locale::local(*language).date(day)).collect();
        assert_eq!(written, ["1 May 1963", "01.05.1963", "1 mei 1963", "01/05/1963"]);
    }
}
