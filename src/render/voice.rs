//! An edition's texts and the program's messages, in one language.

use crate::message::{Locale, Message};
use crate::rules::{CaveatIndex, ComponentIndex, Edition, FactIndex, Requirement};

#[derive(Clone, Copy)]
pub(crate) struct Voice<'a> {
    pub edition: &'a Edition,
    pub locale: Locale,
}

impl<'a> Voice<'a> {
    pub fn new(edition: &'a Edition, locale: Locale) -> Voice<'a> {
        Voice { edition, locale }
    }

    pub fn say(self, message: Message) -> String {
        self.locale.say(&message)
    }

    pub fn title(self, requirement: &'a Requirement) -> &'a str {
        &requirement.title
    }

    pub fn component(self, component: ComponentIndex) -> &'a str {
        &self.edition.component(component).title
    }

    /// The part of the ship that a requirement belongs to.
    pub fn part(self, requirement: &Requirement) -> &'a str {
        self.component(self.edition.part_of_ship(requirement.component))
    }

    pub fn question(self, fact: FactIndex) -> &'a str {
        &self.edition.fact(fact).question
    }

    pub fn caveat(self, caveat: CaveatIndex) -> &'a str {
        &self.edition.caveat(caveat).text
    }
}
