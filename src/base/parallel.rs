//! Numbered jobs on several threads, with results in order.
//!
//! The calling thread works too, and it alone runs the sink and the progress callback. No thread
//! outlives the call.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, Range};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{Scope, ScopedJoinHandle};
use std::time::Duration;

use crate::base::control::Control;
use crate::base::error::Result;

/// More threads than this are never started.
const MAX_THREADS: usize = 1024;
/// How far each thread may run ahead of the sink; this bounds the results held in memory.
const JOBS_AHEAD: u64 = 4;

/// The number of threads that a setting stands for: 0 means one per core.
pub(crate) fn thread_count(setting: usize) -> usize {
    match setting {
        0 => std::thread::available_parallelism().map_or(1, usize::from),
        _ => setting.min(MAX_THREADS),
    }
}

/// A thread that is joined when this is dropped. A scope alone waits for its closure, and may return
/// while the system still lists the thread.
struct Worker<'scope>(Option<ScopedJoinHandle<'scope, ()>>);

impl<'scope> Worker<'scope> {
    /// Nothing, if the system has no thread to give.
    fn start(
        scope: &'scope Scope<'scope, '_>,
        work: impl FnOnce() + Send + 'scope,
    ) -> Option<Self> {
        let builder = std::thread::Builder::new().name("degseq-worker".into());
        builder.spawn_scoped(scope, work).ok().map(|handle| Self(Some(handle)))
    }
}

impl Drop for Worker<'_> {
    fn drop(&mut self) {
        if let Some(Err(panic)) = self.0.take().map(ScopedJoinHandle::join)
            && !std::thread::panicking()
        {
            resume_unwind(panic);
        }
    }
}

/// Runs jobs `0..count` and hands their results to `sink` in that order.
///
/// A job that returns `Break` is the last: its result is delivered and later jobs are dropped, so
/// the success of lowest index wins on any thread count. Errors are delivered in order likewise.
/// Each thread keeps one `S` between its jobs, for buffers; results must not depend on it.
pub(crate) fn ordered<S: Default, T: Send>(
    count: u64,
    threads: usize,
    control: &mut Control,
    job: impl Fn(&mut S, u64, &mut Control) -> Result<ControlFlow<T, T>> + Sync,
    mut sink: impl FnMut(u64, T) -> Result<()>,
) -> Result<()> {
    let threads = if count < 2 { 1 } else { count.min(thread_count(threads) as u64) };
    if threads == 1 {
        let mut state = S::default();
        for index in 0..count {
            control.check()?;
            match job(&mut state, index, control)? {
                ControlFlow::Continue(result) => sink(index, result)?,
                ControlFlow::Break(result) => return sink(index, result),
            }
        }
        return Ok(());
    }
    let queue = Queue {
        end: AtomicU64::new(count),
        lead: JOBS_AHEAD * threads,
        board: Mutex::new(Board { started: 0, delivered: 0, finished: BTreeMap::new() }),
        changed: Condvar::new(),
    };
    std::thread::scope(|scope| {
        // If the system has no thread to give, the others do its share.
        let start = |_| Worker::start(scope, || queue.assist(&job));
        let _workers: Vec<_> = (1..threads).filter_map(start).collect();
        // Dropped first, so that the workers have left when they are joined.
        let _dismiss = Dismiss(&queue);
        queue.direct(control, &job, sink)
    })
}

/// Runs `draw(index, threads, control)` for each index, and hands the results to `sink` in order.
/// A lone sample gets all the threads; otherwise each gets one, after `prepare` has done what they
/// share.
pub(crate) fn ensemble<T: Send>(
    stage: &'static str,
    indices: Range<u64>,
    threads: usize,
    control: &mut Control,
    prepare: impl FnOnce(&mut Control) -> Result<()>,
    draw: impl Fn(u64, usize, &mut Control) -> Result<T> + Sync,
    mut sink: impl FnMut(u64, T) -> Result<()>,
) -> Result<()> {
    let (first, count) = (indices.start, indices.end.saturating_sub(indices.start));
    match count {
        0 => return Ok(()),
        1 => return sink(first, draw(first, threads, control)?),
        _ => prepare(control)?,
    }
    let job = |(): &mut (), offset, control: &mut Control| {
        draw(first + offset, 1, &mut control.part(stage, offset, count)).map(ControlFlow::Continue)
    };
    ordered(count, threads, control, job, |offset, result| sink(first + offset, result))
}

type Outcome<T> = std::thread::Result<Result<ControlFlow<T, T>>>;

struct Board<T> {
    started: u64,
    delivered: u64,
    finished: BTreeMap<u64, Outcome<T>>,
}

struct Queue<T> {
    /// Jobs from this index on are not wanted.
    end: AtomicU64,
    lead: u64,
    board: Mutex<Board<T>>,
    changed: Condvar,
}

/// Sends the other threads home however the calling thread leaves.
struct Dismiss<'a, T>(&'a Queue<T>);

impl<T> Drop for Dismiss<'_, T> {
    fn drop(&mut self) {
        let _board = self.0.lock();
        self.0.end.store(0, Relaxed);
        self.0.changed.notify_all();
    }
}

impl<T> Queue<T> {
    fn lock(&self) -> MutexGuard<'_, Board<T>> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn claim(&self, board: &mut Board<T>) -> Option<u64> {
        let index = board.started;
        let allowed = index < self.end.load(Relaxed) && index - board.delivered < self.lead;
        board.started += u64::from(allowed);
        allowed.then_some(index)
    }

    fn wanted(&self, index: u64) -> ControlFlow<()> {
        if index < self.end.load(Relaxed) {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    }

    fn finish(&self, index: u64, outcome: Outcome<T>) {
        if !matches!(outcome, Ok(Ok(ControlFlow::Continue(_)))) {
            self.end.fetch_min(index + 1, Relaxed);
        }
        self.lock().finished.insert(index, outcome);
        self.changed.notify_all();
    }

    fn assist<S: Default>(
        &self,
        job: &impl Fn(&mut S, u64, &mut Control) -> Result<ControlFlow<T, T>>,
    ) {
        let mut state = S::default();
        loop {
            let mut board = self.lock();
            let index = loop {
                if let Some(index) = self.claim(&mut board) {
                    break index;
                }
                if self.wanted(board.started).is_break() {
                    return;
                }
                board = self.changed.wait(board).unwrap_or_else(PoisonError::into_inner);
            };
            drop(board);
            let mut control = Control::unthrottled(|_| self.wanted(index));
            let run = AssertUnwindSafe(|| job(&mut state, index, &mut control));
            self.finish(index, catch_unwind(run));
        }
    }

    fn direct<S: Default>(
        &self,
        control: &mut Control,
        job: &impl Fn(&mut S, u64, &mut Control) -> Result<ControlFlow<T, T>>,
        mut sink: impl FnMut(u64, T) -> Result<()>,
    ) -> Result<()> {
        let mut state = S::default();
        loop {
            control.check()?;
            let mut board = self.lock();
            let next = board.delivered;
            if self.wanted(next).is_break() {
                return Ok(());
            }
            if let Some(outcome) = board.finished.remove(&next) {
                board.delivered += 1;
                drop(board);
                self.changed.notify_all();
                let (ControlFlow::Continue(result) | ControlFlow::Break(result)) =
                    outcome.unwrap_or_else(|panic| resume_unwind(panic))?;
                sink(next, result)?;
            } else if let Some(index) = self.claim(&mut board) {
                drop(board);
                let mut verdict = Ok(());
                let mut relay = Control::unthrottled(|progress| {
                    verdict = control.report(progress.stage, progress.fraction);
                    if verdict.is_err() { ControlFlow::Break(()) } else { self.wanted(index) }
                });
                let outcome = job(&mut state, index, &mut relay);
                drop(relay);
                verdict?;
                self.finish(index, Ok(outcome));
            } else {
                drop(self.changed.wait_timeout(board, Duration::from_millis(20)));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::error::Error;

    fn spin_until_cancelled(control: &mut Control) -> Result<ControlFlow<u64, u64>> {
        loop {
            control.check()?;
            std::thread::yield_now();
        }
    }

    #[test]
    fn the_lowest_success_wins_and_later_jobs_are_stopped() {
        for threads in [1, 2, 5] {
            let mut seen = Vec::new();
            let job = |(): &mut (), index, control: &mut Control| match index {
                ..40 => Ok(ControlFlow::Continue(index)),
                40 | 41 => Ok(ControlFlow::Break(index)),
                _ => spin_until_cancelled(control),
            };
            ordered(u64::MAX, threads, &mut Control::default(), job, |_, result| {
                seen.push(result);
                Ok(())
            })
            .unwrap();
            assert_eq!(seen, (0..=40).collect::<Vec<_>>());
        }
    }

    #[test]
    fn cancelling_stops_every_thread() {
        let mut calls = 0;
        let mut control = Control::new(|_| {
            calls += 1;
            if calls < 3 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let job = |(): &mut (), _, control: &mut Control| spin_until_cancelled(control);
        assert!(matches!(ordered(9, 3, &mut control, job, |_, _| Ok(())), Err(Error::Cancelled)));
    }

    #[test]
    fn a_worker_has_ended_when_the_call_returns() {
        static ENDED: AtomicU64 = AtomicU64::new(0);
        struct SlowToEnd;
        impl Drop for SlowToEnd {
            fn drop(&mut self) {
                std::thread::sleep(Duration::from_millis(50));
                ENDED.fetch_add(1, Relaxed);
            }
        }
        thread_local!(static LOCAL: SlowToEnd = const { SlowToEnd });
        // Each of the two threads takes one job.
        let both = std::sync::Barrier::new(2);
        let job = |(): &mut (), _, _: &mut Control| {
            LOCAL.with(|_| both.wait());
            Ok(ControlFlow::Continue(()))
        };
        ordered(2, 2, &mut Control::default(), job, |_, ()| Ok(())).unwrap();
        assert_eq!(ENDED.load(Relaxed), 1);
    }

    #[test]
    #[should_panic(expected = "job seven")]
    fn a_panic_reaches_the_caller() {
        let job = |(): &mut (), index, _: &mut Control| {
            assert!(index != 7, "job seven");
            Ok(ControlFlow::Continue(()))
        };
        let _ = ordered(100, 3, &mut Control::default(), job, |_, ()| Ok(()));
    }
}
