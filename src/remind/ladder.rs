//! When reminders go out: steps that count down to a day.

use serde::Deserialize;

use crate::date::Date;

/// A length of time, written as `"6 months"` or `"7 days"`.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) enum Lead {
    Months(u16),
    Days(u16),
}

impl TryFrom<String> for Lead {
    type Error = String;

    fn try_from(text: String) -> Result<Lead, String> {
        let trimmed = text.trim();
        let (number, unit) = trimmed.split_at(trimmed.find(|c: char| !c.is_ascii_digit()).unwrap_or(0));
        match (number.parse(), unit.trim()) {
            (Ok(count @ ..=600), "month" | "months") => Ok(Lead::Months(count)),
            (Ok(count @ ..=20_000), "day" | "days") => Ok(Lead::Days(count)),
            _ => Err(format!("\"{text}\" is not a time such as \"6 months\" or \"7 days\"")),
        }
    }
}

impl Lead {
    fn shift(self, day: Date, times: i32) -> Date {
        match self {
            Lead::Months(months) => day.plus_months(i32::from(months) * times),
            Lead::Days(days) => day.plus_days(i32::from(days) * times),
        }
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Ladders {
    expiry: Vec<Lead>,
    /// Between reminders once the certificate has expired. Zero turns them off.
    while_expired: Lead,
    /// How many of the last expiry steps go out although an inspection is booked.
    kept_when_booked: usize,
    retrofits: Vec<Lead>,
    pub(super) overdue_retrofits: bool,
    inspections: Vec<Lead>,
    overdue_inspections: bool,
}

impl Default for Ladders {
    fn default() -> Ladders {
        use Lead::{Days, Months};
        Ladders {
            expiry: vec![Months(24), Months(12), Months(6), Months(3), Months(1), Days(7), Days(0)],
            while_expired: Months(1),
            kept_when_booked: 2,
            retrofits: vec![Months(48), Months(24), Months(12)],
            overdue_retrofits: true,
            inspections: vec![Days(60), Days(30), Days(7)],
            overdue_inspections: true,
        }
    }
}

fn steps(leads: &[Lead], day: Date) -> impl Iterator<Item = Date> + Clone {
    leads.iter().map(move |lead| lead.shift(day, -1))
}

/// Each method gives the day on which the step now in force began, if one has.
impl Ladders {
    pub(super) fn expiry(&self, expiry: Date, booked: bool, as_of: Date) -> Option<Date> {
        let repeats = (1..).map(|times| self.while_expired.shift(expiry, times));
        let repeats = repeats.take_while(|step| (expiry.plus_days(1)..=as_of).contains(step));
        let ladder = steps(&self.expiry, expiry);
        let step = ladder.clone().filter(|step| *step <= as_of).chain(repeats).max()?;
        let is_kept = as_of > expiry || ladder.filter(|later| *later > step).count() < self.kept_when_booked;
        (!booked || is_kept).then_some(step)
    }

    pub(super) fn retrofit(&self, due_on: Date, as_of: Date) -> Option<Date> {
        steps(&self.retrofits, due_on).filter(|step| *step <= as_of).max()
    }

    pub(super) fn inspection(&self, last_day: Date, as_of: Date) -> Option<Date> {
        let overdue = self.overdue_inspections.then(|| last_day.plus_days(1));
        steps(&self.inspections, last_day).chain(overdue).filter(|step| *step <= as_of).max()
    }
}
