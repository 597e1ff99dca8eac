//! The worked example of a passenger vessel's freeboard, and each limit on both sides.

use proptest::prelude::*;

use crate::checks::families::damage_stability::tests::both_sides;
use crate::checks::measured::CheckResult::{Met, NotMet};
use crate::checks::measured::trial::Trial;

const CHECK: &str = "passenger-freeboard";

fn vessel() -> Trial {
    Trial::new("day-trip", "waterline_length_m=40 beam_m=8 bulkhead_deck=yes")
        .with_all("passenger_heel_deg=7.8 safety_clearance_m=0.8 freeboard_m=0.9")
}

#[test]
fn example_4() {
    let tried = vessel().check(CHECK);
    assert_eq!(tried.result, Met);
    assert_eq!(["freeboard", "clearance"].map(|it| tried.required(it)), ["0.748", "0.648"]);
    assert_eq!(vessel().with("freeboard_m", 0.7).check(CHECK).failed, ["freeboard"]);
}

#[test]
fn limits() {
    both_sides(
        &vessel().with("passenger_immersion_m", 0.5),
        CHECK,
        &[["freeboard", "freeboard_m", "0.7", "0.699"], ["clearance", "safety_clearance_m", "0.6", "0.599"]],
    );
    let open = vessel().facts("bulkhead_deck=no waterline_length_m=25.01").with("passenger_heel_deg", 1);
    for (check, zone, freeboard, clearance) in [
        (CHECK, 3, ["0.3", "0.299"], ["0.5", "0.499"]),
        ("passenger-freeboard-zones", 2, ["0.4", "0.399"], ["1", "0.999"]),
        ("passenger-freeboard-zones", 1, ["0.6", "0.599"], ["1.9", "1.899"]),
    ] {
        let open = open.clone().with("navigation_zone", zone);
        both_sides(
            &open,
            check,
            &[
                ["freeboard", "freeboard_m", freeboard[0], freeboard[1]],
                ["open_clearance", "safety_clearance_m", clearance[0], clearance[1]],
            ],
        );
        assert_eq!(
            open.facts("waterline_length_m=25").with("safety_clearance_m", 0.4).check(check).result,
            Met
        );
    }
    assert_eq!(open.with("navigation_zone", 3).check("passenger-freeboard-zones").result, Met);
}

proptest! {
    #![proptest_config(crate::testing::config(48))]

    #[test]
    fn a_higher_freeboard_never_fails_a_vessel_that_passed(heel in 0..10, cm in 20..120, more in 1..100) {
        let result = |cm: i32| vessel().with("passenger_heel_deg", heel).with("freeboard_m", f64::from(cm) / 100.0).check(CHECK).result;
        prop_assert!(result(cm) == NotMet || result(cm + more) == Met);
    }
}
