//! Runs and steps of sweeps against enumeration. No graph this small would get sweeps, so each test
//! gives the schedule.

use super::{Mixer, Part};
use crate::base::control::Control;
use crate::base::rng::Stream;
use crate::chain::connectivity::Guard;
use crate::chain::length::Length;
use crate::chain::moves::{Form, Move};
use crate::chain::pieces::Pieces;
use crate::chain::recipe::{Moves, Request};
use crate::chain::stepper::Step;
use crate::chain::swap::{Heuristic, Tuning};
use crate::chain::sweep::{Order, Pass, Schedule, Stretch};
use crate::oracle::*;

const BITS: Form = Form::Bits { leaves_apart: false };
const LISTS: Form = Form::Lists(Tuning::UNCONNECTED);
/// So narrow a test keeps only two leaves apart, and many runs end disconnected.
const WATCHED: Form = Form::Lists(Tuning { connected: true, width: 1, ..Tuning::UNCONNECTED });
const FRAGILE: [u32; 7] = [3, 2, 2, 2, 1, 1, 1];

struct Case {
    mixer: Mixer,
    graphs: Vec<Edges>,
}

impl Case {
    /// `rounds` full sweeps, and as many of the first half.
    fn new(
        pieces: Pieces,
        graphs: Vec<Edges>,
        (form, guard): (Form, Guard),
        order: Order,
        rounds: usize,
    ) -> Self {
        let request = Request {
            moves: Moves::Any,
            length: Length::Forecast(1.0),
            connected: guard != Guard::None,
            heuristic: Heuristic::Tuned,
            reverses_triangles: true,
        };
        let mut mixer =
            Mixer::new(pieces, request, guard, |_| None, &mut Control::default()).unwrap();
        let degrees = &mixer.pieces.list[0].shape().rows.degrees;
        let leaves =
            degrees.degrees().iter().filter(|&&degree| degree == 1 && form == WATCHED).count()
                as u32;
        let places = degrees.sum() >> u32::from(order == Order::Random);
        let [full, half] = [(leaves, places), (0, places / 2)].map(|(leaves, places)| Pass {
            leaves,
            places,
            attempts: places.into(),
        });
        let recipe = &mut mixer.recipes[0];
        (recipe.form, recipe.stages) = (form, Vec::new());
        recipe.schedule = Some(Schedule::new(order, full, rounds, &vec![half; rounds]).unwrap());
        Self { mixer, graphs }
    }

    fn undirected(degrees: &[u32], form: Form, connected: bool, rounds: usize) -> Self {
        let pieces = Pieces::undirected(degrees, false, &mut Control::default()).unwrap();
        let order = if matches!(form, Form::Bits { .. }) { Order::Random } else { Order::Rows };
        let guard = if connected { Guard::Repeat(200) } else { Guard::None };
        Self::new(pieces, graphs_of(degrees, connected), (form, guard), order, rounds)
    }

    fn all(rounds: usize) -> Vec<Self> {
        let (loose, apart) = ([4, 3, 2, 2, 1, 1, 1], Form::Bits { leaves_apart: true });
        let mut cases = vec![
            Self::undirected(&loose, BITS, false, rounds),
            Self::undirected(&loose, LISTS, false, rounds),
            Self::undirected(&FRAGILE, apart, true, rounds),
            Self::undirected(&FRAGILE, WATCHED, true, rounds),
        ];
        let (out, into) = ([3, 2, 1, 1, 1], [1, 1, 3, 1, 2]);
        let (left, right) = ([3, 2, 2, 1, 0, 0, 0, 0, 0], [0, 0, 0, 0, 2, 2, 2, 1, 1]);
        for (form, order) in [
            (BITS, Order::Rows),
            (BITS, Order::Columns),
            (LISTS, Order::Rows),
            (LISTS, Order::Columns),
        ] {
            let pieces = |degrees| Pieces::two_sided(degrees, &mut Control::default()).unwrap();
            let mut connected = all_matrices(&left[..4], &right[4..], 4);
            connected.retain(|edges| is_connected(9, edges));
            cases.push(Self::new(
                pieces([&out, &into]),
                all_matrices(&out, &into, 0),
                (form, Guard::None),
                order,
                rounds,
            ));
            cases.push(Self::new(
                pieces([&left, &right]),
                connected,
                (form, Guard::Repeat(200)),
                order,
                rounds,
            ));
        }
        cases
    }

    fn uniformity(&self, count: u64, draw: impl Fn(Stream) -> Edges) -> f64 {
        let draws = (0..count).map(|index| self.sorted(draw(Stream::new(6).child(index))));
        uniformity_p(&self.graphs, draws)
    }

    fn sorted(&self, mut edges: Edges) -> Edges {
        edges.sort_unstable();
        if self.mixer.pieces.undirected { canonical(&edges) } else { edges }
    }

    /// The p-value after so many `steps`, with a uniform graph at first.
    fn after_steps(
        &self,
        count: u64,
        steps: u64,
        make: impl Fn(Edges, u64, Stream) -> Edges,
    ) -> f64 {
        self.uniformity(count, |stream| {
            let first = self.graphs[stream.rng().below(self.graphs.len() as u32) as usize].clone();
            (0..steps).fold(first, |edges, step| make(edges, step, stream.child(step)))
        })
    }

    /// The first `share` of the schedule, with no guard.
    fn sweep(&self, edges: Edges, share: f64, resumes: bool, stream: Stream) -> Edges {
        let (schedule, control) =
            (self.mixer.recipes[0].schedule.as_ref().unwrap(), &mut Control::default());
        self.mixer
            .sweep((0, schedule), Part::Edges(edges), (0.0..share, resumes), stream, control)
            .unwrap()
            .0
    }
}

#[test]
fn whole_runs_of_sweeps_are_uniform() {
    for (index, case) in Case::all(16).iter().enumerate() {
        let failures = std::cell::Cell::new(0);
        let p = case.uniformity(10_000, |stream| {
            let first = |_: &mut Control| Ok(case.graphs[0].clone());
            let run = case.mixer.sample(&first, None, stream, &mut Control::default());
            let (edges, account) = run.unwrap().unwrap();
            failures.set(failures.get() + account.failed_tests);
            edges
        });
        assert!(p > FALSE_ALARM, "case {index}: {p:e}");
        assert_eq!(failures.get() > 300, case.mixer.is_guarded(), "case {index}");
    }
}

#[test]
fn a_single_round_is_caught() {
    let cases = Case::all(1);
    for (index, case) in cases.iter().enumerate().filter(|(_, case)| !case.mixer.is_guarded()) {
        let p = case.uniformity(10_000, |stream| {
            let first = |_: &mut Control| Ok(case.graphs[0].clone());
            case.mixer.sample(&first, None, stream, &mut Control::default()).unwrap().unwrap().0
        });
        assert!(p < FALSE_ALARM, "case {index}: {p:e}");
    }
}

#[test]
fn short_steps_of_sweeps_keep_the_uniform_law() {
    for (index, case) in Case::all(1).iter().enumerate() {
        let p = case.after_steps(4000, 16, |edges, step, stream| {
            let step = Step { so_far: 1.3 * step as f64, length: 1.3 };
            case.mixer.step(&edges, step, false, stream, &mut Control::default()).unwrap().0
        });
        assert!(p > FALSE_ALARM, "case {index}: {p:e}");
    }
}

#[test]
fn a_run_cut_short_keeps_the_uniform_law_and_would_not_without_shuffling_its_slots() {
    let case = Case::undirected(&[4, 3, 2, 2, 1, 1, 1], LISTS, false, 1);
    let shuffled = case.after_steps(4000, 20, |edges, _, stream| {
        case.sweep(canonical(&edges), 0.1, false, stream)
    });
    let not = case.after_steps(4000, 20, |edges, _, stream| {
        let (shape, control) = (case.mixer.pieces.list[0].shape(), &mut Control::default());
        let mut chain = Move::SWAPS
            .start_sweeps(shape, LISTS, canonical(&edges), stream.rng(), control)
            .unwrap();
        chain.sweep(Stretch { leaves: 0, places: 0..2 }, control).unwrap();
        chain.into_edges(control).unwrap()
    });
    assert!(shuffled > FALSE_ALARM && not < 1e-12, "{shuffled:e}, {not:e}");
}

#[test]
fn undoing_a_sweep_that_ends_disconnected_is_caught() {
    let path = [2, 2, 2, 2, 1, 1];
    let case = Case::undirected(&path, LISTS, true, 1);
    let [carried_on, undone] = [false, true].map(|undoes| {
        case.after_steps(60_000, 3, |edges, _, stream| {
            let mut now = case.sweep(edges.clone(), 0.5, true, stream);
            for leg in 2.. {
                match is_connected(path.len(), &now) {
                    true => break,
                    false if undoes => return edges,
                    false => now = case.sweep(now, 0.5, true, stream.child(leg)),
                }
            }
            now
        })
    });
    assert!(carried_on > FALSE_ALARM && undone < 1e-12, "{carried_on:e}, {undone:e}");
}
