//! The Tera templates, with the helpers that put them into a language.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};
use serde::Serialize;
use tera::{Context, ErrorKind, Kwargs, State, Tera, TeraResult};

use crate::date::Period;
use crate::error::{Error, Result};
use crate::fleet::{Decimal, Language, Scalar};
use crate::message::{Arg, Locale};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

#[derive(Clone)]
pub(crate) struct Templates {
    tera: Tera,
    folder: Option<PathBuf>,
}

choice! {
    /// The forms that a document comes in.
    Document {
        Text = "text",
        Html = "html",
    }
}

impl Document {
    pub fn file(self, stem: &str) -> String {
        format!("{stem}.{}", if self == Document::Html { "html" } else { "txt" })
    }
}

impl Templates {
    /// The names and texts of the templates that users can override.
    pub fn originals() -> impl Iterator<Item = (&'static str, &'static str)> {
        BUILT_IN.files().filter_map(|file| Some((file.path().to_str()?, file.contents_utf8()?)))
    }

    /// The built-in templates, each replaced by the file of its name in `folder`.
    pub fn load(folder: Option<&Path>) -> Result<Templates> {
        let mut tera = Tera::default();
        tera.register_function("t", translate);
        tera.register_filter("date", date);
        tera.register_filter("wrap", wrap);
        tera.register_filter("moment", moment);
        tera.register_filter("query", |text: &str, _: Kwargs, _: &State| {
            url::form_urlencoded::byte_serialize(text.as_bytes()).collect::<String>()
        });
        tera.register_filter("amount", amount);
        let mut files: BTreeMap<_, _> =
            Templates::originals().map(|(name, text)| (name.to_owned(), text.to_owned())).collect();
        if let Some(folder) = folder {
            files.extend(overrides(folder)?);
        }
        tera.add_raw_templates(files).map_err(|error| broken(folder, &error))?;
        Ok(Templates { tera, folder: folder.map(Path::to_owned) })
    }

    /// Adds the web application's own pages, which cannot be replaced.
    pub fn with_web_pages(mut self) -> Result<Templates> {
        let pages = BUILT_IN
            .get_dir("web")
            .into_iter()
            .flat_map(Dir::files)
            .filter(|file| file.path().extension().is_some_and(|it| it == "html"));
        let named = pages.filter_map(|file| {
            Some((format!("web/{}", file.path().file_name()?.to_str()?), file.contents_utf8()?))
        });
        self.tera.add_raw_templates(named).map_err(|error| broken(self.folder.as_deref(), &error))?;
        Ok(self)
    }

    /// Templates whose name ends in `.html` escape every value.
    pub fn render(&self, name: &str, language: Language, values: &impl Serialize) -> Result<String> {
        let broken = |error| broken(self.folder.as_deref(), &error);
        let mut context = Context::from_serialize(values).map_err(broken)?;
        context.insert("lang", &language);
        self.tera.render(name, &context).map_err(broken)
    }
}

/// A file with a mistyped name would be ignored in silence, so it is refused.
fn overrides(folder: &Path) -> Result<Vec<(String, String)>> {
    let mut files = Vec::new();
    for path in crate::files::list(folder, &["html", "txt", "css", "tera"])? {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        if Templates::originals().any(|(known, _)| known == name) {
            files.push((name, crate::files::read_text(&path)?));
        } else {
            let known: Vec<_> = Templates::originals().map(|(name, _)| name).collect();
            return Err(Error::settings(format!(
                "{} replaces no template. Name it one of: {}.",
                path.display(),
                known.join(", ")
            )));
        }
    }
    Ok(files)
}

fn broken(folder: Option<&Path>, error: &tera::Error) -> Error {
    let place = match error.kind() {
        ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) => {
            let file = folder.unwrap_or(Path::new("")).join(report.filename());
            format!("{}, line {}", file.display(), report.span().start_line)
        }
        _ => folder.map_or("templates".to_owned(), |folder| folder.display().to_string()),
    };
    Error::settings(format!(
        "{place}: the template is broken. Correct it, or remove it to use the built-in one.\n{error}"
    ))
}

fn locale(state: &State) -> TeraResult<Locale> {
    let language = state.get::<String>("lang")?.and_then(|name| Language::parse(&name));
    Ok(Locale::local(language.unwrap_or(Language::English)))
}

/// `t(id="message", name=value)`: a message in the page's language.
fn translate(arguments: Kwargs, state: &State) -> TeraResult<String> {
    let values: Vec<_> = (arguments.iter())
        .map(|(name, value)| {
            (name.to_string(), value.as_i64().map_or_else(|| Arg::Text(value.to_string()), Arg::Number))
        })
        .collect();
    Ok(locale(state)?
        .format(arguments.must_get("id")?, values.iter().map(|(name, value)| (name.as_str(), value))))
}

/// `day | date`: an ISO date as the page's language writes it.
fn date(text: &str, _: Kwargs, state: &State) -> TeraResult<String> {
    let locale = locale(state)?;
    Ok(Period::parse(text).map_or_else(|| text.to_owned(), |period| locale.date(period)))
}

/// `at | moment`: a time from the registry, with its day as the language writes it.
fn moment(text: &str, arguments: Kwargs, state: &State) -> TeraResult<String> {
    let (day, time) = text.split_once('T').unwrap_or((text, ""));
    Ok(format!("{}, {} UTC", date(day, arguments, state)?, time.get(..5).unwrap_or(time)))
}

/// `sum | amount`: a number with the language's marks, or a dash for none.
fn amount(sum: &tera::Value, _: Kwargs, state: &State) -> TeraResult<String> {
    let locale = locale(state)?;
    Ok(sum.as_f64().and_then(Decimal::rounded).map_or_else(|| "–".to_owned(), |sum| locale.amount(sum)))
}

/// `text | wrap(indent=2)`: plain text in lines that fit a terminal or a mail.
fn wrap(text: &str, arguments: Kwargs, _: &State) -> TeraResult<String> {
    let indent = arguments.get::<usize>("indent")?.unwrap_or(0).min(40);
    Ok(crate::wrap::wrap(text, 74 - indent).join(&format!("\n{}", " ".repeat(indent))))
}
