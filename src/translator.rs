//! An edition's texts and the program's messages, in one language.

use crate::fleet::Kind;
use crate::message::{Arg, Locale, Message};
use crate::rules::{CaveatIndex, ComponentIndex, Edition, FactIndex, Requirement, Summary};

#[derive(Clone, Copy)]
pub(crate) struct Translator<'a> {
    pub edition: &'a Edition,
    pub locale: Locale,
}

impl<'a> Translator<'a> {
    pub fn new(edition: &'a Edition, locale: Locale) -> Translator<'a> {
        Translator { edition, locale }
    }

    pub fn say(self, message: Message) -> String {
        self.locale.say(&self.translated(message))
    }

    fn translated(self, mut message: Message) -> Message {
        for (_, arg) in &mut message.args {
            match arg {
                Arg::Rule(text) => *text = self.text(text).to_owned(),
                Arg::Nested(inner) => *inner = self.translated(std::mem::replace(inner, msg!("nothing"))),
                _ => {}
            }
        }
        message
    }

    /// One of the edition's texts.
    pub fn text<'t>(self, english: &'t str) -> &'t str
    where
        'a: 't,
    {
        self.edition.translate(english, self.locale.language)
    }

    /// The citation where it stands alone, so that a whole chapter needs the word.
    pub fn reference(self, requirement: &Requirement) -> String {
        match requirement.is_chapter() {
            false => self.citation(requirement),
            true => self.say(msg!("chapter", number = self.citation(requirement))),
        }
    }

    /// The same, for a requirement that a record names by its id.
    pub fn reference_of(self, id: &str) -> String {
        let index = self.edition.requirement_index(id);
        index.map_or_else(|| id.to_owned(), |index| self.reference(&self.edition.requirements[index]))
    }

    /// A fact's stored value, in the reader's words.
    pub fn fact_value(self, id: &str, text: &str) -> String {
        let fact = self.edition.fact_index(id).map(|index| self.edition.fact(index));
        let words = fact.and_then(|fact| Some(fact.show(fact.parse(text)?)));
        words.map_or_else(|| text.to_owned(), |words| self.say(words))
    }

    /// Article and paragraph, as `8.02(4)`.
    pub fn citation(self, requirement: &Requirement) -> String {
        requirement.cite(requirement.paragraph.as_deref().map(|paragraph| self.text(paragraph)))
    }

    pub fn title(self, requirement: &'a Requirement) -> &'a str {
        self.text(&requirement.title)
    }

    pub fn summary(self, requirement: &Requirement) -> Summary<'a> {
        self.edition.summary(requirement, self.locale.language)
    }

    /// The same, for a requirement that a report names by its id.
    pub fn summary_of(self, id: &str) -> Summary<'a> {
        let index = self.edition.requirement_index(id);
        index.map(|index| self.summary(&self.edition.requirements[index])).unwrap_or_default()
    }

    pub fn component(self, component: ComponentIndex) -> &'a str {
        self.text(&self.edition.component(component).title)
    }

    /// The part of the ship that a requirement belongs to.
    pub fn part(self, requirement: &Requirement) -> &'a str {
        self.component(self.edition.part_of_ship(requirement.component))
    }

    /// The values that a column offers, each with its label. Empty, if it is free.
    pub fn choices(self, column: &str, kind: Kind) -> Vec<(&'a str, String)> {
        let edition = self.edition;
        let named = |id: &'a String, title: &String| (id.as_str(), self.text(title).to_owned());
        match kind {
            Kind::YesNo => ["yes", "no"].map(|name| (name, self.locale.label(name))).to_vec(),
            Kind::Choice(names) => {
                names.iter().map(|name| (*name, self.locale.choice(column, name))).collect()
            }
            Kind::Component => {
                let path = |index| {
                    let titles: Vec<_> =
                        edition.lineage(ComponentIndex(index)).map(|part| self.component(part)).collect();
                    titles.into_iter().rev().collect::<Vec<_>>().join(" › ")
                };
                edition
                    .components
                    .iter()
                    .enumerate()
                    .map(|(index, it)| (it.id.as_str(), path(index)))
                    .collect()
            }
            Kind::Requirement => edition
                .requirements
                .iter()
                .map(|it| (it.id.as_str(), format!("{} {}", self.reference(it), self.title(it))))
                .collect(),
            Kind::Inspection => edition.inspections.iter().map(|it| named(&it.id, &it.title)).collect(),
            Kind::Quantity => edition
                .checks()
                .quantities
                .iter()
                .map(|it| (it.id.as_str(), it.title.get(self.locale.language).to_owned()))
                .collect(),
            Kind::Fact => {
                let facts =
                    edition.facts.iter().enumerate().filter(|(index, _)| FactIndex(*index).is_recordable());
                facts.map(|(_, it)| named(&it.id, &it.question)).collect()
            }
            _ => Vec::new(),
        }
    }

    pub fn question(self, fact: FactIndex) -> &'a str {
        self.text(&self.edition.fact(fact).question)
    }

    pub fn caveat(self, caveat: CaveatIndex) -> &'a str {
        self.text(&self.edition.caveat(caveat).text)
    }
}
