//! A running `keelwatch serve`, and a client that keeps its cookie and reads its forms.

use std::cell::RefCell;
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use crate::support::*;

pub struct Site {
    pub yard: Yard,
    pub url: String,
    cookie: RefCell<String>,
    _server: Background,
}

/// A process that ends with the test.
pub struct Background(pub Child);

impl Drop for Background {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

#[derive(Debug)]
pub struct Page {
    pub status: u16,
    pub bytes: Vec<u8>,
    pub body: String,
    headers: ureq::http::HeaderMap,
}

impl Page {
    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    /// The value of a hidden field.
    pub fn hidden(&self, name: &str) -> &str {
        let rest = self.body.split_once(&format!("name=\"{name}\" value=\"")).map_or("", |(_, rest)| rest);
        rest.split('"').next().unwrap()
    }
}

pub fn request(method: &str, url: &str, headers: &[(&str, &str)], body: &[u8]) -> Page {
    let config =
        ureq::Agent::config_builder().http_status_as_error(false).max_redirects(0).proxy(None).build();
    let request =
        headers.iter().fold(ureq::http::Request::builder().method(method).uri(url), |it, (name, value)| {
            it.header(*name, *value)
        });
    let agent = config.new_agent();
    let sent = if method == "POST" {
        agent.run(request.body(body).unwrap())
    } else {
        agent.run(request.body(()).unwrap())
    };
    let (head, mut body) = sent.unwrap().into_parts();
    let bytes = body.read_to_vec().unwrap();
    Page {
        status: head.status.as_u16(),
        body: String::from_utf8_lossy(&bytes).into_owned(),
        bytes,
        headers: head.headers,
    }
}

impl Site {
    pub fn start(yard: Yard, flags: &str) -> Site {
        let command = yard.command(&format!("serve --listen 127.0.0.1:0 {flags}"));
        Site::run(yard, command)
    }

    pub fn run(yard: Yard, mut serve: std::process::Command) -> Site {
        let mut server = serve.stdout(Stdio::piped()).spawn().unwrap();
        let line = BufReader::new(server.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap();
        let url = line
            .split(' ')
            .find(|word| word.starts_with("http://"))
            .unwrap()
            .trim_end_matches('/')
            .to_owned();
        Site { yard, url, cookie: RefCell::default(), _server: Background(server) }
    }

    /// Stops the server, as when the computer is switched off, and starts it again.
    pub fn restart(self) -> Site {
        drop(self._server);
        Site::start(self.yard, "")
    }

    /// Sends the server a signal, such as `TERM`, and waits for its end.
    #[cfg(unix)]
    pub fn signal(&mut self, name: &str) -> std::process::ExitStatus {
        let server = &mut self._server.0;
        let kill = format!("kill -{name} {}", server.id());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        wait_for(|| server.try_wait().unwrap())
    }

    /// Forgets the login so far, which stays good, and sends the login form.
    pub fn try_login(&self, name: &str, password: &str) -> Page {
        self.cookie.take();
        self.fill("/login", &format!("name={name}&password={password}"))
    }

    /// Goes on as a user from [`Yard::add_user`], and returns their cookie.
    #[track_caller]
    pub fn log_in(&self, name: &str) -> String {
        assert_eq!(self.try_login(name, USERS_PASSWORD).status, 303, "{name} cannot log in");
        self.cookie.borrow().clone()
    }

    pub fn send(&self, method: &str, path: &str, headers: &[(&str, &str)], body: &[u8]) -> Page {
        let cookie = self.cookie.borrow().clone();
        let page = request(
            method,
            &format!("{}{path}", self.url),
            &[headers, &[("cookie", &cookie)]].concat(),
            body,
        );
        if let Some((cookie, _)) = page.header("set-cookie").split_once(';') {
            self.cookie.replace(cookie.to_owned());
        }
        page
    }

    pub fn get(&self, path: &str) -> Page {
        self.send("GET", path, &[], b"")
    }

    #[track_caller]
    pub fn ok(&self, path: &str) -> String {
        let page = self.get(path);
        assert_eq!(page.status, 200, "{path}: {}", page.body);
        page.body
    }

    /// Sends `fields`, already encoded, with the hidden ones of `form`.
    pub fn post(&self, form: &Page, path: &str, fields: &str) -> Page {
        let hidden = ["csrf", "version", "upload", "seen"]
            .map(|name| format!("{name}={}&", form.hidden(name)))
            .concat();
        self.send(
            "POST",
            path,
            &[("content-type", "application/x-www-form-urlencoded")],
            (hidden + fields).as_bytes(),
        )
    }

    pub fn fill(&self, path: &str, fields: &str) -> Page {
        self.post(&self.get(path), path, fields)
    }

    pub fn upload(&self, name: &str, file: &[u8]) -> Page {
        self.upload_to("/import", name, file)
    }

    pub fn upload_to(&self, path: &str, name: &str, file: &[u8]) -> Page {
        let part = |name: &str| format!("--cut\r\nContent-Disposition: form-data; name={name}\r\n\r\n");
        let head = format!(
            "{}{}\r\n{}",
            part("\"csrf\""),
            self.get(path).hidden("csrf"),
            part(&format!("\"file\"; filename=\"{name}\""))
        );
        self.send(
            "POST",
            path,
            &[("content-type", "multipart/form-data; boundary=cut")],
            &[head.as_bytes(), file, b"\r\n--cut--\r\n"].concat(),
        )
    }
}

/// Every page of the example vessel's site that answers a GET.
pub const PAGES: &str = "/ /vessels/02300001 /vessels/02300001?all=1 /vessels/02300001/questions /vessels/02300001/findings \
    /vessels/new /vessels/02300001/certificate /vessels/02300001/questions?first=1 /vessels/02300001/review \
    /vessels/02300001/review?part=engine&all=1 /vessels/02300001/events/engine /vessels/02300001/events/rebuilt \
    /vessels/02300001/events/renewed /vessels/02300001/events/extended /changes \
    /vessels/02300001/checks /vessels/02300001/checks?print=1 /vessels/02300001/checks?print=blank /vessels/02300001/measure?part=deck \
    /users /schedule/days-off /schedule?capacity=2 /vessels/02300001/attachments /vessels/02300001/findings/finish?date=2026-12-20 \
    /vessels/02300001/report?date=2026-12-20 /vessels/02300001/copy /vessels/02300001/what-if?change=lapse /vessels/02300001/item52 /vessels/02300001/checklist \
    /vessels/02300001/plan /records/vessels/new /records/vessels/1 /records/works/new?eni=02300001 /plan /plan/report /schedule \
    /vessels/02300001/work /vessels/02300001/plan?for=yard /vessels/02300001/plan?for=bank \
    /schedule?format=html /reminders /reminders/settings /rules /rules/8.02-4 /editions /import";
pub const FEEDS: [&str; 3] = ["/api/due", "/api/vessels/02300001", "/calendar.ics"];
pub const DOWNLOADS: [&str; 4] =
    ["/export.xlsx", "/blank.xlsx", "/plan/report?format=xlsx", "/schedule?format=xlsx"];
pub const CHANGES: &str = "/vessels/02300001/questions /vessels/02300001/findings /vessels/02300001/copy /vessels/02300001/restore \
    /vessels/new /vessels/02300001/certificate /vessels/02300001/review /vessels/02300001/events/engine \
    /records/vessels/new /records/vessels/1 /records/vessels/1/remove /reminders/settings /reminders/sent /vessels/02300001/work /editions /import";
