//! `keelwatch explain`

use std::io::Write;

use super::{Context, TableOrJson};
use crate::assess::{Case, Options};
use crate::documents::explain::Explanation;
use crate::error::Result;
use crate::render::explain;

#[derive(clap::Args)]
pub(super) struct Args {
    vessel: String,
    /// An id such as 8.02-4, as `due` and `rules list` show them
    requirement: String,
    /// Take any lapse of the certificate to withdraw all relief
    #[arg(long)]
    strict_lapse: bool,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let dossier = context.vessel(&args.vessel)?;
    let requirement =
        context.edition.find_requirement(&args.requirement).map_err(|message| context.refusal(&message))?;
    let case = Case::new(
        &context.edition,
        &dossier,
        Options { as_of: context.as_of, strict_lapse: args.strict_lapse },
    );
    let explanation = Explanation::new(&case, requirement, context.translator());
    match args.format {
        TableOrJson::Table => Ok(explain::write(out, &explanation, &case, context.translator())?),
        TableOrJson::Json => super::write_json(out, &context.stamped(explanation)),
    }
}
