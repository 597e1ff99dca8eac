//! Invented tables, from the file to the edition.

use proptest::prelude::*;

use super::citation::Citation;
use super::doubt::Doubt;
use super::phrases::TableLanguage;
use super::terms::terms_of;
use super::*;
use crate::date::Date;
use crate::rules::{Edition, Editions, Provision, ProvisionKind};

const LUBRICATING_OIL: &str = "| 8.06 | | Lubricating oil tanks, pipes and accessories |";
const PLAIN: &str = "NRC, at the latest on renewal of the certificate after";

fn day(text: &str) -> Date {
    text.parse().unwrap()
}

struct Trial {
    base: Edition,
    draft: Draft,
}

impl Trial {
    fn on(base: Edition, name: &str, from: &str, text: &str) -> Trial {
        let mut draft = Draft::new(name, day(from)).unwrap();
        draft.read("tables.md", text.as_bytes(), None, Numbering::EsTrin, &base).unwrap();
        Trial { base, draft }
    }

    fn new(rows: &str) -> Trial {
        Trial::on(Edition::built_in().unwrap(), "2025/1", "2026-01-01", &format!("Article 32.02\n\n{rows}\n"))
    }

    fn rows(&self) -> Vec<Reviewed> {
        self.draft.review(&self.base).into_iter().filter(|it| it.row.is_some()).collect()
    }

    fn outcomes(&self) -> Vec<(Outcome, Option<Doubt>)> {
        self.rows().iter().map(|it| (it.outcome, it.doubt)).collect()
    }

    fn settle(&mut self, key: &str, decision: Decision) -> usize {
        self.draft.settle(key, decision, &self.base).unwrap()
    }

    fn edition(&self) -> Edition {
        let text = self.draft.edition_file(&self.base).unwrap();
        Editions::load(None).unwrap().with("edition.toml", &text).unwrap().named(&self.draft.name).unwrap()
    }
}

fn provision<'e>(edition: &'e Edition, id: &str) -> &'e Provision {
    ProvisionKey { requirement: id.to_owned(), number: 1 }.find(edition, "32.02").unwrap().1
}

fn has_caveat(edition: &Edition, id: &str, caveat: &str) -> bool {
    let own = &edition.find_requirement(id).unwrap().caveats;
    own.iter().chain(&provision(edition, id).caveats).any(|it| edition.caveat(*it).id == caveat)
}

fn nrc_after(text: &str) -> Terms {
    Terms { kind: ProvisionKind::Nrc, end: End::RenewalAfter(day(text)), in_force: None }
}

#[test]
fn every_language_spells_the_same_deadline() {
    let spellings = [
        (
            TableLanguage::English,
            "NRC, at the latest on renewal of the inland navigation vessel certificate after 1.2.2035",
        ),
        (TableLanguage::English, "N.R.C., no later than on issue or renewal after February 1, 2035"),
        (TableLanguage::English, "NRC at the latest upon renewal after 2035-02-01"),
        (
            TableLanguage::German,
            "N.E.U., spätestens bei Erneue- rung des Binnenschiffszeugnisses nach dem 1. Februar 2035",
        ),
        (TableLanguage::Dutch, "NVO, uiterlijk bij verlenging van het binnenschipcertificaat na 01-02-2035."),
        (
            TableLanguage::French,
            "N.R.T., au plus tard au renouvellement du certificat de l’Union après le 1er février 2035",
        ),
        (TableLanguage::Russian, "НЗП: самое позднее на момент возобновления после 1 февраля 2035 года"),
    ];
    for (language, text) in spellings {
        assert_eq!(
            Terms::plain(&terms_of(text, language.phrases()), None),
            Some(nrc_after("2035-02-01")),
            "{text}"
        );
    }
    for text in
        [PLAIN, "NRC, at the latest on renewal 1.1.2035", "NRC if L > 55 m", "NRC, renewal after 1.1.35", ""]
    {
        assert_eq!(Terms::plain(&terms_of(text, TableLanguage::English.phrases()), None), None, "{text}");
    }
}

#[test]
fn every_language_spells_the_same_number() {
    let expected = Citation {
        articles: vec!["19.06".to_owned()],
        paragraphs: ["3", "4", "5"].map(str::to_owned).to_vec(),
        letters: ['c'].into(),
        parts: [2].into(),
    };
    let spellings = [
        (TableLanguage::English, "19.06 (3) to (5)(c), 2nd sentence"),
        (TableLanguage::German, "19.06 Nr. 3 bis Nr. 5 Buchstabe c Satz 2"),
        (TableLanguage::Dutch, "19.06, lid 3 t/m 5, onder c, tweede zin"),
        (TableLanguage::French, "19.06 ch. 3 à 5, lettre c), 2ème phrase"),
        (TableLanguage::Russian, "19.06 (3)–(5) с), 2-е предложение"),
    ];
    for (language, text) in spellings {
        assert_eq!(Citation::parse(text, language.phrases()).as_ref(), Some(&expected), "{text}");
    }
}

#[test]
fn a_plain_change_is_applied_in_each_language() {
    let tables = [
        format!("Article 32.02\n\n{LUBRICATING_OIL} {PLAIN} | 1.1.2040 |"),
        "Artikel 32.02\n\n| 8.06 | Schmieröltanks, -leitungen und Zubehör | N.E.U., spätestens bei Erneuerung nach dem 1.1.2040 |".to_owned(),
        "Artikel 32.02\n\n| 8.06 | Smeerolietanks en leidingen | N.V.O., uiterlijk bij verlenging na 1.1.2040 |".to_owned(),
        "Article 32.02\n\n| 8.06 | Citernes à huile de graissage | N.R.T., au plus tard au renouvellement après le 1.1.2040 |".to_owned(),
    ];
    for text in tables {
        let trial = Trial::on(Edition::built_in().unwrap(), "2025/1", "2026-01-01", &text);
        assert_eq!(trial.outcomes(), [(Outcome::Changed, None)], "{text}");
        assert_eq!(Terms::of(provision(&trial.edition(), "8.06")), Some(nrc_after("2040-01-01")));
    }
}

#[test]
fn a_doubtful_row_keeps_the_old_reading_with_a_caveat() {
    let doubtful = [
        (format!("{LUBRICATING_OIL} For tankers: {PLAIN} 1.1.2040 |"), Doubt::Wording),
        (format!("{LUBRICATING_OIL} {PLAIN} 1.1.2040. {PLAIN} 1.1.2041 |"), Doubt::TwoDeadlines),
        (format!("{LUBRICATING_OIL} {PLAIN} 1.1.2040 ¹⁸ |"), Doubt::Footnote),
        (format!("{LUBRICATING_OIL} {PLAIN} 1.1.1990 |"), Doubt::ImpossibleDate),
        (
            format!("{LUBRICATING_OIL} {PLAIN} 1.1.2040 |\n| | | | This does not apply to barges |"),
            Doubt::Wording,
        ),
        (format!("| 8.06 | | Exhaust silencers | {PLAIN} 1.1.2040 |"), Doubt::Title),
        (format!("| 8.06 | (2) | Lubricating oil tanks | {PLAIN} 1.1.2040 |"), Doubt::Extent),
        (format!("| 8.16 | | Lubricating oil tanks | {PLAIN} 1.1.2040 |"), Doubt::Renumbered),
    ];
    for (rows, doubt) in doubtful {
        let trial = Trial::new(&rows);
        assert_eq!(trial.outcomes(), [(Outcome::NeedsPerson, Some(doubt))], "{rows}");
        let edition = trial.edition();
        assert_eq!(Terms::of(provision(&edition, "8.06")), Some(nrc_after("2045-01-01")));
        assert!(has_caveat(&edition, "8.06", "row-not-settled"));
        assert_eq!(edition.notice(day("2026-01-01")).id, "edition-unread-tables");
        assert!(edition.open_rows > 200);
    }
}

#[test]
fn rows_of_one_number_match_in_order_only_if_the_counts_agree() {
    let two = format!(
        "| 8.05 | (3) | No fuel tanks ahead of the collision bulkhead | {PLAIN} 1.1.2010 |\n\
         | | | No fuel tanks behind the aft-peak bulkhead | {PLAIN} 1.1.2040 |"
    );
    assert_eq!(Trial::new(&two).outcomes(), [(Outcome::Same, None), (Outcome::Changed, None)]);
    let one = Trial::new(&format!("| 8.05 | (3) | No fuel tanks | {PLAIN} 1.1.2010 |"));
    assert_eq!(one.outcomes(), [(Outcome::NeedsPerson, Some(Doubt::Count))]);
    let three = Trial::new(&format!("{two}\n| | | Day tanks | NRC |"));
    assert_eq!(three.outcomes(), [(Outcome::NeedsPerson, Some(Doubt::Count)); 3]);
    let clear = Trial::new(two.lines().next().unwrap());
    assert_eq!(clear.rows()[0].today[0].requirement, "8.05-3-forward");
}

#[test]
fn a_row_that_is_gone_ends_the_relief_only_once_confirmed() {
    let mut trial = Trial::new(&format!("{LUBRICATING_OIL} {PLAIN} 1.1.2045 |"));
    assert_eq!(provision(&trial.edition(), "8.07").kind, ProvisionKind::Nrc);
    trial.settle("32.02-8.07-1", Decision::End);
    assert_eq!(provision(&trial.edition(), "8.07").kind, ProvisionKind::Withdrawn);
    trial.draft.reopen("32.02-8.07-1");
    assert!(has_caveat(&trial.edition(), "8.07", "row-not-settled"));
}

#[test]
fn a_settled_wording_is_not_asked_again() {
    let rows = format!(
        "{LUBRICATING_OIL} NRC, at the next survey after 1.1.2040 |\n\
         | 8.07 | | Tanks for oil in power transmission systems | NRC, at the next survey after 1.1.2040 |"
    );
    let mut trial = Trial::new(&rows);
    let provision_key = trial.rows()[0].today[0].clone();
    let change = Change { provision: provision_key, terms: nrc_after("2040-01-01"), keeps_condition: true };
    assert_eq!(trial.settle("32.02-1", Decision::Set(vec![change])), 2);
    assert_eq!(Terms::of(provision(&trial.edition(), "8.07")), Some(nrc_after("2040-01-01")));

    let next = Trial::on(trial.edition(), "2027/1", "2028-01-01", &format!("Article 32.02\n\n{rows}"));
    assert_eq!(next.outcomes(), [(Outcome::Same, None); 2]);
}

#[test]
fn a_condition_survives_a_new_date_and_a_settled_caveat_goes() {
    let mut trial =
        Trial::new(&format!("| 7.03 | (7) | Switching off alarms | {PLAIN} 1.1.2030 unless radar |"));
    let provision_key = trial.rows()[0].today[0].clone();
    let change = Change { provision: provision_key, terms: nrc_after("2030-01-01"), keeps_condition: true };
    trial.settle("32.02-1", Decision::Set(vec![change]));
    let edition = trial.edition();
    assert_eq!(provision(&edition, "7.03-7").relief, provision(&trial.base, "7.03-7").relief);
    assert!(!provision(&edition, "7.03-7").relief.is_always());

    let trial =
        Trial::new(&format!("| 19.12 | (8)(d) | Installation of the fire pumps | {PLAIN} 1.1.2035 |"));
    assert!(has_caveat(&trial.base, "19.12-8d", "doubt-earlier-2010"));
    assert!(!has_caveat(&trial.edition(), "19.12-8d", "doubt-earlier-2010"));
}

#[test]
fn a_new_requirement_concerns_the_vessels_of_its_chapter() {
    let mut trial = Trial::new(&format!("| 19.08 | (10) | Defibrillator \"AED\" | {PLAIN} 1.1.2030 |"));
    assert_eq!(trial.outcomes(), [(Outcome::New, None)]);
    let add = |terms| Decision::Add { component: "hull".to_owned(), terms };
    assert!(trial.draft.settle("32.02-1", add(nrc_after("1990-01-01")), &trial.base).is_err());
    trial.settle("32.02-1", add(nrc_after("2030-01-01")));
    let edition = trial.edition();
    let [new, known] = ["19.08-10", "19.08-6"].map(|id| edition.find_requirement(id).unwrap());
    assert_eq!((new.citation().as_str(), new.title.as_str()), ("19.08(10)", "Defibrillator \"AED\""));
    assert!(new.concerns == known.concerns && !new.concerns.is_always());
}

#[test]
fn tables_are_told_apart_by_their_headings() {
    let text = format!(
        "Article 32.02 applies to older craft\n\n| 8.07 | | Stray | NRC |\n\n\
         Article 32.05 Other craft\n\n| Article and paragraph | | Content | Deadline | | Entry into force |\n\
         {LUBRICATING_OIL} {PLAIN} | 1.1.2045 | 1.4.2007 |\n\nAnnex 1\n\n| 8.07 | | Stray | NRC |"
    );
    let trial = Trial::on(Edition::built_in().unwrap(), "2025/1", "2026-01-01", &text);
    assert_eq!((trial.rows()[0].table.as_str(), trial.outcomes()), ("32.05", vec![(Outcome::Same, None)]));
    assert_eq!(trial.edition().unread_tables, ["32.02", "32.03", "33.02", "33.03"]);
}

#[test]
fn no_cells_make_it_panic_or_write_an_edition_that_fails() {
    let base = Edition::built_in().unwrap();
    let pieces = "(8\\.06|19\\.11|\\(|\\)|[0-9]{1,3}|-|\\.|[a-cé§²]|NRC|renewal|after|1\\.1\\.20[0-9]{2}|Chapter|to|\\|| | \\| )";

    proptest!(crate::testing::config(24), |(rows in prop::collection::vec(prop::collection::vec(pieces, 0..12), 1..12))| {
        let rows: String = rows.iter().map(|row| format!("| {} | NRC |\n", row.concat())).collect();
        let mut draft = Draft::new("2025/1", day("2026-01-01")).unwrap();
        if draft.read("tables.md", rows.as_bytes(), Some("32.03"), Numbering::EsTrin, &base).is_ok() {
            let editions = Editions::load(None).unwrap().with("edition.toml", &draft.edition_file(&base).unwrap());
            prop_assert!(editions.unwrap().named("2025/1").is_ok());
        }
    });
}
