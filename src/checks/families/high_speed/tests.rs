//! A worked example, and each limit from both sides.

use proptest::prelude::*;

use super::CHECKS;
use crate::checks::families::cargo::tests::assert_limits;
use crate::checks::measured::CheckResult::Met;
use crate::checks::measured::trial::Trial;

const SECTORS: &str = "high-speed-blind-sectors";

fn example() -> Trial {
    Trial::new("day-trip", "high_speed=yes length_m=30 passengers=80").with_all(
        "freeboard_m=0.6 high_speed_seats=80 high_speed_blind_zone_m=25 high_speed_clear_sector_deg=12
         high_speed_blind_sector_deg/A=4 high_speed_blind_sector_deg/B=4 high_speed_blind_sector_deg/C=5",
    )
}

#[test]
fn one_wide_sector_fails_though_the_sum_passes() {
    for (id, _) in CHECKS {
        assert_eq!(example().check(id).result, Met, "{id}");
    }
    assert_eq!(example().check(SECTORS).value("sum"), "13.000");
    let wider = example().with("high_speed_blind_sector_deg/C", 6).check(SECTORS);
    assert_eq!(wider.value("sum"), "14.000");
    assert_eq!(wider.failed, ["sector/C"]);
}

#[test]
fn each_limit_holds_from_both_sides() {
    assert_limits(
        &example(),
        &[
            ("high-speed-seats", "high_speed_seats", 80.0, 79.0),
            ("high-speed-freeboard", "freeboard_m", 0.5, 0.499),
            ("high-speed-blind-zone", "high_speed_blind_zone_m", 30.0, 30.001),
            (SECTORS, "high_speed_blind_sector_deg/A", 5.0, 5.001),
            (SECTORS, "high_speed_clear_sector_deg", 10.0, 9.999),
        ],
    );
    let five = example().with("high_speed_blind_sector_deg/D", 4);
    assert_limits(&five, &[(SECTORS, "high_speed_blind_sector_deg/E", 3.0, 3.001)]);
}

#[test]
fn too_few_seats_give_the_most_passengers() {
    assert_eq!(example().with("high_speed_seats", 72).check("high-speed-seats").value("most"), "72.000");
}

proptest! {
    #![proptest_config(crate::testing::config(32))]

    #[test]
    fn a_higher_freeboard_never_fails_where_a_lower_one_passes(freeboard in 30..70, more in 0..40) {
        let result = |cm: i32| example().with("freeboard_m", f64::from(cm) / 100.0).check("high-speed-freeboard").result;
        prop_assert!(result(freeboard + more) >= result(freeboard));
    }
}
