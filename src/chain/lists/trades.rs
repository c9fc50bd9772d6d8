//! Trades on lists: two rows deal out afresh the columns that only one of them has, each keeping
//! its number.
//!
//! **Guarantee:** asymptotic. A trade draws uniformly among the graphs that agree outside it.
//! **Cost:** the degrees of the two rows.
//! **Papers:** as for the trades on bit rows.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::deal::Dealer;
use crate::chain::draws::Partners;
use crate::chain::pieces::Shape;
use crate::chain::run::{Account, Chain, in_batches};
use crate::graph::Edge;

pub(in crate::chain) struct ListTrades<'a> {
    shape: Shape<'a>,
    starts: Vec<u32>,
    columns: Vec<u32>,
    partners: Partners,
    dealer: Dealer,
    rng: Rng,
}

impl<'a> ListTrades<'a> {
    pub(in crate::chain) fn new(
        shape: Shape<'a>,
        edges: &[Edge],
        balanced: bool,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Self> {
        let mut columns = memory::filled_watched(edges.len(), 0, control)?;
        shape.list_columns(edges, &mut columns, control)?;
        Ok(Self {
            shape,
            starts: shape.row_starts()?,
            columns,
            partners: Partners::new(&shape.rows.degrees, shape.columns.len(), balanced)?,
            dealer: Dealer::new(shape.columns.len(), shape.rows.degrees.max_degree(), control)?,
            rng,
        })
    }

    fn trade(&mut self) -> bool {
        let rows = self.partners.draw(&mut self.rng);
        let lists = rows.map(|row| {
            let (start, end) = (self.starts[row], self.starts[row + 1]);
            (start, &self.columns[start as usize..end as usize])
        });
        self.dealer.deal(lists, rows.map(|row| self.shape.twin(row)), &mut self.rng);
        for &[i, j] in &self.dealer.exchanges {
            self.columns.swap(i as usize, j as usize);
        }
        !self.dealer.exchanges.is_empty()
    }
}

impl Chain for ListTrades<'_> {
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        let batch = (1 << 20) / u64::from(self.shape.rows.degrees.max_degree() + 16);
        in_batches(trials, batch, control, |count| {
            (0..count).map(|_| u64::from(self.trade())).sum()
        })
    }

    fn into_edges(self: Box<Self>, control: &mut Control) -> Result<Vec<Edge>> {
        self.shape.listed_edges(&self.columns, control)
    }
}
