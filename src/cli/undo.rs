//! `keelwatch undo`

use std::io::Write;

use super::Context;
use crate::error::Result;
use crate::registry::SetId;
use crate::render::text;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The number of a change set, as `keelwatch changes --sets` shows it [default: the last that stands]
    #[arg(value_parser = |text: &str| SetId::parse(text).ok_or("it is not a number"))]
    change: Option<SetId>,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (registry, translator) = (context.registry()?, context.translator());
    let id = crate::intake::undo(&registry, &context.edition, args.change)?;
    let sets = registry.change_sets()?;
    if let Some(set) = sets.get(id) {
        text::hang(out, "", &translator.say(msg!("undo-done", what = sets.title(set))))?;
        text::hang(out, "", &translator.say(registry.extent(id)?))?;
    }
    Ok(writeln!(out, "{}", translator.say(msg!("undo-next", id = id)))?)
}
