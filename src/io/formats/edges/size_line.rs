//! A first line that gives the size of an edge list: `n m`, `n` alone, or `n n m`.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Labels;
use crate::io::listing::Listing;
use crate::io::options::Reading;
use crate::io::text::row::Row;
use crate::io::vertices::Vertices;
use crate::io::wording::{check_size, on_line, say};

/// A line of whole numbers that may turn out to be the size.
pub(super) struct SizeLine {
    line: u64,
    numbers: Vec<u64>,
}

impl SizeLine {
    pub(super) fn of(row: &Row) -> Option<Self> {
        let numbers: Vec<u64> =
            row.iter().take(4).map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
        (numbers.len() < 4).then_some(Self { line: row.line, numbers })
    }

    /// The labels that the edges from `first` on have, as a flag for each.
    fn used(listing: &Listing, first: usize, labels: &Labels) -> Result<Vec<bool>> {
        let mut used = memory::filled(labels.len(), false)?;
        listing.edges[first..].as_flattened().iter().for_each(|&end| used[end as usize] = true);
        Ok(used)
    }

    fn counts(&self, edges: usize) -> bool {
        self.numbers.len() == 1 || self.numbers.last() == Some(&(edges as u64))
    }

    /// Takes the line for the size if it agrees with the edges, and says whether it does. Unless it
    /// was `passed_over`, it has been read as the first of them, and stays that if it may be one.
    pub(super) fn apply(
        &self,
        passed_over: bool,
        listing: &mut Listing,
        vertices: &mut Vertices,
        control: &mut Control,
    ) -> Result<bool> {
        let first = usize::from(!passed_over);
        if listing.edges.len() <= first || !self.counts(listing.edges.len() - first) {
            return Ok(false);
        }
        vertices.label_numbers(listing, control)?;
        let (n, rest) = (self.numbers[0], &listing.edges[first..]);
        if listing.reading == Reading::Bipartite {
            // Among a few edges, one may well have their number for its second end.
            let is_likely = passed_over || self.numbers[1] > 9;
            return Ok(is_likely && self.tell(passed_over, listing));
        }
        let labels = &vertices.sides[0].labels;
        let used = Self::used(listing, first, labels)?;
        let used_labels =
            || labels.iter().zip(&used).filter(|(_, used)| **used).map(|(label, _)| label);
        let number = |label: &str| {
            label.parse::<u64>().ok().filter(|_| label == "0" || !label.starts_with(['0', '+']))
        };
        let base = u64::from(!used_labels().any(|label| label == "0"));
        let are_positions =
            used_labels().all(|label| number(label).is_some_and(|number| number - base < n));
        let are_names = used_labels().all(|label| number(label).is_none());
        let count = used_labels().count() as u64;
        let agrees = match self.numbers[..] {
            [_] => are_positions || count == n || rest.len() as u64 == n,
            [_, _] => are_positions || (count <= n && (are_names || passed_over)),
            _ => are_positions && self.numbers[1] == n,
        };
        let [u, v] = listing.edges[0];
        let is_no_edge = passed_over
            || are_names
            || u == v
            || rest.contains(&[u, v])
            || self.numbers[1] > n.saturating_add(1);
        if !agrees || !is_no_edge {
            return Ok(agrees && self.tell(false, listing));
        }

        let mut renewed = Vertices::new(listing.reading);
        // A lone number may as well count the edges.
        if are_positions && (self.numbers.len() > 1 || rest.len() as u64 != n) {
            check_size(n, 0, n.saturating_mul(8), self.line)?;
            for number in base..base + n {
                control.tick(number as usize)?;
                renewed.intern(0, itoa::Buffer::new().format(number), self.line)?;
            }
        }
        if !passed_over {
            listing.retain(&memory::collect((0..listing.edges.len()).map(|edge| edge > 0))?)?;
        }
        for (step, end) in listing.edges.as_flattened_mut().iter_mut().enumerate() {
            control.tick(step)?;
            *end = renewed.intern(0, labels.get(*end as usize), self.line)?;
        }
        *vertices = renewed;
        Ok(self.tell(true, listing))
    }

    fn tell(&self, is_size: bool, listing: &mut Listing) -> bool {
        if is_size {
            let message = say("size_line", "line {line} was taken for the size of the graph");
            listing.notes.push(message.count("line", self.line));
        } else {
            let sentence = "this is read as an edge, but could be the numbers of vertices and edges; say which with {header=true} or {header=false}";
            listing.doubt = Some(on_line(self.line, say("size_or_edge", sentence)));
        }
        true
    }
}
