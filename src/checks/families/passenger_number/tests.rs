//! The worked example of muster areas, and each limit on the number of passengers on both sides.

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

fn example(passengers: u32) -> Trial {
    Trial::new("day-trip", &format!("passengers={passengers}")).with_all(
        "muster_area_m2/A=30 muster_area_fixed_seats/A=60 muster_area_m2/B=25 muster_area_m2/C=9
         passengers_in_stability_calculation=250",
    )
}

#[test]
fn three_muster_areas_allow_217_passengers() {
    let met = example(200).check("muster-areas");
    assert_eq!(met.result, Met);
    assert_eq!([met.required("area"), met.required("by_muster")], ["49.000", "217.000"]);
    assert_eq!(example(200).check("passenger-number").result, Met);

    let crowded = example(250).check("muster-areas");
    assert_eq!((crowded.result, &*crowded.required("area")), (NotMet, "66.500"));
    let number = example(250).check("passenger-number");
    assert_eq!(number.failed, ["by_muster"]);
    assert_eq!(number.value("most_passengers"), "217.000");
}

#[test]
fn muster_areas_allow_so_many_passengers_and_not_one_more() {
    let cases = [
        ("day-trip", "muster_area_m2=35", 100),
        ("cabin", "muster_area_m2=45", 100),
        ("day-trip", "muster_area_m2/A=35 muster_area_m2/B=10 muster_area_fixed_seats/B=20", 100),
        ("day-trip", "muster_area_m2/A=35 muster_area_m2/B=10.001", 128),
        ("day-trip", "muster_area_m2=35 muster_raft_places=30", 130),
        // Seats count only for the 40 persons that their own area holds.
        ("day-trip", "muster_area_m2/A=14 muster_area_fixed_seats/A=90 muster_area_m2/B=35", 180),
        // The area must hold half of the passengers in any case.
        ("day-trip", "muster_area_m2=35 muster_raft_places=500", 200),
    ];
    for (craft, areas, most) in cases {
        let vessel =
            Trial::new(craft, "berths=500").with_all(areas).with("passengers_in_stability_calculation", 500);
        let carrying = |passengers| vessel.clone().facts(&format!("passengers={passengers}"));
        for check in ["muster-areas", "passenger-number"] {
            assert_eq!([most, most + 1].map(|it| carrying(it).check(check).result), [Met, NotMet], "{areas}");
        }
        assert_eq!(carrying(most + 1).check("muster-areas").failed, ["area", "by_muster"]);
    }
}

#[test]
fn the_stability_calculation_limits_the_number() {
    let calculated = |number| example(200).with("passengers_in_stability_calculation", number);
    for check in ["passengers-by-stability", "passenger-number"] {
        assert_eq!([200, 199].map(|it| calculated(it).check(check).result), [Met, NotMet]);
    }
    assert_eq!(calculated(199).check("passenger-number").value("most_passengers"), "199.000");
}

#[test]
fn berths_limit_the_number_on_a_cabin_vessel() {
    let vessel = Trial::new("cabin", "passengers=100")
        .with_all("muster_area_m2=90 passengers_in_stability_calculation=150");
    let tried = |berths| vessel.clone().facts(berths).check("passenger-number");
    assert_eq!(["berths=100", "berths=99", ""].map(|it| tried(it).result), [Met, NotMet, Incomplete]);
    assert_eq!(tried("berths=99").value("most_passengers"), "99.000");
}
