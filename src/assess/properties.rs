//! What holds for every vessel.

use proptest::prelude::*;

use super::{Options, assess};
use crate::date::Date;
use crate::fleet::{Row, Sheet};
use crate::testing::{EDITION, answer, config, day, dossier, record, rows};

fn outstanding(rows: &[Row], as_of: Date) -> Vec<String> {
    let dossier = dossier(rows);
    assess(&EDITION, &dossier, Options::on(as_of))
        .verdicts()
        .filter(|(_, verdict)| verdict.status.is_outstanding())
        .map(|(it, _)| it.id.clone())
        .collect()
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn the_order_of_records_does_not_matter(
        (rows, shuffled) in rows().prop_flat_map(|rows| (Just(rows.clone()), Just(rows).prop_shuffle())),
        as_of in day(2015..2040),
    ) {
        prop_assert_eq!(answer(&rows, as_of), answer(&shuffled, as_of));
    }

    #[test]
    fn judging_by_shape_gives_what_explain_gives(rows in rows(), as_of in day(2015..2040)) {
        let dossier = dossier(&rows);
        let assessment = assess(&EDITION, &dossier, Options::on(as_of));
        for (requirement, verdict) in assessment.verdicts() {
            prop_assert_eq!(*verdict, super::judge(&assessment.case, requirement));
        }
    }

    #[test]
    fn later_records_do_not_change_an_earlier_answer(
        rows in rows(),
        later in prop::collection::vec(record(2030..2050), 1..8),
        as_of in day(2010..2030),
    ) {
        prop_assert_eq!(answer(&rows, as_of), answer(&[rows.clone(), later].concat(), as_of));
    }

    #[test]
    fn forgetting_equipment_or_size_takes_nothing_off_the_list(rows in rows(), as_of in day(2015..2040)) {
        let known = outstanding(&rows, as_of);
        let sizes = ["length_m", "beam_m", "waterline_length_m", "passengers", "berths"].map(|column| {
            let mut rows = rows.clone();
            rows[0].set(column, None);
            rows
        });
        let facts = rows.iter().filter(|row| row.sheet == Sheet::Facts).map(|fact| {
            rows.iter().filter(|row| row.get("fact") != fact.get("fact")).cloned().collect()
        });
        for fewer in facts.chain(sizes) {
            let still = outstanding(&fewer, as_of);
            prop_assert_eq!(known.iter().find(|id| !still.contains(id)), None);
        }
    }
}
