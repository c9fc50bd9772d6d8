//! The moves for one piece and how many of each: the cheapest that the forecast accepts, or the
//! plain swaps that were asked for.

use super::forecast::{Effect, Forecast, MARGIN, TOLERANCE};
use super::length::{DEFAULT_LENGTH, FLOOR_EDGES, Length, Quota};
use super::moves::{Form, Move};
use super::pieces::Shape;
use super::swap::Heuristic;
use super::sweep::Schedule;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

/// A run is called too short once the forecast, with its margin, asks for this many times more; or,
/// since sweeps forget by leaps, once this many times the tolerance is remembered.
const TOO_SHORT: f64 = 1.12;
const TOO_MUCH_LEFT: f64 = 5.0;
/// The least number of trades, however small the piece.
const FLOOR_TRADES: f64 = 100.0;
/// Two moves must cost less than this share of one, after the nanoseconds for each edge that it
/// takes to change between them.
const WORTH_TWO_MOVES: f64 = 0.8;
const CHANGE_COST: f64 = 50.0;
/// A default run may take this many nanoseconds, or this many for each edge.
const MOST_COST: f64 = 5e9;
const MOST_COST_PER_EDGE: f64 = 5e4;

/// The moves that a run may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Moves {
    Any,
    Swaps,
    Trades,
}

/// What is asked of a chain that keeps degrees, and perhaps connectivity.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Request {
    pub(crate) moves: Moves,
    pub(crate) length: Length,
    pub(crate) connected: bool,
    pub(crate) heuristic: Heuristic,
    pub(crate) reverses_triangles: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Stage {
    pub(super) of: Move,
    pub(super) quota: Quota,
}

/// How a piece would be held for sweeps.
#[derive(Clone, Copy)]
pub(super) struct Sweeping {
    pub(super) form: Form,
    /// If that keeps anything from coming off, the chance that an edge leads to a finite tree.
    pub(super) finite: Option<f64>,
}

pub(super) struct Recipe {
    pub(super) form: Form,
    /// Swaps come before trades. Empty for a lone triangle, and where there is a schedule of sweeps.
    pub(super) stages: Vec<Stage>,
    pub(super) schedule: Option<Schedule>,
    /// The attempts at plain swaps that the forecast would ask for.
    pub(super) plain_attempts: f64,
    /// How many such runs the forecast asks for, and the pairs that remember after one.
    pub(super) repeats: f64,
    pub(super) remembered: f64,
}

struct Chooser<'a> {
    shape: Shape<'a>,
    form: Form,
    forecast: &'a Forecast,
}

/// A quota of each of one or two moves.
type Choice<'a> = Vec<(&'a Effect, Quota)>;

fn trials<'a>(choice: &Choice<'a>) -> Vec<(&'a Effect, f64)> {
    let trials =
        |effect: &Effect, quota: &Quota| quota.attempts_at(effect.acceptance.max(1e-30), 1.0);
    choice.iter().map(|(effect, quota)| (*effect, trials(effect, quota))).collect()
}

impl<'a> Chooser<'a> {
    fn cost(&self, effect: &Effect) -> f64 {
        effect.of.cost(self.shape, self.form, effect.load)
    }

    fn most_cost(&self) -> f64 {
        MOST_COST.max(MOST_COST_PER_EDGE * self.shape.edge_count() as f64)
    }

    /// The default run that divides its time so, its cost, and its cost without the floors; unless
    /// those are over `limit`.
    fn price(&self, shares: &[(&'a Effect, f64)], limit: f64) -> (Choice<'a>, f64, f64) {
        let edges = self.shape.edge_count();
        let mix: Vec<_> =
            shares.iter().map(|&(effect, share)| (effect, share / self.cost(effect))).collect();
        let needed = MARGIN * self.forecast.repeats(&mix, limit);
        let time = needed.min(self.most_cost());
        let swaps_alone = shares.iter().all(|(effect, _)| !effect.of.is_trade);
        let quota = |(&(effect, share), (_, rate)): (&(&'a Effect, f64), (_, f64))| {
            let least = match swaps_alone {
                true => Quota::of_swaps(DEFAULT_LENGTH * share, edges),
                false => Quota::of_attempts(FLOOR_TRADES),
            };
            (effect, Quota { forecast: time * rate, ..least })
        };
        let choice = shares.iter().zip(mix).map(quota).collect();
        let cost: f64 =
            trials(&choice).iter().map(|(effect, count)| count * self.cost(effect)).sum();
        (choice, cost.max(needed), needed)
    }

    /// The cheapest random moves, and their cost.
    fn cheapest(&self, moves: Moves) -> (Choice<'a>, f64) {
        let allowed = self.forecast.effects.iter().filter(|effect| match moves {
            Moves::Any => true,
            Moves::Swaps => !effect.of.is_trade,
            Moves::Trades => effect.of.is_trade,
        });
        let (mut best, mut limit, mut unfloored) = (Vec::new(), f64::INFINITY, f64::INFINITY);
        for effect in allowed.clone() {
            let (choice, cost, needed) = self.price(&[(effect, 1.0)], limit);
            unfloored = unfloored.min(needed);
            if cost < limit || best.is_empty() {
                (best, limit) = (choice, cost);
            }
        }
        let mut least = limit;
        // A few trades must not serve to get round the floor on swaps.
        limit = WORTH_TWO_MOVES * unfloored - CHANGE_COST * self.shape.edge_count() as f64;
        for (index, first) in allowed.clone().enumerate() {
            for second in allowed.clone().skip(index + 1) {
                for share in [0.2, 0.5, 0.8] {
                    let (choice, cost, _) =
                        self.price(&[(first, share), (second, 1.0 - share)], limit);
                    if cost < limit {
                        (best, limit) = (choice, cost);
                        least = cost + CHANGE_COST * self.shape.edge_count() as f64;
                    }
                }
            }
        }
        best.sort_unstable_by_key(|(effect, _)| effect.of);
        (best, least)
    }

    /// The cheapest sweeps that cost less than `limit`, and what is remembered after `runs` of them.
    fn sweeps(
        &self,
        Sweeping { form, finite }: Sweeping,
        (runs, limit): (f64, f64),
        control: &mut Control,
    ) -> Result<Option<(Schedule, f64)>> {
        let (mut best, [each, overhead]) = (None, form.sweep_costs(self.shape));
        let mut limit = limit.min(self.most_cost());
        for &order in form.sweep_orders(self.shape) {
            let Some(forecast) = self.forecast.of_sweeps(self.shape, order, finite, control)?
            else {
                continue;
            };
            if let Some((schedule, cost)) =
                forecast.schedule(overhead / each, limit / each, control)?
            {
                let view = Move::of_sweeps(order).view(self.shape);
                let remembered = forecast.remembered(&schedule, view, runs);
                (best, limit) = (Some((schedule, remembered)), each * cost);
            }
        }
        Ok(best)
    }
}

impl Recipe {
    /// Random moves hold the piece in `form`. Without `sweeping`, only they are considered.
    pub(super) fn new(
        shape: Shape,
        (form, sweeping): (Form, Option<Sweeping>),
        Request { moves, length, .. }: Request,
        control: &mut Control,
    ) -> Result<Self> {
        let mut recipe = Self {
            form,
            stages: Vec::new(),
            schedule: None,
            plain_attempts: 0.0,
            repeats: 0.0,
            remembered: 0.0,
        };
        if shape.is_lone_triangle() {
            return Ok(recipe);
        }
        let (all, edges) = (Move::all(shape), shape.edge_count());
        let considered = if matches!(length, Length::Forecast(_)) { &all } else { &all[..1] };
        let forecast = Forecast::new(shape, considered, control)?;
        let plain = &forecast.effects[0];
        recipe.plain_attempts = MARGIN * forecast.repeats(&[(plain, 1.0)], f64::INFINITY);
        let choice = match length {
            Length::Swaps(per_edge) => vec![(plain, Quota::of_swaps(per_edge, edges))],
            Length::Attempts(per_edge) => {
                vec![(plain, Quota::of_attempts(per_edge * (edges as f64).max(FLOOR_EDGES)))]
            }
            Length::Forecast(multiple) => {
                let chooser = Chooser { shape, form, forecast: &forecast };
                let (mut choice, cost) = chooser.cheapest(moves);
                // A tiny piece is better served by the floor, which the model could not replace.
                let sweeping =
                    sweeping.filter(|_| moves != Moves::Trades && edges as f64 >= FLOOR_EDGES);
                if let Some(sweeping) = sweeping
                    && let Some((schedule, remembered)) =
                        chooser.sweeps(sweeping, (multiple, cost), control)?
                {
                    let (form, schedule, repeats) = (sweeping.form, Some(schedule), 1.0 / multiple);
                    return Ok(Self { form, schedule, repeats, remembered, ..recipe });
                }
                choice.iter_mut().for_each(|(_, quota)| *quota = quota.times(multiple));
                choice
            }
        };
        let mix = trials(&choice);
        Ok(Self {
            stages: memory::collect(
                choice.iter().map(|&(effect, quota)| Stage { of: effect.of, quota }),
            )?,
            repeats: MARGIN * forecast.repeats(&mix, f64::INFINITY),
            remembered: forecast.remembered(&mix),
            ..recipe
        })
    }

    pub(super) fn has_trades(&self) -> bool {
        self.stages.iter().any(|stage| stage.of.is_trade)
    }

    /// The most [`repeats`](Self::repeats) that call for no warning.
    pub(super) fn excusable(&self) -> f64 {
        let leaves_much = self.schedule.is_some() && self.remembered > TOO_MUCH_LEFT * TOLERANCE;
        if leaves_much { 1.0 } else { TOO_SHORT }
    }
}
