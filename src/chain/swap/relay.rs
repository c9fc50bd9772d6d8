//! The kernel on two threads: a second one draws and plans, and the caller's commits.
//!
//! The planner reads mates while they are being written. Any value it sees is some slot, and a
//! commit first checks that its plan still holds, so the result is that of one thread.

use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};
use std::time::Instant;

use super::dispatch::{Task, Version};
use super::hub_pairs::CellMap;
use super::isolation::Shortcut;
use super::kernel::{BATCH, Kernel};
use super::lanes::Lanes;
use super::layout::{Draw, Layout};
use super::mates::MateReader;
use super::plan::{A, C, Plans};
use crate::base::error::{Error, Result};
use crate::base::memory::{self, prefetch_for_write};
use crate::base::parallel::{Worker, thread_count};
use crate::base::rng::Rng;

/// Batches in a block. Longer blocks are handed over less often, but go out of date more.
const BLOCK: usize = 64;
const BLOCKS_IN_FLIGHT: usize = 4;
const BLOCKS_PER_REPORT: u64 = 64;

/// Whether to relay. It gains a third where the two cores share a cache, and loses as much where
/// they do not, so both ways are timed. The clock cannot change the result.
#[derive(Clone, Copy)]
pub(super) enum RelayUse {
    Never,
    #[cfg(test)]
    Always,
    /// The latest seconds an attempt, on one thread and on two.
    Timed {
        runs: u32,
        seconds: [f64; 2],
    },
}

impl RelayUse {
    /// In a smaller graph too many plans go out of date.
    pub(super) fn new(threads: usize, edge_count: u64) -> Self {
        let has_core = || thread_count(threads).min(thread_count(0)) > 1;
        if threads != 1 && edge_count >= 1 << 19 && has_core() {
            Self::Timed { runs: 0, seconds: [0.0; 2] }
        } else {
            Self::Never
        }
    }

    /// Whether to relay this run, and its start; nothing if it is too short to repay a thread, or
    /// its time will go into isolation searches.
    pub(super) fn begin(&self, attempts: u64, width: u64) -> Option<(bool, Instant)> {
        let relayed = match *self {
            Self::Timed { .. } if attempts < 1 << 15 || width > 128 => return None,
            Self::Timed { runs: runs @ ..14, .. } => runs % 2 == 1,
            Self::Timed { seconds: [alone, relayed], .. } => relayed < 0.95 * alone,
            #[cfg(test)]
            Self::Always => true,
            Self::Never => return None,
        };
        Some((relayed, Instant::now()))
    }

    pub(super) fn end(&mut self, begun: Option<(bool, Instant)>, attempts: u64) {
        if let (Self::Timed { runs, seconds }, Some((relayed, started))) = (self, begun) {
            seconds[usize::from(relayed)] = started.elapsed().as_secs_f64() / attempts as f64;
            *runs = runs.saturating_add(1);
        }
    }
}

type Block = Vec<Plans<BATCH>>;

/// A block comes within microseconds, which is less than a sleeping thread takes to wake.
fn wait_for(blocks: &Receiver<Block>) -> Option<Block> {
    for spins in 0u32.. {
        match blocks.try_recv() {
            Ok(block) => return Some(block),
            Err(TryRecvError::Disconnected) => break,
            Err(TryRecvError::Empty) if spins < 200 => std::hint::spin_loop(),
            Err(TryRecvError::Empty) if spins < 2000 => std::thread::yield_now(),
            Err(TryRecvError::Empty) => return blocks.recv().ok(),
        }
    }
    None
}

/// The sizes of the blocks that hold this many attempts.
fn block_sizes(attempts: u64) -> impl Iterator<Item = usize> {
    let full = (BLOCK * BATCH) as u64;
    (0..attempts.div_ceil(full)).map(move |block| (attempts - block * full).min(full) as usize)
}

#[derive(Clone, Copy)]
struct Planner<'a> {
    layout: &'a Layout,
    mates: MateReader,
    map: CellMap,
    shortcut: Shortcut,
    draw: Draw,
}

struct PlanBlock<'a>(Planner<'a>, &'a mut Rng, &'a mut [Plans<BATCH>], usize);

impl Task for PlanBlock<'_> {
    #[inline(always)]
    fn run<const HUBS: bool, const ISOLATE: bool>(self, _: impl Lanes) {
        const AHEAD: usize = 2;
        let Self(planner, rng, block, attempts) = self;
        let mut drawn = [[[0; BATCH]; 2]; BLOCK + AHEAD];
        let mut local = rng.clone();
        for attempt in 0..attempts {
            let [a, c] = &mut drawn[attempt / BATCH];
            [a[attempt % BATCH], c[attempt % BATCH]] =
                planner.layout.draw(planner.draw, &mut local);
        }
        *rng = local;
        drawn[..AHEAD]
            .as_flattened()
            .as_flattened()
            .iter()
            .for_each(|&slot| planner.mates.prefetch(slot));
        for (batch, plans) in block.iter_mut().enumerate().take(BLOCK) {
            [plans.slots[A], plans.slots[C]] = drawn[batch];
            for k in 0..BATCH {
                drawn[batch + AHEAD].iter().for_each(|slots| planner.mates.prefetch(slots[k]));
                // SAFETY: the slots are 0 or were drawn below the slot count, and `run_relayed`
                // keeps the mates alive until this thread has ended.
                unsafe { plans.find_ends(k, planner.layout, |slot| planner.mates.get(slot)) };
            }
            plans.derive::<HUBS, ISOLATE>(planner.map, planner.shortcut);
        }
    }
}

struct CommitBlock<'a, 'k>(&'a mut Kernel<'k>, &'a [Plans<BATCH>], usize);

impl Task for CommitBlock<'_, '_> {
    #[inline(always)]
    fn run<const HUBS: bool, const ISOLATE: bool>(self, lanes: impl Lanes) {
        let Self(kernel, block, attempts) = self;
        for step in 0..=block.len() {
            for k in 0..BATCH {
                // The plans themselves come from the other core's cache.
                if let Some(later) = block.get(step + 2) {
                    later.prefetch_part(k, BATCH);
                }
                if let Some(next) = block.get(step) {
                    next.slots.iter().for_each(|slots| {
                        prefetch_for_write(kernel.mates.slots(), slots[k] as usize)
                    });
                    kernel.prefetch_checks::<HUBS>(next, k);
                }
                if step > 0 && (step - 1) * BATCH + k < attempts {
                    // SAFETY: the planner completed these plans.
                    unsafe { kernel.carry_out::<HUBS, ISOLATE>(lanes, &block[step - 1], k) };
                }
            }
        }
    }
}

impl Kernel<'_> {
    /// Makes `attempts` attempts, and calls `report` now and then with the swaps so far. Returns
    /// false, having done nothing, if the system has no thread to give.
    pub(super) fn run_relayed(
        &mut self,
        version: Version,
        rng: &mut Rng,
        attempts: u64,
        mut report: impl FnMut(u64) -> Result<()>,
    ) -> Result<bool> {
        let planner = Planner {
            layout: self.layout,
            mates: self.mates.reader(),
            map: self.hubs.map,
            shortcut: self.isolation.shortcut(),
            draw: self.draw,
        };
        std::thread::scope(|scope| {
            // Declared before the channels, so that it is joined after they have hung up.
            #[allow(clippy::needless_late_init)]
            let worker;
            // Whichever side leaves first hangs up, which ends the other.
            let ((recycle, empty), (deliver, planned)): ((Sender<Block>, _), _) =
                (channel(), channel());
            for _ in 0..BLOCKS_IN_FLIGHT {
                let _ = recycle.send(memory::filled(BLOCK, Plans::new())?);
            }
            worker = Worker::start(scope, move || {
                for size in block_sizes(attempts) {
                    let Some(mut block) = wait_for(&empty) else { return };
                    version.run(PlanBlock(planner, rng, &mut block, size));
                    if deliver.send(block).is_err() {
                        return;
                    }
                }
            });
            if worker.is_none() {
                return Ok(false);
            }
            for (size, index) in block_sizes(attempts).zip(0..) {
                if index % BLOCKS_PER_REPORT == 0 {
                    report(self.tally.swaps)?;
                }
                let block = wait_for(&planned)
                    .ok_or_else(|| Error::Internal("the planner stopped".into()))?;
                version.run(CommitBlock(self, &block, size));
                let _ = recycle.send(block);
            }
            Ok(true)
        })
    }
}
