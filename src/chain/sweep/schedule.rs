//! The sweeps of one run, full and partial, and any span of them.

use std::ops::Range;

use crate::base::error::Result;
use crate::base::memory;
use crate::chain::pieces::Shape;

/// Whose turns come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::chain) enum Order {
    /// Those of the highest degrees.
    Rows,
    /// The same, where it is the columns that own the slots.
    Columns,
    /// An undirected edge has one slot, and nobody owns it. That spares the search for a free slot.
    Random,
}

/// Some successive turns of one sweep.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::chain) struct Stretch {
    /// So many of the last slots take their turns first, and are never drawn.
    pub(in crate::chain) leaves: u32,
    /// Their places in the order of turns.
    pub(in crate::chain) places: Range<u32>,
}

/// One sweep, which stops after `places` turns.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::chain) struct Pass {
    /// The leaves that take their turns first.
    pub(in crate::chain) leaves: u32,
    pub(in crate::chain) places: u32,
    /// The attempts that it is expected to make.
    pub(in crate::chain) attempts: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(in crate::chain) struct Schedule {
    pub(in crate::chain) order: Order,
    /// The first is full.
    pub(in crate::chain) passes: Vec<Pass>,
}

impl Schedule {
    /// `rounds` full sweeps, each followed by its share of the `partial` ones, which are in falling
    /// order. What the hubs remember leaks to the rest and back, so both must fade together.
    pub(in crate::chain) fn new(
        order: Order,
        full: Pass,
        rounds: usize,
        partial: &[Pass],
    ) -> Result<Self> {
        let mut passes = memory::with_capacity(rounds + partial.len())?;
        for rounds_after in (0..rounds).rev() {
            passes.push(full);
            passes.extend(partial.iter().skip(rounds_after).step_by(rounds));
        }
        Ok(Self { order, passes })
    }

    pub(in crate::chain) fn attempts(&self) -> f64 {
        self.passes.iter().map(|pass| pass.attempts).sum()
    }

    /// The share of the slots that each sweep takes, to two digits.
    pub(in crate::chain) fn shares(&self) -> String {
        let share = |pass: &Pass| {
            let share = f64::from(pass.places) / f64::from(self.passes[0].places);
            let digits = 1.0 - libm::floor(libm::log10(share));
            let text = format!("{share:.*}", digits as usize);
            text.trim_end_matches('0').trim_end_matches('.').to_owned()
        };
        self.passes.iter().map(share).collect::<Vec<_>>().join(",")
    }

    /// The turns in a span of the schedule, repeated without end; and for each stretch of them, how
    /// much of the span is done before and after. Spans that meet leave out no turn and repeat none.
    /// With `resumes`, no row is left half done, since its slots will be shuffled.
    pub(in crate::chain) fn stretches<'a>(
        &'a self,
        shape: Shape<'a>,
        span: Range<f64>,
        resumes: bool,
    ) -> impl Iterator<Item = (Stretch, Range<f64>)> + 'a {
        let (total, Range { start, end }) = (self.attempts(), span);
        let passes_of = move |run: u64| {
            self.passes.iter().scan(0.0, move |before: &mut f64, pass| {
                let bounds = [*before, *before + pass.attempts];
                *before = bounds[1];
                Some((pass, bounds.map(|attempts| run as f64 + attempts / total)))
            })
        };
        let stretch = move |(pass, [from, to]): (&Pass, [f64; 2])| {
            let place = |point: f64| {
                // A sum of steps must not fall just short of the end that it was meant to reach.
                let part = (point - from) / (to - from) * (1.0 + 1e-9);
                match (part * f64::from(pass.places)) as u32 {
                    places if places >= pass.places => pass.places,
                    places if resumes && self.order != Order::Random => {
                        pass.whole_rows(shape, places)
                    }
                    places => places,
                }
            };
            let done = |point: f64| (point.clamp(start, end) - start) / (end - start);
            (
                Stretch { leaves: pass.leaves, places: place(start)..place(end) },
                done(from)..done(to),
            )
        };
        let all = (start as u64..end.ceil() as u64).flat_map(passes_of).map(stretch);
        all.filter(|(stretch, _)| !stretch.places.is_empty())
    }
}

impl Pass {
    /// The most turns, up to `places`, that leave no row half done.
    fn whole_rows(&self, shape: Shape, places: u32) -> u32 {
        let mut rest = places.saturating_sub(self.leaves);
        for class in shape.rows.degrees.classes() {
            match rest.checked_sub(class.degree * class.count) {
                Some(less) => rest = less,
                None => return places - rest % class.degree,
            }
        }
        places
    }
}
