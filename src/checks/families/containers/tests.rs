//! Container stability against figures worked out separately.

use proptest::prelude::*;

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

const CHECK: &str = "container-stability";

fn undecided() -> Trial {
    Trial::new("motor-cargo", "length_m=110 waterline_length_m=110").with_all(
        "containers_carried=yes container_speed_kmh=23.4 container_waterline_beam_m=11.4 depth_m=3.6 \
         container_pontoon_form=no container_superstructure_m3=700 container_hold_length_m/1=80 \
         container_hold_width_m/1=10 container_kg_m/A=4.5 container_draught_m/A=2.8 \
         container_displacement_t/A=3100 container_wind_area_m2/A=480 container_wind_height_m/A=2.4 \
         container_opening_height_m/A=1.8 container_opening_offset_m/A=5 container_upper_inertia_m4/A=9000",
    )
}

fn example(secured: bool) -> Trial {
    undecided().with("containers_secured/A", if secured { "yes" } else { "no" })
}

#[test]
fn the_same_load_passes_secured_and_fails_loose() {
    let (secured, loose) = (example(true).check(CHECK), example(false).check(CHECK));
    assert_eq!(["km/A", "wind/A", "free-surface/A"].map(|id| secured.value(id)), ["5.345", "0.015", "0.032"]);
    assert_eq!((secured.result, &*secured.required("secured/A")), (Met, "4.679"));
    assert_eq!((loose.result, &*loose.required("loose/A")), (NotMet, "4.296"));
}

#[test]
fn it_asks_first_whether_containers_are_carried_and_secured() {
    let trial = Trial::new("barge", "");
    assert_eq!(trial.check(CHECK).missing, ["containers_carried"]);
    assert_eq!(trial.with("containers_carried", "no").check(CHECK).result, Met);
    let tried = undecided().check(CHECK);
    assert_eq!((tried.result, tried.missing), (Incomplete, vec!["containers_secured/A".to_owned()]));
}

#[test]
fn a_slow_vessel_is_limited_by_its_metacentric_height() {
    for (secured, highest, beyond) in [(false, 4.0, 4.001), (true, 4.5, 4.501)] {
        let slow = example(secured).with_all("container_speed_kmh=5 container_km_m/A=5");
        let results =
            [highest, beyond].map(|kg| slow.clone().with("container_kg_m/A", kg).check(CHECK).result);
        assert_eq!(results, [Met, NotMet]);
    }
}

#[test]
fn hull_form_hydrostatics_and_low_openings_change_the_limit() {
    assert_eq!(example(true).with("container_pontoon_form", "yes").check(CHECK).value("km/A"), "5.360");
    let deep = example(false).with_all("container_km_m/A=20 container_draught_m/A=3.2");
    assert_eq!(deep.check(CHECK).required("loose/A"), "16.140");
    let low = example(true)
        .with_all("container_km_m/A=20 container_inertia_m4/A=20000 container_opening_height_m/A=1.2");
    assert_eq!(low.check(CHECK).required("secured/A"), "17.905");
    let high = example(true).with("container_draught_m/A", 1.5).check(CHECK);
    assert_eq!(["secured-ratio/A", "loss/A"].map(|id| high.value(id)), ["4.950", "0.000"]);
}

#[test]
fn a_deck_under_water_fails() {
    let tried = example(false).with_all("container_draught_m/A=3.7 container_kg_m/A=1").check(CHECK);
    assert_eq!(tried.failed, ["freeboard/A"]);
}

proptest! {
    #![proptest_config(crate::testing::config(48))]

    #[test]
    fn a_lower_centre_of_gravity_never_fails(secured: bool, cm in 350..550, less in 1..200) {
        let at = |cm: i32| example(secured).with("container_kg_m/A", f64::from(cm) / 100.0).check(CHECK).result;
        prop_assert!(at(cm) == NotMet || at(cm - less) == Met);
    }
}
