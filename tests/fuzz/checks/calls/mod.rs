//! Reads bytes as a sequence of calls to the C ABI, within its contract but with any values.
//! No call may crash or report an internal error, and every sample must have its degrees.

mod abi;
mod bytes;
mod files;
mod graphs;
mod judges;
mod results;
mod rewiring;
mod sampling;
mod state;
mod studies;

/// Returns the number of graphs drawn.
pub fn run(data: &[u8]) -> usize {
    let (bytes, state) = (&mut bytes::Bytes::new(data), &mut state::State::new());
    while !bytes.is_empty() {
        state.reports.set(0);
        match bytes.below(16) {
            0..=4 => sampling::step(state, bytes),
            5..=8 => rewiring::step(state, bytes),
            9 | 10 => graphs::step(state, bytes),
            11 | 12 => studies::step(state, bytes),
            13 | 14 => files::step(state, bytes),
            _ => judges::step(state, bytes),
        }
    }
    state.drawn
}
