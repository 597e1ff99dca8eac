//! `keelwatch schedule`

use std::io::Write;

use super::Context;
use super::output::{Destination, Selection};
use crate::date::{Date, Period};
use crate::documents::schedule::ScheduleReport;
use crate::error::Result;
use crate::intake::{Batch, Place};
use crate::planning::{Schedule, ScheduleRequest};
use crate::render;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Propose days for the unbooked vessels, with this many inspections per week
    #[arg(long, value_name = "NUMBER", value_parser = clap::value_parser!(u16).range(1..))]
    capacity: Option<u16>,
    /// Book every proposed day
    #[arg(long, requires = "capacity")]
    book: bool,
    /// With --book: who does the inspections
    #[arg(long, value_name = "NAME", requires = "book")]
    surveyor: Option<String>,
    /// In place of the renewals: the vessels that this requirement hits, and when
    #[arg(long, value_name = "ID", conflicts_with = "capacity")]
    requirement: Option<String>,
    /// Only up to the end of this day, month or year
    #[arg(long, value_name = "DATE", value_parser = last_day)]
    until: Option<Date>,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    destination: Destination,
}

fn last_day(text: &str) -> std::result::Result<Date, &'static str> {
    Period::parse(text).map(|period| period.last).ok_or("write a day, month or year, such as 2027-06")
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let requirement = args.requirement.map(|id| context.edition.find_requirement(&id)).transpose();
    let requirement = requirement.map_err(|message| context.refusal(&message))?;
    let (registry, filter) = (context.registry()?, args.selection.filter());
    let (capacity, days_off) = (args.capacity.map(usize::from), &registry.days_off()?);
    let request = ScheduleRequest { requirement, capacity, days_off, until: args.until };
    let gather =
        || Schedule::gather(&registry.all_vessels(), &filter, request, &context.edition, context.as_of);
    if args.book {
        let (days, place) = (gather()?.proposals(), Place::named("keelwatch schedule --book"));
        let entered = (place, context.cell_reader(), context.as_of);
        context.save(&Batch::for_bookings(&registry, &days, args.surveyor.as_deref(), entered)?, false)?;
        note!("{}", context.translator().say(msg!("schedule-now-booked", count = days.len())));
    }
    let report = ScheduleReport::new(gather()?, args.destination.translator(context));
    args.destination.write(context, out, |out, output| render::schedule::write(out, &report, output))
}
