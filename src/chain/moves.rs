//! The moves that keep degrees and nothing else: what each costs, and the chain that makes it.

use super::bits::{BitSwaps, BitTrades};
use super::lists::{ListSwaps, ListTrades};
use super::pieces::Shape;
use super::run::{Account, Chain};
use super::swap::{Draw, Start, Switcher, Tuning};
use super::sweep::{Order, Sweeper};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::rng::Rng;
use crate::graph::{BitMatrix, Edge};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Move {
    pub(super) is_trade: bool,
    /// Whether rare degrees are picked as often as common ones, some of the time.
    pub(super) balanced: bool,
    /// Whether it picks columns, and not rows. Plain swaps treat the two alike.
    pub(super) across: bool,
}

/// The mean size of a trade: the edges of both rows, those that are dealt, and those that move.
#[derive(Clone, Copy, Default)]
pub(super) struct Load {
    pub(super) listed: f64,
    pub(super) dealt: f64,
    pub(super) moved: f64,
}

/// How a piece is held while it is shuffled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Form {
    Bits {
        leaves_apart: bool,
    },
    /// For an undirected piece, the tuning says whether and how it is kept connected.
    Lists(Tuning),
}

impl Form {
    pub(super) fn of(shape: Shape) -> Self {
        match BitMatrix::fits([shape.rows.len(), shape.columns.len()], shape.edge_count()) {
            true => Self::Bits { leaves_apart: false },
            false => Self::Lists(Tuning::UNCONNECTED),
        }
    }

    /// Whether the piece is held as an array of mates.
    pub(super) fn has_mates(self, shape: Shape) -> bool {
        shape.symmetric && matches!(self, Self::Lists(_))
    }

    /// The orders in which it can be swept.
    pub(super) fn sweep_orders(self, shape: Shape) -> &'static [Order] {
        match (self, shape.symmetric) {
            (_, false) => &[Order::Rows, Order::Columns],
            (Self::Bits { .. }, true) => &[Order::Random],
            (Self::Lists(_), true) => &[Order::Rows],
        }
    }

    /// The nanoseconds of an attempt in a sweep, on the scale of [`Move::cost`], and of beginning one.
    pub(super) fn sweep_costs(self, shape: Shape) -> [f64; 2] {
        let clearing = shape.edge_count() as f64 / 200.0;
        match (self, shape.symmetric) {
            (Self::Bits { .. }, false) => [9.0, 30.0],
            (Self::Bits { .. }, true) => [17.0, 30.0],
            (Self::Lists(_), false) => [40.0, 200.0],
            (Self::Lists(_), true) => [60.0, 2000.0 + clearing],
        }
    }
}

impl Move {
    pub(super) const SWAPS: Self = Self { is_trade: false, balanced: false, across: false };

    /// The swaps that have the [`view`](Self::view) of these sweeps.
    pub(super) fn of_sweeps(order: Order) -> Self {
        Self { across: order == Order::Columns, ..Self::SWAPS }
    }

    /// Plain swaps come first.
    pub(super) fn all(shape: Shape) -> Vec<Self> {
        let all =
            (0..8).map(|n| Self { balanced: n & 1 > 0, is_trade: n & 2 > 0, across: n & 4 > 0 });
        all.filter(|of| !of.across || (!shape.symmetric && (of.is_trade || of.balanced))).collect()
    }

    pub(super) fn name(self) -> &'static str {
        ["swaps", "balanced-swaps", "trades", "balanced-trades"]
            [2 * usize::from(self.is_trade) + usize::from(self.balanced)]
    }

    /// The piece, transposed if need be so that this move picks its rows.
    pub(super) fn view(self, shape: Shape) -> Shape {
        if self.across { shape.transposed() } else { shape }
    }

    pub(super) fn draw(self) -> Draw {
        match self {
            Self { is_trade: true, balanced, .. } => Draw::Trades { balanced },
            Self { balanced: true, .. } => Draw::Balanced,
            _ => Draw::Even,
        }
    }

    /// The nanoseconds of a trial on a typical machine. They are constants, so that the choice of
    /// moves is the same on every machine.
    pub(super) fn cost(self, shape: Shape, form: Form, load: Load) -> f64 {
        let (words, balanced) =
            (self.view(shape).columns.len().div_ceil(64) as f64, f64::from(self.balanced));
        let on_bits = 55.0 + 6.0 * words + 0.3 * load.dealt + 5.0 * load.dealt.sqrt();
        match (self.is_trade, form, shape.symmetric) {
            (false, Form::Bits { .. }, false) => 10.0 + 4.0 * balanced,
            (false, Form::Bits { .. }, true) => 12.0 + 12.0 * balanced,
            (true, Form::Bits { .. }, false) => on_bits,
            (true, Form::Bits { .. }, true) => on_bits + 3.0 * load.moved,
            (false, Form::Lists(_), _) => 50.0 + 5.0 * balanced,
            (true, Form::Lists(_), false) => 100.0 + 5.0 * load.listed + 10.0 * load.moved,
            (true, Form::Lists(_), true) => 150.0 + 12.0 * load.listed + 15.0 * load.moved,
        }
    }

    /// Makes the edges of a piece into those of its [`view`](Self::view), and back.
    pub(super) fn transpose(self, edges: &mut [Edge]) {
        if self.across {
            edges.iter_mut().for_each(|edge| edge.swap(0, 1));
        }
    }

    /// A chain at these edges of a piece. Its own edges are those of the [`view`](Self::view).
    pub(super) fn start<'a>(
        self,
        shape: Shape<'a>,
        form: Form,
        mut edges: Vec<Edge>,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Box<dyn Chain + 'a>> {
        self.transpose(&mut edges);
        let (shape, balanced) = (self.view(shape), self.balanced);
        Ok(match (form, self.is_trade) {
            (Form::Bits { .. }, true) => {
                Box::new(BitTrades::new(shape, edges, balanced, rng, control)?)
            }
            (Form::Bits { leaves_apart }, false) => Box::new(BitSwaps::new(
                shape,
                edges,
                Some(self.draw()),
                leaves_apart,
                rng,
                control,
            )?),
            (Form::Lists(tuning), _) if shape.symmetric => {
                let start = Start::new(&shape.rows.degrees, edges, control)?;
                Box::new(Switcher::new(start, rng).drawing(self.draw())?.frozen(tuning)?)
            }
            (Form::Lists(_), true) => {
                Box::new(ListTrades::new(shape, &edges, balanced, rng, control)?)
            }
            (Form::Lists(_), false) => {
                Box::new(ListSwaps::new(shape, edges, self.draw(), rng, control)?)
            }
        })
    }

    /// The same for sweeps, in the view of these swaps.
    pub(super) fn start_sweeps<'a>(
        self,
        shape: Shape<'a>,
        form: Form,
        mut edges: Vec<Edge>,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Box<dyn Sweeper + 'a>> {
        self.transpose(&mut edges);
        let shape = self.view(shape);
        Ok(match form {
            Form::Bits { leaves_apart } => {
                Box::new(BitSwaps::new(shape, edges, None, leaves_apart, rng, control)?)
            }
            Form::Lists(tuning) if shape.symmetric => {
                let start = Start::new(&shape.rows.degrees, edges, control)?;
                Box::new(Switcher::new(start, rng).frozen(tuning)?)
            }
            Form::Lists(_) => Box::new(ListSwaps::new(shape, edges, Draw::Even, rng, control)?),
        })
    }

    /// Makes this many trials on the edges of a piece.
    pub(super) fn run(
        self,
        shape: Shape,
        form: Form,
        edges: Vec<Edge>,
        trials: u64,
        rng: Rng,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let mut chain = self.start(shape, form, edges, rng, control)?;
        let account = chain.advance(trials, control)?;
        let mut edges = chain.into_edges(control)?;
        self.transpose(&mut edges);
        Ok((edges, account))
    }
}
