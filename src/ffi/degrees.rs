//! Calls on degree sequences that need no handle.

use std::ffi::c_void;

use super::boundary::{Buffer, Out, choice, guard, sequence};
use super::graph::degseq_graph;
use super::progress::{Watcher, degseq_progress_fn};
use super::report::degseq_report;
use super::status::degseq_status;
use crate::api::erased_configuration;
use crate::base::rng::random_seed;
use crate::degrees::{Distribution, DrawOptions, Requirement};

/// P(k) proportional to k^-exponent, from `min` (at least 1) to `max`.
pub const DEGSEQ_LAW_POWER: i32 = 0;
/// P(k) proportional to (k + mu)^-exponent, from `min` to `max`, with mu tuned to `mean`, which
/// lies strictly between `min` and (min + max) / 2. The sum is then brought to n * mean.
pub const DEGSEQ_LAW_HEAVY_TAIL: i32 = 1;
/// `min` plus Binomial(n, (mean - min) / n), drawn again when above `max`.
pub const DEGSEQ_LAW_BINOMIAL: i32 = 2;
/// Always `min`.
pub const DEGSEQ_LAW_REGULAR: i32 = 3;

/// Only that the sum is even.
pub const DEGSEQ_REQUIRE_EVEN_SUM: i32 = 0;
/// That some simple graph has the degrees.
pub const DEGSEQ_REQUIRE_GRAPHICAL: i32 = 1;
/// That some simple connected graph has the degrees.
pub const DEGSEQ_REQUIRE_CONNECTABLE: i32 = 2;

/// Succeeds if a simple graph has these degrees and, unless `connected` is 0, a connected one does.
/// Otherwise gives DEGSEQ_NOT_GRAPHICAL or DEGSEQ_NOT_CONNECTABLE, and degseq_last_error() names the
/// condition that fails. Takes linear time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_check(
    degrees: *const u32,
    n: usize,
    connected: i32,
) -> degseq_status {
    // SAFETY: the contract of the header.
    guard(|| Ok(unsafe { sequence(degrees, n, "degrees") }?.check(connected != 0)?))
}

/// Takes a seed from the operating system, for the calls that need one. It has 53 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_random_seed(seed: *mut u64) -> degseq_status {
    // SAFETY: the contract of the header.
    guard(|| unsafe { Out::new(seed, "seed") }?.set(random_seed()?))
}

/// Draws `n` degrees into `degrees`. `law` is one of the DEGSEQ_LAW_ constants; arguments that it
/// does not name are ignored, and a `max` of UINT32_MAX leaves the top open. An odd sum is made even
/// by moving one degree by one. The sequence is drawn up to `max_draws` times (0 means 1,000) until
/// it meets `requirement`, one of the DEGSEQ_REQUIRE_ constants; then the call fails with
/// DEGSEQ_OUT_OF_REACH. `report` may be NULL; otherwise free the result with degseq_report_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_draw_degrees(
    law: i32,
    exponent: f64,
    min: u32,
    max: u32,
    mean: f64,
    requirement: i32,
    max_draws: u64,
    seed: u64,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
    n: usize,
    degrees: *mut u32,
    report: *mut *mut degseq_report,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (degrees, report) =
            unsafe { (Buffer::new(degrees, n, n, "degrees")?, Out::new(report, "report").ok()) };
        let laws = [
            (DEGSEQ_LAW_POWER, Distribution::PowerLaw { exponent, min, max }),
            (DEGSEQ_LAW_HEAVY_TAIL, Distribution::HeavyTail { exponent, min, max, mean }),
            (DEGSEQ_LAW_BINOMIAL, Distribution::Binomial { min, max, mean }),
            (DEGSEQ_LAW_REGULAR, Distribution::Regular { degree: min }),
        ];
        let requirements = [
            (DEGSEQ_REQUIRE_EVEN_SUM, Requirement::EvenSum),
            (DEGSEQ_REQUIRE_GRAPHICAL, Requirement::Graphical),
            (DEGSEQ_REQUIRE_CONNECTABLE, Requirement::Connectable),
        ];
        let options = DrawOptions::default().seed(seed).require(choice(
            requirement,
            &requirements,
            "requirement",
        )?);
        let options = if max_draws == 0 { options } else { options.max_draws(max_draws) };
        let drawn = choice(law, &laws, "law")?.draw(
            n as u64,
            &options,
            &mut Watcher(progress, user_data).control(),
        )?;
        degrees.fill(drawn.sequence.degrees())?;
        report.map_or(Ok(()), |report| report.give(degseq_report::new(&drawn.report)))
    })
}

/// The "common method", as a baseline: pairs half-edges at random, erases loops and repeated edges,
/// and keeps the largest component. IT DOES NOT KEEP THE DEGREES; the graph's report says what was
/// lost. Vertices keep their numbers, and those outside the component have no edge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_erased_configuration(
    degrees: *const u32,
    n: usize,
    seed: u64,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
    graph: *mut *mut degseq_graph,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, sequence) =
            unsafe { (Out::new(graph, "graph")?, sequence(degrees, n, "degrees")?) };
        out.give(
            erased_configuration(&sequence, seed, &mut Watcher(progress, user_data).control())?
                .into(),
        )
    })
}
