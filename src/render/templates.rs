//! The Tera templates, with the helpers that put them into a language.

use include_dir::{Dir, include_dir};
use serde::Serialize;
use tera::{Context, Kwargs, State, Tera, TeraResult};

use crate::date::Period;
use crate::error::{Error, Result};
use crate::fleet::{Language, Scalar};
use crate::message::{Arg, Locale};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

pub(crate) struct Templates(Tera);

impl Templates {
    pub fn built_in() -> Result<Templates> {
        let mut tera = Tera::default();
        tera.register_function("t", translate);
        tera.register_filter("date", date);
        tera.register_filter("wrap", wrap);
        let files = BUILT_IN.files().filter_map(|file| Some((file.path().to_str()?, file.contents_utf8()?)));
        tera.add_raw_templates(files).map_err(broken)?;
        Ok(Templates(tera))
    }

    /// Templates whose name ends in `.html` escape every value.
    pub fn render(&self, name: &str, language: Language, values: &impl Serialize) -> Result<String> {
        let mut context = Context::from_serialize(values).map_err(broken)?;
        context.insert("lang", &language);
        self.0.render(name, &context).map_err(broken)
    }
}

fn broken(error: tera::Error) -> Error {
    Error::new(format!("a template is broken. Correct it, or remove it to use the built-in one.\n{error}"))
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

/// `text | wrap(indent=2)`: plain text in lines that fit a terminal or a mail.
fn wrap(text: &str, arguments: Kwargs, _: &State) -> TeraResult<String> {
    let indent = arguments.get::<usize>("indent")?.unwrap_or(0).min(40);
    Ok(super::text::wrap(text, 74 - indent).join(&format!("\n{}", " ".repeat(indent))))
}
