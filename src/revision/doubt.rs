//! Why a row needs a person.

use crate::message::Message;

choice! {
    Doubt {
        Wording = "wording",
        TwoDeadlines = "two-deadlines",
        Footnote = "footnote",
        /// The row is plain, and today's reading is not.
        Condition = "condition",
        InForce = "in-force",
        ImpossibleDate = "impossible-date",
        Title = "title",
        Count = "count",
        Extent = "extent",
        Renumbered = "renumbered",
        UnknownNumber = "unknown-number",
        /// Today's provision has no row of its own, but a wider one may take it in.
        Covered = "covered",
        /// Today's provision stands in running text, which is not read.
        Prose = "prose",
    }
}

impl Doubt {
    pub fn message(self) -> Message {
        match self {
            Doubt::Wording => msg!("doubt-wording"),
            Doubt::TwoDeadlines => msg!("doubt-two-deadlines"),
            Doubt::Footnote => msg!("doubt-footnote"),
            Doubt::Condition => msg!("doubt-condition"),
            Doubt::InForce => msg!("doubt-in-force"),
            Doubt::ImpossibleDate => msg!("doubt-impossible-date"),
            Doubt::Title => msg!("doubt-title"),
            Doubt::Count => msg!("doubt-count"),
            Doubt::Extent => msg!("doubt-extent"),
            Doubt::Renumbered => msg!("doubt-renumbered"),
            Doubt::UnknownNumber => msg!("doubt-unknown-number"),
            Doubt::Covered => msg!("doubt-covered"),
            Doubt::Prose => msg!("doubt-prose"),
        }
    }
}
