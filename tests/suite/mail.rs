//! A scripted SMTP server on loopback, and mail as its reader sees it.

use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

use mail_parser::{MessageParser, MimeHeaders};

#[derive(Clone, Debug)]
pub struct Mail {
    pub to: String,
    pub id: String,
    pub subject: String,
    pub text: String,
    pub html: String,
    pub calendar: String,
    pub headers: Vec<String>,
}

impl Mail {
    pub fn parse(bytes: &[u8]) -> Mail {
        let mail = MessageParser::default().parse(bytes).unwrap();
        let calendar = mail.attachments().find(|part| part.attachment_name() == Some("keelwatch.ics"));
        Mail {
            to: mail.to().unwrap().first().unwrap().address().unwrap().to_owned(),
            id: mail.message_id().unwrap().to_owned(),
            subject: mail.subject().unwrap().to_owned(),
            text: mail.body_text(0).unwrap().into_owned(),
            html: mail.body_html(0).unwrap().into_owned(),
            calendar: calendar.and_then(|part| part.text_contents()).unwrap_or_default().to_owned(),
            headers: mail.headers().iter().map(|header| header.name().to_lowercase()).collect(),
        }
    }
}

#[derive(Default)]
struct State {
    /// A line that starts with the first gets the second as its reply, or none if that is empty.
    script: Vec<(String, String)>,
    inbox: Vec<Mail>,
    heard: Vec<String>,
}

impl State {
    fn reply(&mut self, line: &str) -> Option<String> {
        self.heard.push(line.to_owned());
        let index = self.script.iter().position(|(start, _)| line.starts_with(start))?;
        let reply = self.script[index].1.clone();
        Some(
            reply
                .strip_prefix("once ")
                .inspect(|_| drop(self.script.remove(index)))
                .unwrap_or(&reply)
                .to_owned(),
        )
    }
}

pub struct Server {
    pub url: String,
    state: Arc<Mutex<State>>,
}

impl Server {
    pub fn start() -> Server {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server =
            Server { url: format!("smtp://{}", listener.local_addr().unwrap()), state: Arc::default() };
        let state = Arc::clone(&server.state);
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let state = Arc::clone(&state);
                std::thread::spawn(move || converse(&stream, &state));
            }
        });
        server
    }

    /// The commands since the last call.
    pub fn heard(&self) -> Vec<String> {
        std::mem::take(&mut self.state.lock().unwrap().heard)
    }

    /// `HELLO` stands for a new connection, and `.` for the end of a message. A reply that starts with
    /// `once ` is given one time, one with `slow ` after 1.5 seconds, and `drop` hangs up.
    pub fn script(&self, script: &[(&str, &str)]) {
        self.state.lock().unwrap().script =
            script.iter().map(|(a, b)| ((*a).to_owned(), (*b).to_owned())).collect();
    }

    pub fn take(&self) -> Vec<Mail> {
        std::mem::take(&mut self.state.lock().unwrap().inbox)
    }
}

fn converse(mut stream: &TcpStream, state: &Mutex<State>) -> std::io::Result<()> {
    let mut lines = BufReader::new(stream).lines().map_while(Result::ok);
    let mut next = Some("HELLO".to_owned());
    let mut message = None;
    while let Some(line) = next {
        let usual = match line.get(..4) {
            Some("HELL") => "220 ready",
            Some("EHLO") => "250-localhost\r\n250 AUTH PLAIN",
            Some("AUTH") => "235 welcome",
            Some("DATA") => "354 go on",
            Some("QUIT") => "221 bye",
            _ => "250 ok",
        };
        let reply = state.lock().unwrap().reply(&line).unwrap_or(usual.to_owned());
        state.lock().unwrap().inbox.extend(message.take().filter(|_| !reply.starts_with(['4', '5'])));
        if reply == "drop" {
            break;
        }
        let reply = reply
            .strip_prefix("slow ")
            .inspect(|_| std::thread::sleep(std::time::Duration::from_millis(1500)))
            .unwrap_or(&reply);
        if !reply.is_empty() {
            stream.write_all(format!("{reply}\r\n").as_bytes())?;
        }
        next = if reply.starts_with("354") {
            let body = lines.by_ref().take_while(|line| line != ".");
            let text: String =
                body.map(|line| format!("{}\r\n", line.strip_prefix('.').unwrap_or(&line))).collect();
            message = Some(Mail::parse(text.as_bytes()));
            Some(".".to_owned())
        } else {
            lines.next()
        };
    }
    Ok(())
}
