//! Listed edges of weight 0, which may be no edges at all.

use super::listing::Listing;
use super::options::Reading;
use super::text::numbers::{is_numeric, is_zero};
use super::unused_options::unused;
use super::wording::{excerpt, on_line, say};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;

fn is_nothing(cell: &str) -> bool {
    is_zero(cell) || cell.eq_ignore_ascii_case("false")
}

impl Listing {
    fn lists_all_pairs(&self) -> bool {
        let (all, left) = (self.vertex_count as u128, u128::from(self.left));
        let pairs = match self.reading {
            Reading::Bipartite => left * (all - left),
            Reading::Directed => all * all.saturating_sub(1),
            Reading::Undirected => all * all.saturating_sub(1) / 2,
        };
        all > 2 && self.edges.len() as u128 >= pairs
    }

    /// A table of all pairs has a column that says which of them are edges.
    fn doubt_of_all_pairs(&self) -> Option<Message> {
        let columns = Some(self.columns.plain()).filter(|_| self.lists_all_pairs())?;
        let has_zeros = |&column: &usize| {
            let cells = || columns.cells(column).iter();
            cells().filter(|cell| is_nothing(cell)).count() > 1
                && !cells().all(is_nothing)
                && cells().all(|cell| {
                    is_numeric(cell) || is_nothing(cell) || cell.eq_ignore_ascii_case("true")
                })
        };
        let name = &columns.names()[(0..columns.names().len()).find(has_zeros)?];
        let sentence = "there is a row for every pair of vertices; if a column says which are edges, name it and drop the rest, as with {weight_column} and {drop_zeros=true}";
        Some(say("all_pairs", sentence).setting("weight_column", excerpt(name)))
    }

    /// Drops the edges of weight 0 and counts them, or else says that they are there.
    pub(super) fn settle_zeros(&mut self, drop_zeros: bool) -> Result<usize> {
        let columns = self.columns.plain();
        let Some(weights) = columns.weights().map(|column| columns.cells(column).iter()) else {
            if drop_zeros && self.matrix.is_none() {
                let warning = unused("drop_zeros", "no column is known to hold the weights");
                let advice = (!columns.is_empty()).then(|| say("", "; {weight_column=} names one"));
                self.warnings.push(advice.into_iter().fold(warning, Message::before));
            }
            if let Some(doubt) = self.doubt_of_all_pairs() {
                self.doubt.get_or_insert(doubt.clone());
                self.rather = Some(doubt);
            }
            return Ok(0);
        };
        let Some(first) = weights.clone().position(is_nothing) else {
            self.notes.extend(drop_zeros.then(|| unused("drop_zeros", "no edge has weight 0")));
            return Ok(0);
        };
        let mut kept = memory::with_capacity(self.edges.len())?;
        kept.extend(weights.map(|cell| !is_nothing(cell)));
        let count = kept.iter().filter(|&&kept| !kept).count();
        if drop_zeros {
            self.notes.push(
                say("dropped_zeros", "dropped {count} edges of weight 0").count("count", count),
            );
            return self.retain(&kept).map(|()| count);
        }
        let sentence = "an edge has weight 0 ({count} in all), and counts as an edge; {drop_zeros=true} drops them";
        let message =
            on_line(self.lines[first], say("zero_weight", sentence).count("count", count));
        // A table of all pairs has its loops among the zeros.
        let mut loops = self.edges.iter().zip(&kept).filter(|([u, v], _)| u == v).peekable();
        if self.lists_all_pairs() || (loops.peek().is_some() && loops.all(|(_, &kept)| !kept)) {
            self.rather = Some(message.clone());
        }
        self.warnings.push(message);
        Ok(0)
    }
}
