//! The options that samplers and rewirers share.

use crate::base::error::{Error, Result};
use crate::base::message::Message;

pub(super) fn check_effort(effort: f64) -> Result<()> {
    if effort > 0.0 && effort <= 1e8 {
        return Ok(());
    }
    let message =
        Message::new("out_of_range", "{effort} must be above 0 and at most 1e8, not {value}");
    Err(Error::invalid(message.option("effort").text("value", effort)))
}

/// [`options`](crate::base::options::options), with the shared rows before a struct's own. A row
/// here reaches both in every language, once `scripts/update-header` has run.
macro_rules! with_shared_options {
    ($(#[$attribute:meta])* pub struct $options:ident { $($fields:tt)* } $($rows:tt)*) => {
        // The rows are expanded in another module, so they bring their imports.
        use $crate::api::method::Method;
        use $crate::api::options::check_effort;
        use $crate::base::options::options;
        use $crate::chain::length::check_swaps_per_edge;

        options! {
            $(#[$attribute])*
            pub struct $options {
                seed: Option<u64> = None,
                $($fields)*
            }

            /// The family of algorithm; the report names the one that ran. `exact` needs an
            /// undirected graph, and `sequential` undirected degrees. In rewiring, any but `auto`
            /// and `switching` keeps only degrees and connectivity.
            method: Method = Method::Auto, in All;

            /// The length of a run, for each edge: from 0 to 1e9. From undirected degrees it counts
            /// the plain swaps that survive, and 0 gives the start graph. Otherwise it counts
            /// trials, accepted or not, as if there were at least 100 edges. With the methods
            /// `trades` and `chain` it counts tenths of the default run. By default a forecast from
            /// the degrees picks the moves and the length; under constraints, a pilot run does.
            swaps_per_edge: f64, in Samples, check check_swaps_per_edge;

            /// Runs a chain this many times as long as by default, with the same moves: above 0, and
            /// up to 1e8. An exact sample needs no length, and is the same whatever the effort.
            effort: f64, in Samples, check check_effort, excludes swaps_per_edge;

            /// The most threads to use, or 0 for one per core. It never changes the result.
            threads: usize = 1, in All;

            $($rows)*
        }

        impl $options {
            /// Without a seed, one is taken from the operating system and reported.
            pub fn seed(self, seed: u64) -> Self {
                Self { seed: Some(seed), ..self }
            }
        }
    };
}

pub(super) use with_shared_options;
