//! Starting without a terminal: the double click, and opening the browser.

use std::ffi::OsString;
use std::io::{Read, Write};
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, TcpStream};
use std::process::{Command, Stdio};
use std::time::Duration;

use super::Context;

/// How the program was started.
pub(super) struct Start {
    pub arguments: Vec<OsString>,
    by_double_click: bool,
}

impl Start {
    pub fn of_process() -> Start {
        Start::new(std::env::args_os().collect(), has_own_window())
    }

    fn new(mut arguments: Vec<OsString>, has_own_window: bool) -> Start {
        let by_double_click = has_own_window && arguments.len() == 1;
        if by_double_click {
            arguments.extend(["serve", "--open"].map(OsString::from));
        }
        Start { arguments, by_double_click }
    }

    /// The window of a double click would close with the program, before an error could be read.
    pub fn keep_window(&self) {
        if self.by_double_click {
            note!("{}", crate::message::Locale::english().say(&msg!("desktop-press-enter")));
            let _ = std::io::stdin().read_line(&mut String::new());
        }
    }
}

/// A console made for this program is still blank. In a terminal, the command has moved the cursor.
#[cfg(windows)]
fn has_own_window() -> bool {
    winapi_util::console::screen_buffer_info(winapi_util::HandleRef::stdout())
        .is_ok_and(|screen| screen.cursor_position() == (0, 0))
}

#[cfg(not(windows))]
fn has_own_window() -> bool {
    false
}

/// Where this computer reaches a server that listens on `address`.
fn reachable(mut address: SocketAddr) -> SocketAddr {
    if address.ip().is_unspecified() {
        address.set_ip(if address.is_ipv4() {
            Ipv4Addr::LOCALHOST.into()
        } else {
            Ipv6Addr::LOCALHOST.into()
        });
    }
    address
}

/// Whether keelwatch answers there. With a password it shows the login, and without one the fleet.
pub(super) fn is_serving(address: SocketAddr) -> bool {
    let (address, patience) = (reachable(address), Duration::from_secs(5));
    let start_of = |path: &str| {
        let mut stream = TcpStream::connect_timeout(&address, Duration::from_millis(300))?;
        stream.set_read_timeout(Some(patience))?;
        stream.write_all(format!("GET {path} HTTP/1.0\r\nHost: {address}\r\n\r\n").as_bytes())?;
        let mut page = Vec::new();
        stream.take(1 << 14).read_to_end(&mut page).map(|_| page)
    };
    let mut pages = ["/login", "/"].into_iter().map_while(|path| start_of(path).ok());
    pages.any(|page| String::from_utf8_lossy(&page).contains("keelwatch"))
}

/// Opens the program that `BROWSER` names, else the system's browser. A failure is only a warning.
pub(super) fn open_browser(address: SocketAddr, context: &Context) {
    let url = format!("http://{}/", reachable(address));
    let opened = match std::env::var_os("BROWSER").filter(|name| !name.is_empty()) {
        Some(name) => {
            Command::new(name).arg(&url).stdin(Stdio::null()).stdout(Stdio::null()).spawn().map(drop)
        }
        None => open::that_detached(&url),
    };
    if let Err(cause) = opened {
        note!(
            "{}",
            context.translator().say(msg!("desktop-no-browser", url = url, cause = cause.to_string()))
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_double_click_without_arguments_serves() {
        let start =
            |line: &str, own| Start::new(line.split(' ').map(OsString::from).collect(), own).arguments;
        assert_eq!(start("keelwatch", true), ["keelwatch", "serve", "--open"]);
        assert_eq!(start("keelwatch", false), ["keelwatch"]);
        assert_eq!(start("keelwatch remind", true), ["keelwatch", "remind"]);
    }
}
