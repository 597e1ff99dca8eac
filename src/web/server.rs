//! Accepts connections, gives each a time limit for its headers, and stops in good order on a signal.

use std::io;
use std::time::Duration;

use axum::extract::ConnectInfo;
use axum::{Extension, Router};
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::GracefulShutdown;
use hyper_util::service::TowerToHyperService;
use tokio::net::TcpListener;
use tower_layer::Layer;

/// It also ends a connection that lies idle between two requests.
pub(super) const SLOWEST_HEADERS: Duration = Duration::from_secs(15);
/// How long the requests under way get to finish.
pub(super) const GRACE: Duration = Duration::from_secs(10);

/// Listens from now on, and resolves on Ctrl-C, on a request to stop, or when the window closes.
pub(super) fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    #[cfg(unix)]
    let (mut interrupt, mut stop) = {
        use tokio::signal::unix::{SignalKind, signal};
        (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?)
    };
    #[cfg(windows)]
    let (mut interrupt, mut stop) =
        (tokio::signal::windows::ctrl_c()?, tokio::signal::windows::ctrl_close()?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = stop.recv() => {}
        }
    })
}

pub(super) async fn run(
    listener: TcpListener,
    router: Router,
    slowest_headers: Duration,
    stop: impl Future<Output = ()>,
) {
    let (connections, mut stop, mut http) =
        (GracefulShutdown::new(), std::pin::pin!(stop), http1::Builder::new());
    http.timer(TokioTimer::new()).header_read_timeout(slowest_headers);
    loop {
        let accepted = tokio::select! {
            accepted = listener.accept() => accepted,
            () = &mut stop => break,
        };
        let Ok((stream, client)) = accepted else {
            // As when the process is out of file handles, until a connection ends.
            tokio::time::sleep(Duration::from_millis(100)).await;
            continue;
        };
        let service = TowerToHyperService::new(Extension(ConnectInfo(client)).layer(router.clone()));
        tokio::spawn(connections.watch(http.serve_connection(TokioIo::new(stream), service)));
    }
    drop(listener);
    let _ = tokio::time::timeout(GRACE, connections.shutdown()).await;
}

#[cfg(test)]
mod tests {
    use std::io::{Read, Write};

    use super::*;

    #[test]
    fn half_a_request_is_closed() {
        let runtime = tokio::runtime::Runtime::new().unwrap();
        let listener = runtime.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
        let mut client = std::net::TcpStream::connect(listener.local_addr().unwrap()).unwrap();
        runtime.spawn(run(listener, Router::new(), Duration::from_millis(50), std::future::pending()));
        client.write_all(b"GET / HTTP/1.1\r\nHost: loc").unwrap();
        // The limit only keeps a broken test from hanging.
        client.set_read_timeout(Some(Duration::from_secs(120))).unwrap();
        assert!(client.read_to_end(&mut Vec::new()).is_ok());
    }
}
