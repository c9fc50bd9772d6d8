//! The time of a swap out of cache, beside the least that its memory traffic could take: four random
//! cache lines, prefetched well ahead, in an array of the chain's size.
//!
//!     python benches/inputs.py heavy-1m | cargo bench --bench floor

use std::hint::black_box;
use std::time::Instant;

use degseq::{DegreeSequence, Method, SampleOptions, Sampler};

const AHEAD: usize = 16;
const TURNS: u64 = 5;

fn prefetch(item: &u32) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is a hint that never faults.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch(std::ptr::from_ref(item).cast(), _MM_HINT_T0);
    }
    black_box(std::ptr::from_ref(item));
}

/// Huge pages, as the chain asks for.
fn array(slots: usize) -> Vec<u32> {
    let mut array = Vec::<u32>::with_capacity(slots);
    #[cfg(target_os = "linux")]
    {
        let skipped = array.as_ptr().align_offset(4096).min(slots);
        let range = &mut array.spare_capacity_mut()[skipped..];
        // SAFETY: the range lies inside the allocation, and this advice leaves its contents alone.
        unsafe {
            libc::madvise(range.as_mut_ptr().cast(), size_of_val(range), libc::MADV_HUGEPAGE)
        };
    }
    array.resize(slots, 1);
    array
}

/// The nanoseconds that it takes to change four random slots.
fn floor(array: &mut [u32]) -> f64 {
    const SWAPS: usize = 5_000_000;
    let (mut ring, mut state, started) = ([0; 4 * AHEAD], 1u64, Instant::now());
    for step in 0..4 * SWAPS {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let slot = (((state >> 32) * array.len() as u64) >> 32) as usize;
        prefetch(&array[slot]);
        array[std::mem::replace(&mut ring[step % (4 * AHEAD)], slot)] ^= step as u32;
    }
    black_box(array);
    started.elapsed().as_secs_f64() * 1e9 / SWAPS as f64
}

/// The nanoseconds of an attempt: what a longer run adds, so that set-up does not count.
fn swap(sequence: &DegreeSequence, seed: u64) -> degseq::Result<f64> {
    let run = |length: f64| -> degseq::Result<[f64; 2]> {
        let options = SampleOptions::default().method(Method::Switching).swaps_per_edge(length);
        let started = Instant::now();
        let report = Sampler::new(sequence.clone(), &options.seed(seed))?.sample(0)?.report;
        Ok([started.elapsed().as_secs_f64() * 1e9, report.real("attempts").unwrap_or(f64::NAN)])
    };
    let (short, long) = (run(1.0)?, run(10.0)?);
    Ok((long[0] - short[0]) / (long[1] - short[1]))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    let degrees = text.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let sequence = DegreeSequence::from_vec(degrees)?;
    let mut slots = array(sequence.sum() as usize);
    let mut turns = Vec::new();
    for seed in 0..TURNS {
        let (swap, floor) = (swap(&sequence, seed)?, floor(&mut slots));
        turns.push([swap / floor, swap, floor]);
    }
    turns.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let [ratio, swap, floor] = turns[turns.len() / 2];
    println!("{swap:.0} ns a swap, {floor:.0} ns for four lines: {ratio:.2} times the floor");
    Ok(())
}
