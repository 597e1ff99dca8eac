//! Calendar events as iCalendar.

use std::io::{self, Write};

use icalendar::{Component, Property};

use crate::assess::{Options, assess};
use crate::date::Date;
use crate::documents::calendar::{CalendarEvent, events};
use crate::dossiers::{CalendarStamp, Dossiers};
use crate::error::Result;
use crate::translator::Translator;

/// One calendar for all of `vessels`.
pub(crate) fn write(
    out: &mut dyn Write,
    vessels: &impl Dossiers,
    stamp: CalendarStamp,
    translator: Translator,
    as_of: Date,
) -> Result<()> {
    let mut writer = CalendarWriter::start(out, stamp)?;
    vessels.map(
        |dossier| events(&assess(translator.edition, dossier, Options::on(as_of)), translator),
        |events| Ok(events.iter().try_for_each(|event| writer.add(event))?),
    )?;
    writer.finish()?;
    Ok(())
}

/// Writes one calendar, an event at a time.
pub(crate) struct CalendarWriter<W: Write> {
    out: W,
    stamp: CalendarStamp,
}

impl<W: Write> CalendarWriter<W> {
    pub fn start(mut out: W, stamp: CalendarStamp) -> io::Result<CalendarWriter<W>> {
        out.write_all(b"BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//keelwatch//EN\r\nMETHOD:PUBLISH\r\nX-WR-CALNAME:keelwatch\r\n")?;
        Ok(CalendarWriter { out, stamp })
    }

    pub fn add(&mut self, event: &CalendarEvent) -> io::Result<()> {
        let day = |key, day: Date| {
            Property::new(key, day.to_string().replace('-', "")).add_parameter("VALUE", "DATE").done()
        };
        let plain = |text: &str| text.replace(|c: char| c.is_control() && c != '\n', " ");
        let uid = match &self.stamp.namespace {
            Some(namespace) => format!("{namespace}-{}", event.uid),
            None => event.uid.clone(),
        };
        let text = icalendar::Event::new()
            .uid(&uid)
            .sequence(self.stamp.sequence)
            .append_property(day("DTSTART", event.day))
            .append_property(day("DTEND", event.day.plus_days(1)))
            .summary(&plain(&event.summary))
            .description(&plain(&event.description))
            .add_property("TRANSP", "TRANSPARENT")
            .try_into_string();
        self.out.write_all(text.map_err(io::Error::other)?.as_bytes())
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.out.write_all(b"END:VCALENDAR\r\n")?;
        Ok(self.out)
    }
}
