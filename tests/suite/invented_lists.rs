//! Lists as brokers, yards, insurers and owners keep them. Each loads with no options, or asks one question.

use crate::support::*;

const FLEET: &str = "eni,name,type,built,valid_until\n\
    09922001,Aurora,motor-cargo,1964,2029-04-01\n09922002,Bertha,motor-tanker,1991,2028-06-15\n";

/// Imports a list beside the fleet, whose build years and expiries it must leave alone.
#[track_caller]
fn beside_the_fleet(list: &str) -> Yard {
    let yard = Yard::with(&[FLEET]);
    yard.import(&[list]);
    assert_eq!(yard.records("vessel", "built valid_until")[..2], ["1964|2029-04-01", "1991|2028-06-15"]);
    yard
}

#[test]
fn a_dutch_brokers_ships_for_sale() {
    let yard = Yard::with(&[
        "Aanbod december\n\nRef;Naam schip;Soort;Europanr.;Bouwjaar;L x B x D;Tonnage;Hoofdmotor;Vermogen;Bouwjaar motor;Certificaat tot;Vraagprijs\n\
        101;Drie Gebroeders;Kempenaar;9922101;1959/60;55,00 x 6,60 x 2,55;612;Dieselo;430 pk;2004;mrt-29;€ 185.000\n\
        102;Nooit Gedacht;Beunschip;9922102;1972;80 x 9 x 2,9 m;1300;Dieselo;1.100 pk;1999;onbekend;n.o.t.k.\n",
    ]);
    assert_eq!(
        yard.records("vessel", "eni type built length_m beam_m valid_until"),
        ["09922101|motor-cargo|1959|55|6.6|2029-03", "09922102|motor-cargo|1972|80|9|"]
    );
}

#[test]
fn an_english_brokers_list_in_feet_with_a_type_of_its_own() {
    let (yard, list) = (
        Yard::new(),
        "Vessel,Category,Official EU number,Year of construction,Length overall (ft),Max. beam (ft),Certificate expires\n\
        Heron,Houseboat,09922201,1928,100,16.5,12 March 2030\nOtter,Luxemotor,09922202,1926,80,14,n/a\nPike,Luxemotor,09922203,1931,75,14,\n",
    );
    says(&yard.refuses(list, ""), &["2 invalid rows", "Unknown name (2)", "type:Luxemotor=VALUE"]);
    yard.notes(list, "--value type:Luxemotor=recreational");
    // 100 and 16.5 feet of 0.3048 m.
    assert_eq!(
        yard.records("vessel", "type built length_m beam_m valid_until")[0],
        "recreational|1928|30.48|5.029|2030-03-12"
    );
}

#[test]
fn a_german_yards_engines() {
    let yard = beside_the_fleet(
        "Schiff;ENI-Nr.;Bezeichnung;Hersteller;Typ;Seriennummer;Baujahr;Einbaujahr;Nennleistung\n;;;;;;;;PS\n\
        Aurora;09922001;Hauptmaschine;Motorwerk;RB 6;4711;2008;2009;600\nAurora;09922001;Bugstrahlruder;Motorwerk;K 4;815;1995;;200\n\
        Bertha;09922002;Hauptmotor Stb;Motorwerk;RB 8;123;2015;2015;1000\nSumme;;;;;;;;1800\n",
    );
    assert_eq!(
        yard.records("equipment", "label role manufactured installed power_kw note"),
        [
            "Bugstrahlruder||1995||147.1|Motorwerk K 4 815",
            "Hauptmaschine|propulsion|2008|2009|441.3|Motorwerk RB 6 4711",
            "Hauptmotor Stb|propulsion|2015|2015|735.5|Motorwerk RB 8 123"
        ]
    );
}

#[test]
fn a_french_yards_electronics() {
    let yard = beside_the_fleet(
        "Bateau\tN° ENI\tMatériel\tMarque\tAnnée\nAurora\t09922001\tRadar\tOndex\t2006\nAurora\t09922001\tTranspondeur\tOndex\t2014\n",
    );
    assert_eq!(yard.records("equipment", "equipment manufactured"), ["ais|2014", "radar|2006"]);
}

#[test]
fn a_yards_list_that_does_not_say_what_was_made() {
    let yard = Yard::with(&[FLEET]);
    let question = yard.refuses("ENI;Fabrikant;Serienummer;Bouwjaar\n09922001;Ondex;A-17;2006\n", "");
    says(&question, &["list of equipment has no column", "--set equipment=VALUE"]);
}

#[test]
fn a_german_insurers_portfolio() {
    let yard = Yard::with(&[
        "Police;Versicherungsnehmer;Name des Fahrzeugs;Fahrzeugart;Amtliche Schiffsnummer;Baujahr;Größte Länge [m];Police gültig bis;Attest gültig bis;Fahrtgebiet\n\
        K-1;Reederei Nord;Elbe 3;SL (Schubleichter);09922301;1983;32,50;31.12.2026;30.04.2031;Zone 3, 4\n\
        K-2;Reederei Nord;Loreley;Tagesausflugsschiff;09922302;1975;45;31.12.2026;15.03.2028;R\n",
    ]);
    assert_eq!(
        yard.records("vessel", "name type length_m valid_until zone_r"),
        ["Elbe 3|barge|32.5|2031-04-30|false", "Loreley|day-trip|45|2028-03-15|true"]
    );
}

#[test]
fn a_french_insurers_list_with_its_own_word_for_the_eni() {
    let (yard, list) = (
        Yard::new(),
        "Immatriculation;Devise;Genre;Année de construction;Fin de validité du titre\n09922401;Sirocco;Pousseur;1969;30/09/2029\n",
    );
    says(&yard.refuses(list, ""), &["Does \"Immatriculation\" hold it?", "--map \"Immatriculation=eni\""]);
    yard.notes(list, "--map Immatriculation=eni");
    assert_eq!(yard.records("vessel", "name type built valid_until"), ["Sirocco|pusher|1969|2029-09-30"]);
}

#[test]
fn a_dutch_owners_folder_of_papers() {
    let yard = beside_the_fleet(
        "Schip;ENI;Wat;Vervaldatum\nAurora;09922001;Meetbrief;1-9-2035\nAurora;09922001;Gaskeuring;20-5-2027\n\
        Aurora;09922001;Certificaat van onderzoek;1-4-2029\nBertha;09922002;Marifoonvergunning;31-12-2027\n",
    );
    assert_eq!(
        yard.records("inspection", "inspection valid_until"),
        ["Meetbrief|2035-09-01", "liquefied-gas|2027-05-20", "Marifoonvergunning|2027-12-31"]
    );
}

#[test]
fn a_german_owners_papers_under_the_header_of_a_certificate() {
    let yard = beside_the_fleet(
        "ENI;Zeugnis;Nr.;ausgestellt am;ausgestellt von;gültig bis\n\
        09922002;Schiffsattest;D 100;15.06.2023;SUK;15.06.2028\n09922002;ADN-Zulassungszeugnis;A 7;01.02.2024;SUK;01.02.2029\n",
    );
    assert_eq!(yard.records("certificate", "date number authority"), ["2023-06-15|D 100|SUK"]);
    assert_eq!(yard.records("inspection", "inspection by"), ["ADN-Zulassungszeugnis|SUK"]);
}

#[test]
fn an_english_owners_passenger_fleet_with_a_column_for_each_paper() {
    let yard = Yard::with(&[
        "Ship name,ENI no.,Type of vessel,Built,Max passengers,No. of berths,Insurance expiry,Union certificate valid until,Radio licence expiry,Owner e-mail\n\
        River Lark,09922501,Passenger ship,1999,140,140,2027-01-01,2030-05-31,2028-01-01,\"fleet@example.org, purser@example.org\"\n",
    ]);
    assert_eq!(
        yard.records("vessel", "type passengers berths valid_until email"),
        ["cabin|140|140|2030-05-31|fleet@example.org"]
    );
}
