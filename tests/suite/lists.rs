//! A list is known by all its columns and cells, and an import says what it does to the answers.

use crate::support::*;

const FLEET: &str = "ENI;Naam;Type;Bouwjaar;Geldig tot\n09911001;Kievit;motorvrachtschip;1957;2029-08-20\n";

fn is_untouched(yard: &Yard) -> bool {
    yard.records("vessel", "name built valid_until") == ["Kievit|1957|2029-08-20"]
}

#[test]
fn a_list_of_engines_leaves_the_vessel_alone_and_horsepower_is_converted() {
    let yard = Yard::with(&[FLEET]);
    let engines = "ENI;Merk en type;Vermogen;Bouwjaar\n09911001;Dieselo 8L;480 pk;2011\n";
    says(&yard.notes(engines, ""), &["1 pk is 0.7355 kW"]);
    says(&yard.notes("ENI,equipment,power,powerType\n09911001,engine,800,HP\n", ""), &["1 hp is 0.7457 kW"]);
    // 800 × 0.7457 and 480 × 0.7355.
    assert_eq!(
        yard.records("equipment", "equipment label power_kw manufactured"),
        ["engine||596.6|", "engine|Dieselo 8L|353|2011"]
    );
    assert!(is_untouched(&yard));
}

#[test]
fn a_unit_comes_from_the_cell_a_column_a_row_or_the_header() {
    for (sheet, expected) in [
        ("ENI;Leistung (PS)\n09911001;1000\n", "735.5"),
        ("ENI;Puissance\n;ch\n09911001;1000\n", "735.5"),
        ("ENI;Vermogen;Eenheid\n09911001;1000;pk\n", "735.5"),
        ("ENI;Power (hp)\n09911001;1000 kW\n", "1000"),
    ] {
        let yard = Yard::with(&[FLEET, sheet]);
        assert_eq!(yard.records("equipment", "power_kw"), [expected], "{sheet}");
    }
    let yard = Yard::with(&[FLEET]);
    says(&yard.refuses("ENI;Vermogen\n09911001;480 pk\n09911001;300\n", ""), &["line 3", "300 has no unit"]);
    says(&yard.refuses("ENI;Vermogen;Eenheid\n09911001;60;kVA\n", ""), &["\"60 kVA\" is not a number"]);
    says(&yard.notes("ENI;Vermogen\n09911001;300\n", ""), &["without a unit were read as kW"]);
}

#[test]
fn twin_engines_are_two_records_and_stay_two() {
    let twins =
        "ENI;Motor;Vermogen\n09911001;Dieselo;300 kW\n09911001;Dieselo;300 kW\n09911001;Kleinman;2 x 50 kW\n";
    let yard = Yard::with(&[FLEET, twins]);
    says(&yard.import(&[twins]), &["4 already in the registry"]);
    assert_eq!(
        yard.records("equipment", "label power_kw"),
        ["Dieselo|300", "Dieselo (2)|300", "Kleinman|50", "Kleinman (2)|50"]
    );
}

#[test]
fn of_a_list_of_papers_only_the_certificate_moves_the_expiry() {
    let yard = Yard::with(&[FLEET]);
    yard.import(&["ENI;Naam;Document;Geldig tot\n09911001;Kievit;Meetbrief;2033-09-01\n"]);
    assert!(is_untouched(&yard));
    says(&yard.ok("inspection due Kievit"), &["Meetbrief", "Valid until 2033-09-01"]);

    yard.import(&["ENI;Document;Nummer;Afgegeven op;Geldig tot;Opmerking\n\
        09911001;CvO;SI 123;2026-03-01;2033-03-01;\n09911001;Brandblussers;;2026-01-15;;\n\
        09911001;zendvergunning;Z-9;;onbeperkt;\n09911001;Punt 52;;2026-03-01;;Vaart zonder bijboot\n"]);
    assert_eq!(
        yard.records("certificate", "event date kind valid_until number"),
        ["renewed|2026-03-01|rhine|2033-03-01|SI 123"]
    );
    assert_eq!(
        yard.records("inspection", "inspection date note"),
        ["Meetbrief||", "Zendvergunning||Z-9", "extinguishers|2026-01-15|"]
    );
    assert_eq!(yard.records("remark", "remark"), ["Vaart zonder bijboot"]);
    yard.ok("export out");
    yard.ok("import out --db copy.sqlite");
    assert_eq!(yard.ok("inspection due Kievit --db copy.sqlite"), yard.ok("inspection due Kievit"));
}

#[test]
fn the_date_of_a_first_issue_is_not_taken_for_the_last_renewal() {
    let yard = Yard::with(&[FLEET]);
    let notes = yard.notes("ENI;Document;Afgegeven op;Geldig tot\n09911001;CvO;1998-02-01;2030-02-01\n", "");
    says(&notes, &["only the expiry was taken"]);
    assert!(yard.records("certificate", "date").is_empty());
    assert_eq!(yard.records("vessel", "valid_until last_renewal"), ["2030-02-01|"]);
}

#[test]
fn where_two_kinds_fit_it_asks() {
    for sheet in [
        "ENI;Naam;Bouwjaar;Vermogen\n09911001;Kievit;2011;480 pk\n",
        "ENI;Naam;Scheepstype;Merk;Vermogen;Bouwjaar\n09911001;Kievit;motorvrachtschip;Dieselo;480 pk;2011\n",
    ] {
        let yard = Yard::with(&[FLEET]);
        says(&yard.refuses(sheet, "--skip-invalid"), &["fit both", "--as vessels", "--as equipment"]);
        yard.notes(sheet, "--as equipment");
        assert_eq!(yard.records("equipment", "manufactured"), ["2011"]);
        assert!(is_untouched(&yard));
    }
}

#[test]
fn an_ordinary_list_loads_with_no_options() {
    let yard = Yard::new();
    let notes = yard.notes(
        "ENI nr;Scheepsnaam;Scheepscategorie;Bouwjaar;Certificaat van onderzoek;Afmetingen;E-mail\n;;;;;m;\n\
         09911101;Grutto;Motorvrachtschip;1961/1998;Geldig t/m 22-09-2027;73,00 x 8,16 m;\n\
         09911102;Meerkoet;Kraanschip;1966 (voorschip 1991);okt-28;0;\"kantoor@example.org; schip@example.org\"\n\
         09911103;Smient;Koppelverband;1987;#N/B;;\nTotaal;3;;;;;\n",
        "",
    );
    says(
        &notes,
        &[
            "line 2: this row gives the units",
            "line 6: this row is a total",
            "hull section joined on",
            "needs a row of its own",
        ],
    );
    assert_eq!(
        yard.records("vessel", "type built valid_until length_m beam_m email"),
        [
            "motor-cargo|1961|2027-09-22|73|8.16|",
            "floating-equipment|1966|2028-10|||kantoor@example.org",
            "motor-cargo|1987||||"
        ]
    );
    assert_eq!(yard.records("contact", "eni email"), ["09911102|schip@example.org"]);
}

#[test]
fn a_quoted_cell_of_several_lines_is_no_stray_quotation_mark() {
    let yard = Yard::with(&[
        "ENI,Naam,Type,Opmerking\n09911801,Zwaan,duwboot,\"- dag, nacht,\n- zomer, winter\n- ijs, mist, wind, laag water\"\n",
    ]);
    assert_eq!(yard.records("vessel", "name type"), ["Zwaan|pusher"]);
}

#[test]
fn a_judged_type_gets_a_note_and_an_unknown_one_is_asked_once_and_remembered() {
    let types = [
        "Ponton",
        "Overige",
        "Woonschip",
        "Veerpont",
        "Overige",
        "SL (Schubleichter)",
        "8220",
        "1500",
        "8460",
    ];
    let rows: String =
        types.iter().zip(1..).map(|(craft, n)| format!("0991120{n};Schip {n};{craft}\n")).collect();
    let (yard, sheet) = (Yard::new(), format!("ENI;Naam;Type\n{rows}"));
    let question = yard.refuses(&sheet, "");
    says(
        &question,
        &["--value \"type:Overige=VALUE\"", "in 2 rows, on lines 3, 6", "\"Veerpont\" is none of"],
    );
    assert_eq!(question.matches("unknown type").count(), 1);
    yard.notes(&sheet, "--value type:overige=tug --value type:Ponton=worksite");
    assert_eq!(
        yard.records("vessel", "type"),
        [
            "worksite",
            "tug",
            "recreational",
            "day-trip",
            "tug",
            "barge",
            "pusher",
            "sea-going",
            "floating-equipment"
        ]
    );
    says(&yard.notes("ENI;Naam;Type\n09911299;Laat;Overige\n", ""), &["as you said on an earlier import"]);
    says(&yard.refuses(&sheet, "--value type:Overige=raft"), &["cannot be used: unknown type \"raft\""]);
}

#[test]
fn headers_are_known_by_their_words() {
    let yard = Yard::with(&[
        "euroNumber;Name des Schiffes;Typ;Länge in Metern;E-Mail Eigner;Zone;CvO geldig t/m\n\
         09911301;Möwe;GMS;85;eigner@example.org;R, 3, 4;2030-01-31\n09911302;Ente;GMS;67;;3, 4;\n",
        "ENI;Titre de navigation;Attest-Nr.;Date de délivrance;Valable jusqu'au\n09911302;Certificat de l'Union;P-17;02/05/2024;02/05/2031\n",
        "ENI;Name;ausgestellt am;gültig bis\n09911301;Möwe;31.01.2023;31.01.2030\n",
    ]);
    assert_eq!(
        yard.records("vessel", "name length_m email zone_r valid_until"),
        ["Möwe|85|eigner@example.org|true|2030-01-31", "Ente|67||false|"]
    );
    assert_eq!(
        yard.records("certificate", "date kind valid_until number"),
        ["2023-01-31||2030-01-31|", "2024-05-02|union|2031-05-02|P-17"]
    );
}

#[test]
fn an_option_is_obeyed_or_a_warning_says_why_not() {
    let yard = Yard::with(&[FLEET]);
    let engines = "ENI;Merk;Vermogen;Bouwjaar\n09911001;Dieselo;480 pk;2011\n";
    says(
        &yard.notes(engines, "--map Bouwjaar=built --map Jaar=installed --value type:x=tug --set beam_m=5"),
        &[
            "list of equipment, which has no such column",
            "\"Jaar\" was not used",
            "\"x\" was not used",
            "beam_m was not used",
        ],
    );
    says(&yard.notes(engines, "--map Bouwjaar=-"), &["ignored columns: Bouwjaar"]);
    let twice = "ENI;Bouwjaar;Bouwjaar\n09911001;1957;2011\n";
    says(&yard.refuses(twice, ""), &["\"Bouwjaar\" and \"Bouwjaar (2)\"", "--map \"Bouwjaar=built\""]);
    yard.notes(twice, "--map Bouwjaar=built");
    assert!(is_untouched(&yard));
}

#[test]
fn a_removed_vessel_is_skipped_and_an_eni_of_zeros_is_none() {
    let yard = Yard::with(&[FLEET]);
    yard.ok("vessel remove Kievit");
    says(&yard.notes(&format!("{FLEET}09911002;Wulp;sleepboot;;\n"), ""), &["09911001 was removed"]);
    let zeros = "ENI;Naam;Type;Lengte\n00000000;Naamloos;sleepboot;20\n";
    says(&yard.refuses(zeros, ""), &["stands for \"no ENI\""]);
    yard.sql("INSERT INTO vessels (eni, name, type) VALUES ('00000000', 'Naamloos', 'tug')");
    says(&yard.notes(zeros, ""), &["warning: 0.csv, line 2, column eni: 00000000 stands for"]);
    assert_eq!(yard.records("vessel", "name length_m"), ["Naamloos|20", "Wulp|"]);
}

#[test]
fn the_preview_and_the_result_name_the_vessels_that_are_hit() {
    let yard = Yard::with(&[FLEET]);
    let outstanding = || list(&yard.json("due Kievit")["vessels"][0]["requirements"]).len();
    let (before, file) =
        (outstanding(), yard.files(&["ENI;Bouwjaar;Geldig tot\n09911001;2011;2028-01-01\n"]));
    let outputs = [yard.ok(&format!("import {file} --dry-run")), yard.ok(&format!("import {file}"))];
    for output in outputs {
        says(
            &output,
            &[
                "1 vessel changes build year Kievit (09911001): 1957 → 2011",
                "changes tables Kievit (09911001): 32.02, 32.03, 32.04 → 32.05",
                "moves back Kievit (09911001): 2029-08-20 → 2028-01-01",
                &format!("outstanding requirements go from {before} to {}", outstanding()),
            ],
        );
    }
}

#[test]
fn only_the_first_fifty_errors_are_listed() {
    let rows: String = (0..12_000).map(|n| format!("x{n},A,tug\n")).collect();
    let error = Yard::new().refuses(&format!("eni,name,type\n{rows}"), "");
    assert_eq!(error.matches("is not an ENI").count(), 50);
    says(&error, &["12000 invalid rows", "Errors not listed: 11950"]);
}

#[test]
fn the_state_in_a_vessels_row_sets_its_cycle() {
    let yard = Yard::new();
    yard.notes(
        "eni,name,type,built,valid_until\n09911001,A,motor-tanker,1990,2028-03-01\n",
        "--set state=Nederland",
    );
    // Dutch tankers are renewed every five years.
    assert_eq!(yard.json("due A")["vessels"][0]["renewals"][1], "2033-03-01");
    says(&yard.notes("eni,state\n09911001,laid up\n", ""), &["ignored columns: state"]);
}
