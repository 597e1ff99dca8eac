//! Ten years of nightly runs, against dates counted back separately from the default ladders.

use super::smtp_reply::{self, Stage};
use super::transport::{Fault, Undelivered};
use super::*;
use crate::date::Date;
use crate::fleet::Language;
use crate::intake::{CellReader, Policy};
use crate::registry::{Letter, Registry, RunDay};
use crate::render::templates::Templates;
use crate::sheets::{Import, ImportOptions};
use crate::testing::EDITION;

const RECORDS: [&str; 4] = [
    "eni,name,type,keel_laid,zone_r,renewal_years,email\n\
     02300001,Renewed,motor-cargo,2015,no,7,renewed@example.org\n\
     02300002,Lapsed,motor-cargo,2015,no,,lapsed@example.org\n\
     02300003,Old,motor-cargo,2002,,7,\n",
    "eni,event,date,kind,valid_until\n\
     02300001,issued,2022-03-31,union,2029-03-31\n02300001,renewed,2029-03-28,union,2036-03-28\n\
     02300001,renewed,2036-01-10,union,2043-01-10\n02300002,issued,2026-08-31,union,2036-08-31\n\
     02300003,issued,2003-05-01,rhine,\n02300003,renewed,2024-06-01,rhine,2031-06-01\n\
     02300003,renewed,2031-06-01,rhine,2038-06-01\n",
    "eni,date,inspection\n02300002,2026-06-15,steering-gear\n02300002,2029-06-01,steering-gear\n",
    "eni,role,email,expiry_reminders\n02300003,owner,old@example.org,no\n",
];

const EXPECTED: [(&str, &str); 3] = [
    // Two expiry ladders, each cut short by its renewal.
    (
        "renewed",
        "2027-03-31 2028-03-31 2028-09-30 2028-12-31 2029-02-28 2029-03-24 2034-03-28 2035-03-28 2035-09-28 2035-12-28",
    ),
    // An inspection done in time, then missed; and a certificate that runs out.
    (
        "lapsed",
        "2029-04-16 2029-05-16 2032-04-02 2032-05-02 2032-05-25 2032-06-02 2034-08-31 2035-08-31 2036-02-29 \
         2036-05-31 2036-07-31 2036-08-24 2036-08-31 2036-09-30 2036-10-31 2036-11-30",
    ),
    // Retrofits at the renewals of 2031 and 2038.
    ("old", "2027-06-01 2029-06-01 2030-06-01 2034-06-01 2036-06-01"),
];

/// A code of 0 stands for no reply at all.
const FAULTS: [(Stage, u16, &str); 14] = [
    (Stage::Greeting, 0, ""),
    (Stage::Greeting, 421, "4.3.2 Service not available"),
    (Stage::Login, 535, "5.7.8 Bad credentials"),
    (Stage::Login, 550, "5.7.30 Basic authentication is not supported"),
    (Stage::Sender, 421, "4.4.2 Submission rate exceeded"),
    (Stage::Sender, 552, "5.3.4 Too large"),
    (Stage::Recipient, 450, "4.2.0 Greylisted"),
    (Stage::Recipient, 554, "5.7.1 Relay access denied"),
    (Stage::Recipient, 550, "Administrative prohibition"),
    (Stage::Data, 550, "5.4.5 Daily limit exceeded"),
    (Stage::Data, 0, ""),
    (Stage::Message, 554, "5.2.252 SendAsDenied"),
    (Stage::Message, 452, "4.3.1 Disk full"),
    (Stage::Message, 0, ""),
];

/// A server that fails most of the time, unless it is sound.
struct Server {
    is_sound: bool,
    random: fastrand::Rng,
    met: [usize; FAULTS.len()],
    inbox: Vec<Letter>,
}

impl Transport for Server {
    fn channel(&self) -> String {
        "memory".to_owned()
    }

    fn send(&mut self, letter: &Letter) -> Result<(), Undelivered> {
        if self.is_sound || self.random.u8(..10) == 0 {
            self.inbox.push(letter.clone());
            return Ok(());
        }
        let index = self.random.usize(..FAULTS.len());
        self.met[index] += 1;
        Err(match FAULTS[index] {
            (Stage::Greeting, 0, _) => Fault::Sender.defers(msg!("nothing")),
            (stage, 0, _) => {
                self.inbox.extend((stage == Stage::Message).then(|| letter.clone()));
                smtp_reply::broken_off(stage, msg!("nothing"))
            }
            (stage, code, text) => smtp_reply::refusal(stage, code, text),
        })
    }
}

/// The server is sound on every `period`th night.
fn ten_years(period: u8) -> Server {
    let (registry, options) = (Registry::in_memory().unwrap(), ImportOptions::default());
    let first: Date = "2026-12-20".parse().unwrap();
    let mut import = Import::new(CellReader { edition: &EDITION, today: first }, &options).unwrap();
    RECORDS.iter().for_each(|sheet| import.add_bytes("sheet", sheet.as_bytes()).unwrap());
    assert!(import.batch.submit_to(&registry, &EDITION, Policy::on(first)).unwrap().accepted);

    let postmaster = Postmaster::new(None, Templates::load(None).unwrap()).unwrap();
    let ladders = Ladders::default();
    let mut server = Server {
        is_sound: true,
        random: fastrand::Rng::with_seed(14),
        met: Default::default(),
        inbox: Vec::new(),
    };
    for (night, phase) in (0..3653).zip((0..period).cycle()) {
        let as_of = first.plus_days(night);
        let run = Run::new(&registry, &EDITION, &ladders, as_of, Language::English);
        server.is_sound = phase == 0;
        deliver(Run { day: RunDay { as_of, trial: false }, ..run }, &postmaster, &mut server).unwrap();
    }
    server
}

fn days_of(name: &str, letters: &[Letter]) -> Vec<Date> {
    letters
        .iter()
        .filter(|letter| letter.recipient == format!("{name}@example.org"))
        .map(|letter| letter.as_of)
        .collect()
}

#[test]
fn ten_years_of_nightly_runs_deliver_each_step_exactly_once() {
    let letters = ten_years(1).inbox;
    for (name, days) in EXPECTED {
        assert_eq!(
            days_of(name, &letters).iter().map(Date::to_string).collect::<Vec<_>>().join(" "),
            days,
            "{name}"
        );
    }
}

#[test]
fn ten_years_of_faults_lose_nothing_and_repeat_only_after_a_lost_final_reply() {
    let Server { mut inbox, met, .. } = ten_years(5);
    assert!(met.iter().all(|count| *count > 0), "{met:?}");
    let (received, mut seen) = (inbox.len(), std::collections::BTreeSet::new());
    inbox.retain(|letter| seen.insert(letter.mail.clone()));
    assert_eq!(received - inbox.len(), met[FAULTS.len() - 1]);
    for (name, days) in EXPECTED {
        let due: Vec<Date> = days.split(' ').map(|day| day.parse().unwrap()).collect();
        let sent = days_of(name, &inbox);
        assert_eq!(sent.len(), due.len(), "{name}");
        assert!(
            due.iter().zip(&sent).all(|(due, sent)| (*due..due.plus_days(5)).contains(sent)),
            "{name}: {sent:?}"
        );
    }
}
