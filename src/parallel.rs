//! Works on a stream of items on every core, keeping their order and holding only a few at a time.

use std::collections::VecDeque;
use std::sync::mpsc;

use crate::error::{Error, Result};

const BATCH: usize = 32;
/// Bounds the memory, whatever the number of cores.
const BATCHES_UNDER_WAY: usize = 8;
const MOST_WORKERS: usize = 4;

/// `feed` hands over the items, and `take` gets each result. Both run on the calling thread.
pub(crate) fn map<T: Send, R: Send>(
    feed: impl FnOnce(&mut dyn FnMut(T) -> Result<()>) -> Result<()>,
    work: impl Fn(&T) -> R + Sync,
    mut take: impl FnMut(R) -> Result<()>,
) -> Result<()> {
    let count = std::thread::available_parallelism().map_or(1, |cores| cores.get().min(MOST_WORKERS));
    let stopped =
        || Error::internal("a worker thread has stopped. This is a fault in keelwatch: please report it.");
    std::thread::scope(|scope| {
        let mut workers = Vec::new();
        let (mut batch, mut under_way, mut sent) = (Vec::new(), VecDeque::new(), 0);
        let mut collect = |receiver: mpsc::Receiver<(Vec<T>, Vec<R>)>| {
            // The items come back to be freed by the thread that allocated them, which is faster.
            receiver.recv().map_err(|_| stopped())?.1.into_iter().try_for_each(&mut take)
        };
        feed(&mut |item| {
            batch.push(item);
            if batch.len() < BATCH {
                return Ok(());
            }
            if workers.len() < count {
                let (sender, jobs) = mpsc::channel::<(Vec<T>, mpsc::Sender<_>)>();
                let work = &work;
                scope.spawn(move || {
                    jobs.into_iter().try_for_each(|(items, reply)| {
                        let results = items.iter().map(work).collect();
                        reply.send((items, results)).ok()
                    })
                });
                workers.push(sender);
            }
            let (reply, receiver) = mpsc::channel();
            workers[sent % count].send((std::mem::take(&mut batch), reply)).map_err(|_| stopped())?;
            under_way.push_back(receiver);
            sent += 1;
            under_way.drain(..under_way.len().saturating_sub(BATCHES_UNDER_WAY)).try_for_each(&mut collect)
        })?;
        under_way.into_iter().try_for_each(collect)?;
        batch.iter().map(&work).try_for_each(&mut take)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_and_an_error_stops_the_stream() {
        let mut squares = Vec::new();
        let keep = |square| {
            (square < 900 * 900).then(|| squares.push(square)).ok_or_else(|| Error::internal("enough"))
        };
        assert!(map(|each| (0..).try_for_each(each), |number: &u64| number * number, keep).is_err());
        assert!(squares.into_iter().eq((0..900).map(|number| number * number)));
    }
}
