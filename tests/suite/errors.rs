//! An error has a kind for programs, and the user's language on the command line and the web.

use std::io;

use keelwatch::{Date, Edition, Eni, Error, ErrorKind, Registry};

use crate::site::*;
use crate::support::*;

fn kind_of_opening(yard: &Yard) -> Option<ErrorKind> {
    Registry::open(&yard.path("registry.sqlite")).err().map(|error| error.kind())
}

#[test]
fn a_registry_that_cannot_be_opened_says_why_by_its_kind() {
    let yard = Yard::new();
    assert_eq!(kind_of_opening(&yard), Some(ErrorKind::NoRegistry));
    yard.write("registry.sqlite", VESSELS);
    assert_eq!(kind_of_opening(&yard), Some(ErrorKind::RegistryDamaged));

    let yard = Yard::with_example();
    assert_eq!(kind_of_opening(&yard), None);
    yard.sql("PRAGMA user_version = 1000");
    assert_eq!(kind_of_opening(&yard), Some(ErrorKind::RegistryTooNew));
}

#[test]
fn an_unknown_vessel_differs_in_kind_from_an_ambiguous_name() {
    let yard = Yard::with(&["eni,name,type\n02300001,Twin,motor-cargo\n02300002,Twin,motor-cargo\n"]);
    let (registry, edition) =
        (Registry::open(&yard.path("registry.sqlite")).unwrap(), Edition::built_in().unwrap());
    let error = |vessel| keelwatch::due(&registry, &edition, vessel, TODAY.parse().unwrap()).unwrap_err();
    assert_eq!(error("Stranger").kind(), ErrorKind::NotFound);
    assert_eq!(error("Twin").kind(), ErrorKind::Ambiguous);
    assert_eq!(
        error("Twine").to_string(),
        "unknown vessel \"Twine\". Did you mean \"Twin\"? `keelwatch vessel list` shows the fleet."
    );
}

#[test]
fn bad_values_and_failed_writes_have_their_kinds() {
    assert_eq!("soon".parse::<Date>().unwrap_err().kind(), ErrorKind::InvalidInput);
    assert_eq!("none".parse::<Eni>().unwrap_err().kind(), ErrorKind::InvalidInput);
    let written = |cause| Error::from(io::Error::from(cause));
    assert_eq!(written(io::ErrorKind::BrokenPipe).kind(), ErrorKind::ClosedOutput);
    let boxed: Box<dyn std::error::Error + Send + Sync> = written(io::ErrorKind::StorageFull).into();
    assert_eq!(boxed.downcast_ref().map(Error::kind), Some(ErrorKind::Io));
}

#[test]
fn the_command_line_gives_an_error_in_the_language_asked_for() {
    let yard = Yard::with_example();
    says(&yard.fails("due Exampel --lang de"), &["unbekanntes Schiff „Exampel“. Meinten Sie „Example“?"]);
    says(&yard.fails("--lang=nl due --db none.sqlite"), &["er is geen register op none.sqlite."]);
    says(&yard.fails("due --as-of soon --lang fr"), &["--as-of", "n'est pas un jour."]);
}

#[test]
fn the_web_gives_an_error_in_the_language_of_the_page_with_the_status_of_its_kind() {
    let site = Site::start(Yard::with_example(), "");
    let unknown = site.get("/calendar.ics?eni=Stranger&lang=nl");
    assert_eq!(unknown.status, 404);
    says(&unknown.body, &["onbekend schip"]);

    site.yard.sql("PRAGMA user_version = 1000");
    let too_new = site.get("/?lang=de");
    assert_eq!(too_new.status, 500);
    says(&too_new.body, &["stammt von einem neueren keelwatch (Format 1000;"]);
}
