//! One vessel of `due` as JSON. Most of it is questions that every vessel shares, so each is encoded once.

use std::io::{self, Write};

use crate::assess::{Assessment, Question, questions};
use crate::documents::report::{Detail, QuestionReport, VesselReport};
use crate::rules::FactIndex;
use crate::translator::Translator;

const COUNT: &str = "\"settles\":";
const VESSEL: &str = "VESSEL";

/// A question's JSON, cut where vessels differ.
struct Encoded {
    before_count: String,
    after_count: String,
    /// None, if its command names no vessel.
    after_eni: Option<String>,
}

impl Encoded {
    fn new(fact: FactIndex, translator: Translator) -> Encoded {
        let question = Question { fact, general: false, settles: 0, touches: 0 };
        let json =
            serde_json::to_string(&QuestionReport::new(question, VESSEL, translator)).unwrap_or_default();
        // Inside a text, the quotes of the key would be escaped.
        let (head, tail) = json.split_once(&format!("{COUNT}0")).unwrap_or_default();
        let mut around_eni = tail.splitn(2, VESSEL).map(str::to_owned);
        Encoded {
            before_count: [head, COUNT].concat(),
            after_count: around_eni.next().unwrap_or_default(),
            after_eni: around_eni.next(),
        }
    }
}

pub(super) struct VesselJson<'a> {
    translator: Translator<'a>,
    /// For each of the edition's facts.
    questions: Vec<Encoded>,
}

impl<'a> VesselJson<'a> {
    pub fn new(translator: Translator<'a>) -> VesselJson<'a> {
        let facts = (0..translator.edition.facts.len()).map(FactIndex);
        VesselJson { translator, questions: facts.map(|fact| Encoded::new(fact, translator)).collect() }
    }

    /// Gives the same bytes as serialising a [`VesselReport`].
    pub fn encode(&self, assessment: &Assessment<'a>, detail: Detail) -> io::Result<Vec<u8>> {
        let (report, mut out) =
            (VesselReport::without_questions(assessment, self.translator, detail), Vec::with_capacity(8192));
        serde_json::to_writer(&mut out, &report)?;
        // The empty list of questions comes last.
        out.truncate(out.len() - "]}".len());
        for (index, question) in questions(assessment).iter().enumerate() {
            let encoded = &self.questions[question.fact.0];
            out.extend((index > 0).then_some(b','));
            out.write_all(encoded.before_count.as_bytes())?;
            serde_json::to_writer(&mut out, &question.settles)?;
            out.write_all(encoded.after_count.as_bytes())?;
            if let Some(rest) = &encoded.after_eni {
                out.write_all(report.eni.as_str().as_bytes())?;
                out.write_all(rest.as_bytes())?;
            }
        }
        out.write_all(b"]}")?;
        Ok(out)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::assess::{Options, assess};
    use crate::fleet::Language;
    use crate::message::Locale;
    use crate::testing::{EDITION, config, day, dossier, rows};

    proptest! {
        #![proptest_config(config(40))]

        #[test]
        fn it_is_the_report_byte_for_byte(rows in rows(), as_of in day(2015..2040)) {
            let (dossier, translator) = (dossier(&rows), Translator::new(&EDITION, Locale::plain(Language::French)));
            let assessment = assess(&EDITION, &dossier, Options::on(as_of));
            let report = VesselReport::new(&assessment, translator, Detail::Summary);
            let encoded = VesselJson::new(translator).encode(&assessment, Detail::Summary).unwrap();
            prop_assert_eq!(String::from_utf8(encoded).unwrap(), serde_json::to_string(&report).unwrap());
        }
    }
}
