//! What a report says of a run's moves and its forecast.

use super::length::{DEFAULT_LENGTH, Length};
use super::pieces::Pieces;
use super::recipe::Recipe;
use super::run::Account;
use super::sweep::Schedule;
use crate::base::message::Message;
use crate::base::report::Report;

/// The same for every run of an ensemble.
pub(crate) struct Summary {
    length: Length,
    moves: String,
    pub(crate) has_trades: bool,
    pub(crate) complemented: bool,
    pub(crate) movable_edges: usize,
    pieces: usize,
    trade_rounds: f64,
    plain_attempts_per_edge: f64,
    /// That of the largest piece that has sweeps.
    schedule: Option<String>,
    repeats: f64,
    excusable: f64,
    remembered: f64,
}

/// Rounded up to two digits.
fn rounded_up(value: f64) -> f64 {
    let exponent = libm::floor(libm::log10(value)) - 1.0;
    let unit = libm::pow(10.0, exponent.abs());
    if exponent < 0.0 { (value * unit).ceil() / unit } else { (value / unit).ceil() * unit }
}

impl Summary {
    pub(super) fn new(pieces: &Pieces, recipes: &[Recipe], length: Length) -> Self {
        let (mut names, mut trade_rounds, mut plain) = (Vec::new(), 0.0f64, 0.0f64);
        for (piece, recipe) in pieces.list.iter().zip(recipes) {
            plain = plain.max(recipe.plain_attempts / piece.edge_count() as f64);
            let sweeps = recipe.schedule.as_ref().map(|_| "sweeps");
            for name in recipe.stages.iter().map(|stage| stage.of.name()).chain(sweeps) {
                if !names.contains(&name) {
                    names.push(name);
                }
            }
            for stage in &recipe.stages {
                if stage.of.is_trade {
                    let round = stage.of.view(piece.shape()).rows.len() as f64 / 2.0;
                    trade_rounds = trade_rounds.max(stage.quota.attempts_at(1.0, 1.0) / round);
                }
            }
        }
        let schedules = recipes.iter().filter_map(|recipe| recipe.schedule.as_ref());
        Self {
            length,
            schedule: schedules.max_by_key(|of| of.passes[0].places).map(Schedule::shares),
            excusable: recipes.iter().map(Recipe::excusable).fold(f64::INFINITY, f64::min),
            moves: if names.is_empty() { "none".into() } else { names.join(",") },
            has_trades: recipes.iter().any(Recipe::has_trades),
            complemented: pieces.list.iter().any(|piece| piece.complemented),
            movable_edges: pieces.movable_edges(),
            pieces: pieces.list.len(),
            trade_rounds,
            plain_attempts_per_edge: plain,
            repeats: recipes.iter().map(|recipe| recipe.repeats).fold(0.0, f64::max),
            remembered: recipes.iter().map(|recipe| recipe.remembered).sum(),
        }
    }

    /// Adds the moves, and the forecast for plain swaps.
    pub(crate) fn describe_moves(&self, report: &mut Report) {
        report.set("moves", self.moves.as_str());
        if let Some(schedule) = &self.schedule {
            report.set("sweep_schedule", schedule.as_str());
        }
        report.set("pieces", self.pieces);
        report.set("forecast_attempts_per_edge", self.plain_attempts_per_edge);
    }

    /// Adds the forecast for a whole run, and a warning if that may not have mixed.
    pub(crate) fn describe_length(&self, account: &Account, report: &mut Report) {
        if self.has_trades {
            report.set("trade_rounds", self.trade_rounds);
        }
        report.set("forecast_remembered", self.remembered);
        // Only a fixed number of attempts fails to make up for those that would break the graph.
        let (given, repeats) = match self.length {
            Length::Forecast(multiple) => (multiple * DEFAULT_LENGTH, self.repeats),
            Length::Swaps(given) => (given, self.repeats),
            Length::Attempts(given) => (given, self.repeats / account.unbroken_share()),
        };
        if repeats <= self.excusable {
            return;
        }
        let needed = rounded_up(given * repeats);
        let advice = match self.length {
            _ if needed > 1e9 || needed.is_nan() => "no length within reach would do",
            Length::Forecast(_) => "{effort} would do, as would {swaps_per_edge} with {method}",
            _ => "{swaps_per_edge} would do, or leave the length unset for faster moves",
        };
        let sentence = format!(
            "the run may not have mixed: by the forecast it is {{repeats}} times too short, and \
             about {{remembered}} pairs of vertices remember the start; {advice}"
        );
        let mut message = Message::new("may_not_have_mixed", sentence)
            .text("repeats", rounded_up(repeats))
            .text("remembered", rounded_up(self.remembered.max(0.01)));
        if needed <= 1e9 {
            message = message.setting("swaps_per_edge", needed);
            if matches!(self.length, Length::Forecast(_)) {
                let effort = rounded_up(given / DEFAULT_LENGTH * repeats);
                message = message.setting("method", "chain").setting("effort", effort);
            }
        }
        report.warn(message);
    }
}

/// Warns of swaps that were wanted and not made.
pub(crate) fn warn_of_shortfall(account: &Account, published: bool, report: &mut Report) {
    let (kind, cause) = match account {
        Account { rollbacks: 1.., .. } if !published => {
            ("rolled_back", "windows kept ending disconnected")
        }
        Account { shortfall: 1.., .. } => ("nearly_rigid", "the graph is nearly rigid"),
        _ => return,
    };
    let sentence = format!(
        "{cause}: {{made}} of the {{wanted}} swaps wanted survive from {{attempts}} attempts"
    );
    let message = Message::new(kind, sentence).count("made", account.accepted);
    let message = message.count("wanted", account.accepted + account.shortfall);
    report.warn(message.count("attempts", account.trials));
}
