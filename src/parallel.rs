//! Works on a stream of items on every core, keeping their order and holding only a few at a time.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;
use std::sync::mpsc::{self, TrySendError};

use crate::error::{Error, Result};

const BATCH: usize = 32;
/// Bounds the memory, whatever the number of cores.
const BATCHES_UNDER_WAY: usize = 8;
const MOST_WORKERS: usize = 3;
const WAITING_PER_WORKER: usize = 3;

/// A batch, and where its results go.
type Job<T, R> = (Vec<T>, mpsc::Sender<(Vec<T>, Vec<R>)>);

/// `feed` hands over the items, and `take` gets each result. Both run on the calling thread.
pub(crate) fn map<T: Send, R: Send>(
    feed: impl FnOnce(&mut dyn FnMut(T) -> Result<()>) -> Result<()>,
    work: impl Fn(&T) -> R + Sync,
    mut take: impl FnMut(R) -> Result<()>,
) -> Result<()> {
    let cores = std::thread::available_parallelism().map_or(1, |cores| cores.get());
    let workers = (cores - 1).min(MOST_WORKERS);
    let stopped =
        || Error::internal("a worker thread has stopped. This is a fault in keelwatch: please report it.");
    let run = |(items, reply): Job<T, R>| {
        // A worker that died would leave the queue, and so the caller, waiting for ever.
        let Ok(results) = catch_unwind(AssertUnwindSafe(|| items.iter().map(&work).collect())) else {
            return;
        };
        // The items go back to be freed by the thread that allocated them, which is faster.
        let _ = reply.send((items, results));
    };
    let (queue, jobs) = mpsc::sync_channel(workers * WAITING_PER_WORKER);
    let jobs = Mutex::new(jobs);
    let next_job = || jobs.lock().ok()?.recv().ok();
    std::thread::scope(|scope| {
        // The workers end when the queue is dropped.
        let queue = queue;
        let (mut batch, mut under_way, mut started) = (Vec::new(), VecDeque::new(), 0);
        let mut collect = |receiver: mpsc::Receiver<(Vec<T>, Vec<R>)>| {
            receiver.recv().map_err(|_| stopped())?.1.into_iter().try_for_each(&mut take)
        };
        feed(&mut |item| {
            batch.push(item);
            if batch.len() < BATCH {
                return Ok(());
            }
            if started < workers {
                scope.spawn(|| std::iter::from_fn(next_job).for_each(run));
                started += 1;
            }
            let (reply, receiver) = mpsc::channel();
            // While the workers have enough to do, this thread's own core does the next batch.
            if let Err(TrySendError::Full(job) | TrySendError::Disconnected(job)) =
                queue.try_send((std::mem::take(&mut batch), reply))
            {
                run(job);
            }
            under_way.push_back(receiver);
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
