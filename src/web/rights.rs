//! Walks the router's whole list as each kind of visitor, in an office with two owners' vessels.

use std::collections::BTreeSet;
use std::io::{Cursor, Read};
use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;

use sha2::{Digest, Sha256};

use self::Least::{Admin, Anybody, Owner, OwnersToken, Surveyor};
use super::access::Login;
use super::visitor::SESSION_COOKIE;
use super::{App, Site, dispatch, hash_password, new_token, routes, server};
use crate::fleet::{Eni, Sheet};
use crate::intake::{Batch, CellReader, Place, Policy, Upload};
use crate::registry::{Credential, Registry, Rights};
use crate::render::templates::Templates;
use crate::settings::Settings;
use crate::sheets::{Import, ImportOptions};
use crate::testing::EDITION;

/// Each may use all the routes of the one before it.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum Least {
    Anybody,
    OwnersToken,
    Owner,
    Surveyor,
    Admin,
}

/// Written by hand, so that a new route fails until somebody has decided who may use it.
const TABLE: &[(Least, &str, &str)] = &[
    (Anybody, "GET", "/login /style.css /keep.js /survey.js"),
    (Anybody, "POST", "/login /logout"),
    (OwnersToken, "GET", "/api/due /api/vessels/{eni} /calendar.ics"),
    (Owner, "GET", "/ /plan /plan/report /schedule /rules /rules/{id} /changes"),
    (Owner, "GET", "/due.csv /export.xlsx /blank.xlsx"),
    (Owner, "GET", "/vessels/{eni} /vessels/{eni}/report /vessels/{eni}/what-if /vessels/{eni}/item52"),
    (Owner, "GET", "/vessels/{eni}/checklist /vessels/{eni}/plan /vessels/{eni}/attachments/{digest}"),
    (Owner, "GET POST", "/vessels/{eni}/review /vessels/{eni}/events/{event} /vessels/{eni}/questions"),
    (Owner, "GET POST", "/vessels/{eni}/measure"),
    (Owner, "GET", "/vessels/{eni}/checks"),
    (Owner, "GET POST", "/vessels/{eni}/attachments /vessels/{eni}/copy /vessels/{eni}/work"),
    (Owner, "GET POST", "/records/{sheet}/new /records/{sheet}/{id} /import /account"),
    (Owner, "POST", "/vessels/{eni}/attachments/remove /records/{sheet}/{id}/remove /changes/{id}/undo"),
    (Surveyor, "GET", "/vessels/{eni}/findings/finish /reminders /reminders/draft"),
    (Surveyor, "GET POST", "/vessels/new /vessels/{eni}/certificate /vessels/{eni}/findings"),
    (Surveyor, "GET POST", "/schedule/days-off"),
    (Surveyor, "POST", "/vessels/{eni}/restore /schedule /reminders/sent"),
    (Admin, "GET POST", "/reminders/settings /users /users/{id} /editions /editions/{draft}"),
    (Admin, "GET", "/editions/{draft}/fleet /editions/{draft}/edition.toml"),
    (Admin, "POST", "/editions/{draft}/on /editions/{draft}/off /editions/{draft}/discard"),
];

const PASSWORD: &str = "correct horse";
const DRAFT: &str =
    "[edition]\nname = 'Example'\nsource = 'Invented'\nextends = '2015/1'\napplies_from = 2030-01-01";

/// One owner's vessel. Its name is also in its owner's name, its addresses and its notes.
struct Vessel {
    eni: &'static str,
    name: &'static str,
    /// Of its one record in each sheet.
    id: i64,
    /// The one in which its owner attached a scan. The one before it is its import.
    change_set: i64,
}

const OWN: Vessel = Vessel { eni: "02300001", name: "Kingfisher", id: 1, change_set: 2 };
const OTHER: Vessel = Vessel { eni: "02300002", name: "Cormorant", id: 2, change_set: 4 };

const SHEETS: [(Sheet, &str); 13] = [
    (
        Sheet::Vessels,
        "eni,name,type,keel_laid,length_m,beam_m,owner,email\n\
         ENI,NAME,motor-cargo,1962-03-10,80,9.5,NAME BV,NAME@example.org",
    ),
    (
        Sheet::Certificates,
        "eni,event,date,kind,valid_until,number\nENI,issued,2020-06-01,rhine,2027-06-01,NAME",
    ),
    (Sheet::Works, "eni,date,component,action,note\nENI,2011-04-01,engine,replaced,NAME"),
    (Sheet::Findings, "eni,date,requirement,result,note\nENI,2026-06-01,8.02-4,not-met,NAME"),
    (Sheet::Facts, "eni,fact,value\nENI,crane,no"),
    (Sheet::Equipment, "eni,equipment,label,installed,power_kw\nENI,engine,NAME,2011-04-01,400"),
    (Sheet::Inspections, "eni,date,inspection,by\nENI,2026-01-20,extinguishers,NAME"),
    (Sheet::Plates, "eni,date,plate,thickness_mm\nENI,2020-01-01,NAME,6"),
    (Sheet::Remarks, "eni,remark\nENI,NAME"),
    (Sheet::Contacts, "eni,role,email,contact\nENI,manager,office.NAME@example.org,NAME"),
    (Sheet::Bookings, "eni,booked,note\nENI,2027-04-15,NAME"),
    (Sheet::Estimates, "eni,requirement,cost,note\nENI,8.02-4,1000,NAME"),
    (Sheet::Reviews, "eni,date,requirement,review,note\nENI,2026-03-01,8.02-4,needs-work,NAME"),
];

impl Vessel {
    fn rights(&self) -> Rights {
        Rights::Owner(format!("{} BV", self.name))
    }

    fn scan(&self) -> String {
        format!("%PDF-1.4\n% {}\n", self.name)
    }

    fn digest(&self) -> String {
        Sha256::digest(self.scan()).iter().map(|byte| format!("{byte:02x}")).collect()
    }

    /// A route's path with this vessel's things in it, and the vessel in the query too.
    fn address(&self, route: &str, sheet: Sheet) -> String {
        let id = match route.split('/').nth(1) {
            Some("rules") => "8.02-4".to_owned(),
            Some("changes") => self.change_set.to_string(),
            _ => self.id.to_string(),
        };
        let parts = [
            ("{eni}", self.eni),
            ("{id}", &id),
            ("{sheet}", sheet.name()),
            ("{event}", "engine"),
            ("{draft}", "example"),
            ("{digest}", &self.digest()),
        ];
        let path = parts.iter().fold(route.to_owned(), |path, (name, value)| path.replace(name, value));
        assert!(!path.contains('{'), "this test has no value for a part of {route}");
        let takes_query = ["/records/{sheet}/new", "/calendar.ics"].contains(&route);
        if takes_query { format!("{path}?eni={}", self.eni) } else { path }
    }
}

struct Office {
    app: Arc<App>,
    address: SocketAddr,
    _server: tokio::runtime::Runtime,
    _folder: tempfile::TempDir,
}

#[derive(Default)]
struct Caller {
    session: Option<String>,
    token: Option<String>,
}

#[derive(Debug, PartialEq)]
struct Answer {
    status: u16,
    location: String,
    /// Of a workbook, the text of all its parts.
    body: String,
}

impl Office {
    /// With [`OWN`], whose owner is a user of the same name, a surveyor and an admin.
    fn open() -> Office {
        let (folder, settings) = (tempfile::tempdir().unwrap(), Settings::default());
        let draft = [("edition-drafts/example/edition.toml", DRAFT)];
        crate::files::write_new(folder.path(), draft.into_iter()).unwrap();
        let server = tokio::runtime::Runtime::new().unwrap();
        let listener = server.block_on(tokio::net::TcpListener::bind("127.0.0.1:0")).unwrap();
        let address = listener.local_addr().unwrap();
        let app = App::new(Site {
            listen: address,
            db: folder.path().join("registry.sqlite"),
            rules: None,
            templates: Templates::load(None).and_then(Templates::with_web_pages).unwrap(),
            as_of: "2026-12-20".parse().ok(),
            language: None,
            ladders: settings.reminders,
            currency: settings.currency,
            settings: settings.web,
            settings_file: Some(folder.path().join("settings.toml")),
            smtp: None,
            mail_from: None,
            has_given_password: false,
        })
        .unwrap();
        let router = dispatch::router(Arc::clone(&app));
        server.spawn(server::run(listener, router, server::SLOWEST_HEADERS, std::future::pending()));
        let office = Office { app, address, _server: server, _folder: folder };
        office.add_user("admin", &Rights::Admin);
        office.add_user("surveyor", &Rights::Surveyor);
        office.add(&OWN);
        office
    }

    fn registry(&self) -> Registry {
        Registry::open_or_create(&self.app.site.db).unwrap()
    }

    fn add_user(&self, name: &str, rights: &Rights) {
        self.registry().add_user(name, rights, &hash_password(PASSWORD).unwrap()).unwrap();
    }

    fn add(&self, vessel: &Vessel) {
        let (day, eni) = (self.app.site.today(), Eni::read(vessel.eni).unwrap());
        let (reader, options) = (CellReader::new(&EDITION, day), ImportOptions::default());
        let save = |batch: &Batch, user: &str| {
            let viewer = self.registry().user(user).unwrap().unwrap().viewer;
            let plan = batch.submit_to(&self.registry().seen_by(viewer).unwrap(), &EDITION, Policy::on(day));
            let problems = plan.unwrap().problems;
            assert!(problems.is_empty(), "{problems:?}");
        };
        let mut import = Import::new(reader, &options).unwrap();
        for (sheet, text) in SHEETS {
            let text = text.replace("ENI", vessel.eni).replace("NAME", vessel.name);
            import.add_bytes(&format!("{} {}.csv", vessel.name, sheet.name()), text.as_bytes()).unwrap();
        }
        save(&import.batch, "surveyor");

        self.add_user(vessel.name, &vessel.rights());
        let (mut batch, scan) = (Batch::default(), vessel.scan());
        let upload = Upload { eni, attached_to: None, name: vessel.name, bytes: scan.as_bytes(), day };
        batch.attach(upload, 1, Place::named(vessel.name), reader);
        save(&batch, vessel.name);

        assert_eq!(batch.saved_as.get().unwrap().to_string(), vessel.change_set.to_string());
        for sheet in SHEETS.map(|(sheet, _)| sheet).into_iter().chain([Sheet::Attachments]) {
            let stored = self.registry().record(sheet, vessel.id).unwrap();
            assert_eq!(stored.and_then(|it| it.row.eni()), Some(eni), "{}", sheet.name());
        }
    }

    fn caller(&self, least: Least) -> Caller {
        let log_in = |name| match self.app.access.log_in(
            Ipv4Addr::LOCALHOST.into(),
            [name, PASSWORD],
            &self.registry(),
        ) {
            Ok(Login::Opened(session)) => Caller { session: Some(session), token: None },
            _ => panic!("{name} cannot log in"),
        };
        match least {
            Anybody => Caller::default(),
            OwnersToken => {
                let (registry, (token, hash)) = (self.registry(), new_token().unwrap());
                let user = registry.user(OWN.name).unwrap().map(|user| user.id);
                registry.set_credential(Credential::Token, "feed", &hash, user).unwrap();
                Caller { session: None, token: Some(token) }
            }
            Owner => log_in(OWN.name),
            Surveyor => log_in("surveyor"),
            Admin => log_in("admin"),
        }
    }

    /// A POST carries a valid form token before its `fields`.
    fn send(&self, caller: &Caller, method: &str, path: &str, fields: &str) -> Answer {
        let config = ureq::Agent::config_builder().http_status_as_error(false).max_redirects(0).proxy(None);
        let agent = config.build().new_agent();
        let mut request =
            ureq::http::Request::builder().method(method).uri(format!("http://{}{path}", self.address));
        if let Some(session) = &caller.session {
            request = request.header("cookie", format!("{SESSION_COOKIE}={session}"));
        }
        if let Some(token) = &caller.token {
            request = request.header("authorization", format!("Bearer {token}"));
        }
        let form = format!("csrf={}&{fields}", self.app.access.form_token(caller.session.as_deref()));
        let sent = match method {
            "POST" => agent.run(request.body(form).unwrap()),
            _ => agent.run(request.body(()).unwrap()),
        };
        let (head, mut body) = sent.unwrap_or_else(|why| panic!("{method} {path}: {why}")).into_parts();
        let location = head.headers.get("location").map_or("", |it| it.to_str().unwrap()).to_owned();
        let bytes = body.read_to_vec().unwrap_or_else(|why| panic!("{method} {path}: {why}"));
        Answer { status: head.status.as_u16(), location, body: unpacked(&bytes) }
    }
}

fn unpacked(bytes: &[u8]) -> String {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else {
        return String::from_utf8_lossy(bytes).into_owned();
    };
    let mut text = String::new();
    for index in 0..archive.len() {
        archive.by_index(index).unwrap().read_to_string(&mut text).unwrap();
    }
    text
}

fn table() -> impl Iterator<Item = (Least, &'static str, &'static str)> {
    TABLE.iter().flat_map(|&(least, methods, paths)| {
        methods.split(' ').flat_map(move |method| paths.split(' ').map(move |path| (least, method, path)))
    })
}

/// The router's own list: what only reads comes first, and logging out last.
fn all_routes() -> Vec<(String, &'static str)> {
    let mut all: Vec<_> = routes::all().into_iter().map(|it| (it.method.to_string(), it.path)).collect();
    all.sort_by_key(|(method, path)| (method == "POST", *path == "/logout"));
    all
}

/// Each route with this vessel's things in it; a route for records once for each sheet.
fn requests_for(vessel: &Vessel) -> Vec<(String, String)> {
    let each = all_routes()
        .into_iter()
        .flat_map(|(method, route)| SHEETS.map(|(sheet, _)| (method.clone(), vessel.address(route, sheet))));
    let mut requests: Vec<_> = each.collect();
    requests.dedup();
    requests
}

#[test]
fn the_table_has_every_route_and_no_other() {
    let listed: BTreeSet<_> = table().map(|(_, method, path)| (method.to_owned(), path)).collect();
    let routed: BTreeSet<_> = all_routes().into_iter().collect();
    assert_eq!(routed.difference(&listed).next(), None, "not in the table");
    assert_eq!(listed.difference(&routed).next(), None, "not a route");
    assert_eq!(table().count(), listed.len(), "a route is in the table twice");
}

#[test]
fn each_visitor_gets_in_where_the_table_says_and_nowhere_else() {
    let mut faults = Vec::new();
    for visitor in [Anybody, OwnersToken, Owner, Surveyor, Admin] {
        let office = Office::open();
        office.add(&OTHER);
        let caller = office.caller(visitor);
        for (method, route) in all_routes() {
            let listed = table().find(|it| (it.1, it.2) == (&method, route));
            let (least, ..) = listed.unwrap_or_else(|| panic!("{method} {route} is not in the table"));
            let (path, fields) = match route {
                "/login" => (route.to_owned(), format!("name=surveyor&password={PASSWORD}")),
                "/reminders/draft" => (format!("{route}?to={}@example.org", OWN.name), String::new()),
                _ => (OWN.address(route, Sheet::Works), format!("id={}", OWN.id)),
            };
            let Answer { status, location, .. } = office.send(&caller, &method, &path, &fields);
            let is_sent_to_login = status == 303 && location.starts_with("/login?");
            let is_right = match (visitor >= least, method.as_str()) {
                (true, "GET") => matches!(status, 200 | 303) && !is_sent_to_login,
                // An empty form may well be turned down, but not at the door.
                (true, _) => matches!(status, 200 | 303 | 400 | 404 | 409 | 422) && !is_sent_to_login,
                (false, _) if least == OwnersToken => status == 401,
                (false, _) if visitor < Owner => is_sent_to_login,
                (false, _) => status == 403,
            };
            faults.extend((!is_right).then(|| format!("{visitor:?}: {method} {path}: {status} {location}")));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_answer_to_an_owner_tells_of_another_owners_vessel() {
    let office = Office::open();
    office.add(&OTHER);
    let tells = |request: &str, answer: &Answer| {
        let text = format!("{} {}", answer.location, answer.body).to_lowercase();
        text.contains(&OTHER.name.to_lowercase())
            || (text.contains(OTHER.eni) && !request.contains(OTHER.eni))
    };
    let lists = "/ /?q=0230 /?q=bv /plan /plan?q=0230 /plan/report /plan/report?format=xlsx /plan/report?format=csv \
        /schedule /schedule?format=html /schedule?format=xlsx /schedule?format=json /due.csv /due.csv?summary=1 \
        /export.xlsx /api/due /api/due?all=1 /calendar.ics /changes";
    // This also fills whatever the server keeps between requests.
    let surveyor = office.caller(Surveyor);
    for path in lists.split_whitespace() {
        assert!(tells(path, &office.send(&surveyor, "GET", path, "")), "a surveyor sees it in {path}");
    }
    let lists = lists.split_whitespace().map(|path| ("GET".to_owned(), path.to_owned()));
    let mut requests: Vec<_> = lists.chain(requests_for(&OTHER)).chain(requests_for(&OWN)).collect();
    requests.sort_by_key(|(method, path)| (method == "POST", path == "/logout"));
    let mut faults = Vec::new();
    for visitor in [Anybody, OwnersToken, Owner] {
        let caller = office.caller(visitor);
        for (method, path) in &requests {
            let answer = office.send(&caller, method, path, "");
            if answer.status >= 500 || tells(path, &answer) {
                faults.push(format!("{visitor:?}: {method} {path}: {}", answer.status));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// The same requests go out before that vessel exists and after, so the answers must agree to the letter.
#[test]
fn another_owners_vessel_answers_as_one_that_does_not_exist() {
    let (office, own) = (Office::open(), requests_for(&OWN));
    let (page, other) = (format!("/vessels/{}", OWN.eni), OTHER.eni);
    let in_path = requests_for(&OTHER).into_iter().filter(|request| !own.contains(request));
    let elsewhere = [
        ("GET", format!("{page}/attachments/{}", OTHER.digest()), String::new()),
        ("POST", format!("{page}/attachments/remove"), format!("id={}", OTHER.id)),
        ("POST", format!("{page}/copy"), format!("sisters={other}")),
        ("POST", format!("{page}/copy"), format!("sisters={}", OTHER.name)),
        ("POST", format!("/changes/{}/undo", OTHER.change_set - 1), String::new()),
        ("GET", format!("/changes?done={}", OTHER.change_set), String::new()),
        ("GET", format!("/?q={other}"), String::new()),
        ("GET", format!("/?q={}", OTHER.name), String::new()),
        ("GET", format!("/?removed={other}"), String::new()),
        ("GET", format!("/plan?q={}", OTHER.name), String::new()),
        ("GET", format!("/calendar.ics?eni={}", &OTHER.name[..6]), String::new()),
    ];
    let requests: Vec<_> = (in_path.map(|(method, path)| (method, path, format!("id={}", OTHER.id))))
        .chain(elsewhere.map(|(method, path, fields)| (method.to_owned(), path, fields)))
        .collect();
    let callers = [Owner, OwnersToken].map(|visitor| office.caller(visitor));
    let ask = |(method, path, fields): &(String, String, String)| {
        callers.each_ref().map(|caller| office.send(caller, method, path, fields))
    };
    let before: Vec<_> = requests.iter().map(ask).collect();
    office.add(&OTHER);
    let revision = office.registry().revision().unwrap();
    for (request, before) in requests.iter().zip(before) {
        assert_eq!(ask(request), before, "{request:?}");
    }
    assert_eq!(office.registry().revision().unwrap(), revision);
}
