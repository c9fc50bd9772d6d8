//! Default runs that take sweeps, at sizes where they do: against closed forms, an exact sampler,
//! symmetry and a second start.

use degseq::*;

use super::families::{SPARSE, extreme, largest_component, sparse_member};
use super::memory::{ALARM, by_symmetry, by_two_starts};
use crate::oracle::{FALSE_ALARM, chi_square_p, neighbour_lists, repeated};

fn chain() -> RewireOptions {
    RewireOptions::default().method(Method::Chain).seed(1)
}

fn is_swept(report: &Report) -> bool {
    report.text("moves") == Some("sweeps")
}

fn swept(
    start: &Graph,
    options: &RewireOptions,
    indices: std::ops::Range<u64>,
) -> impl Iterator<Item = Graph> + use<> {
    let rewirer = Rewirer::new(start.clone(), options).unwrap();
    let report = rewirer.sample(0).unwrap().report;
    assert!(is_swept(&report), "{report:?}");
    indices.map(move |index| rewirer.sample(index).unwrap().graph)
}

fn ln_factorial(n: usize) -> f64 {
    (1..=n).map(|k| (k as f64).ln()).sum()
}

/// Among vertices of degree 1, the edges between three hubs have a law in closed form.
#[test]
fn the_edges_between_hubs_have_their_exact_law() {
    for (kind, degree, others) in
        [(0, 8, 400), (0, 24, 3000), (1, 8, 300), (1, 24, 3000), (2, 8, 300), (2, 24, 3000)]
    {
        let degrees = repeated(&[(degree as u32, 3), (1, others)]);
        let (n, control) = (degrees.len() as u32, &mut Control::default());
        let start = match kind {
            0 => {
                let options = SampleOptions::default()
                    .connected(false)
                    .start(StartGraph::Highest)
                    .swaps_per_edge(0.0);
                Sampler::new(DegreeSequence::new(&degrees).unwrap(), &options)
                    .unwrap()
                    .sample(0)
                    .unwrap()
                    .graph
            }
            1 => TwoSidedDegrees::directed(&degrees, &degrees).unwrap().realize(control).unwrap(),
            _ => TwoSidedDegrees::bipartite(&degrees, &degrees).unwrap().realize(control).unwrap(),
        };
        let pairs = (0..9).map(|pair| [pair / 3, pair % 3]);
        let pairs: Vec<[u32; 2]> = pairs.filter(|&[u, v]| [u < v, u != v, true][kind]).collect();
        let ln_weight = |set: usize| {
            let mut free = [[degree; 3]; 2];
            for (_, &[u, v]) in pairs.iter().enumerate().filter(|(bit, _)| set >> bit & 1 == 1) {
                free[0][u as usize] -= 1;
                free[kind.min(1)][v as usize] -= 1;
            }
            let left = others - free[0].iter().sum::<usize>();
            let deal = |free: &[usize; 3]| {
                -ln_factorial(left) - free.iter().map(|&k| ln_factorial(k)).sum::<f64>()
            };
            // What is left is matched. The chance that this makes no loop hardly depends on the set.
            match kind {
                0 => {
                    deal(&free[0]) + ln_factorial(left)
                        - ln_factorial(left / 2)
                        - (left / 2) as f64 * 2f64.ln()
                }
                _ => deal(&free[0]) + deal(&free[1]) + ln_factorial(left),
            }
        };
        let weights: Vec<_> =
            (0..1 << pairs.len()).map(|set| (ln_weight(set) - ln_weight(0)).exp()).collect();
        let p = |options: RewireOptions, count: u64| {
            let mut counts = vec![0; weights.len()];
            for graph in swept(&start, &options, 0..count) {
                let bit = |&[u, v]: &Edge| match kind {
                    0 => pairs.iter().position(|&pair| pair == [u.min(v), u.max(v)]),
                    _ => pairs.iter().position(|&pair| pair == [u, v % n]),
                };
                counts[graph.edges().iter().filter_map(bit).map(|bit| 1 << bit).sum::<usize>()] +=
                    1;
            }
            chi_square_p(&counts, &weights)
        };
        let [whole, cut_short] = [p(chain(), 2500), p(chain().effort(0.002), 1000)];
        assert!(
            whole > FALSE_ALARM && cut_short < FALSE_ALARM,
            "{kind}, {others}: {whole:e}, {cut_short:e}"
        );
    }
}

/// The size of the 2-core, and the leaves on vertices of degree 2.
fn branching(graph: &Graph) -> [f64; 2] {
    let lists = neighbour_lists(graph.vertex_count(), graph.edges());
    let mut degrees: Vec<_> = lists.iter().map(Vec::len).collect();
    let mut peeled: Vec<_> = (0..lists.len()).filter(|&v| degrees[v] == 1).collect();
    let on_paths = peeled.iter().filter(|&&leaf| degrees[lists[leaf][0]] == 2).count();
    let mut core = lists.len();
    while let Some(vertex) = peeled.pop() {
        core -= 1;
        for &other in &lists[vertex] {
            degrees[other] -= 1;
            peeled.extend((degrees[other] == 1).then_some(other));
        }
    }
    [core as f64, on_paths as f64]
}

/// No pair and no cut shows how deep the trees are that hang off a connected graph.
#[test]
fn connected_sweeps_agree_with_the_exact_sampler() {
    const COUNT: u64 = 500;
    let sequence =
        DegreeSequence::new(&repeated(&[(5, 400), (3, 700), (2, 900), (1, 1100)])).unwrap();
    let exact =
        Sampler::new(sequence, &SampleOptions::default().method(Method::Exact).seed(1)).unwrap();
    let moments = |graphs: &mut dyn Iterator<Item = Graph>| {
        let values: Vec<_> = graphs
            .inspect(|graph| assert!(graph.is_connected().unwrap()))
            .map(|graph| branching(&graph))
            .collect();
        [0, 1].map(|at| {
            let mean =
                |power| values.iter().map(|of| of[at].powi(power)).sum::<f64>() / COUNT as f64;
            (mean(1), (mean(2) - mean(1).powi(2)) / COUNT as f64)
        })
    };
    let due = moments(&mut (0..COUNT).map(|index| exact.sample(index).unwrap().graph));
    let start = extreme(&exact.sample(0).unwrap().graph, true);
    let [whole, cut_short] = [1.0, 0.2].map(|effort| {
        let found =
            moments(&mut swept(&start, &chain().keep(Keep::Connected).effort(effort), 0..COUNT));
        (0..2)
            .map(|at| (found[at].0 - due[at].0).abs() / (found[at].1 + due[at].1).sqrt())
            .fold(0.0, f64::max)
    });
    assert!(whole < 4.5 && cut_short > 4.5, "{whole}, {cut_short}");
}

#[test]
fn sparse_graphs_with_hubs_and_communities_mix_and_a_short_run_is_caught() {
    let mut swept_inputs = 0;
    for (seed, (shape, kind)) in
        (0..).zip(SPARSE.into_iter().flat_map(|of| (0..8).map(move |kind| (of, kind))))
    {
        let (graph, connected) = (
            sparse_member(shape, kind % 4 % 3, [500, 6000][kind as usize / 4], seed),
            kind % 4 == 3,
        );
        let (graph, options) = match connected {
            true => (largest_component(&graph), chain().keep(Keep::Connected)),
            false => (graph, chain()),
        };
        let report = |options: &RewireOptions| {
            Rewirer::new(graph.clone(), options).unwrap().sample(0).unwrap().report
        };
        let (whole, short) = (report(&options), options.clone().effort(0.05));
        if !is_swept(&whole) {
            continue;
        }
        assert!(whole.warning().is_none() && whole.real("forecast_remembered").unwrap() <= 0.01);
        assert_eq!(report(&short).warnings()[0].kind(), "may_not_have_mixed");
        let far = extreme(&graph, connected);
        let [z, of_short] = [options, short].map(|options| {
            let [near, other]: [Vec<_>; 2] =
                [swept(&graph, &options, 0..20).collect(), swept(&far, &options, 20..40).collect()];
            by_symmetry(&graph, &near)
                .max(by_symmetry(&far, &other))
                .max(by_two_starts([&graph, &far], [&near, &other]))
        });
        assert!(z < ALARM && of_short > ALARM, "{shape:?}, kind {kind}: {z}, {of_short}");
        swept_inputs += 1;
    }
    assert!(swept_inputs >= 30, "{swept_inputs}");
}

#[test]
fn only_a_length_that_the_forecast_sets_takes_sweeps() {
    let sequence = DegreeSequence::new(&repeated(&[(40, 100), (4, 3000), (1, 1000)])).unwrap();
    let report = |options: SampleOptions| {
        Sampler::new(sequence.clone(), &options.seed(1)).unwrap().sample(0).unwrap().report
    };
    let (default, attempts) = (SampleOptions::default(), |report: &Report| {
        report.count("attempts").unwrap() as f64 / 8500.0
    });
    let [once, thrice] = [report(default.clone()), report(default.clone().effort(3.0))];
    assert!(is_swept(&once) && once.text("sweep_schedule").unwrap().starts_with("1,"));
    assert!(attempts(&once) < 5.0 && (attempts(&thrice) / attempts(&once) - 3.0).abs() < 0.05);
    for options in [default.clone().swaps_per_edge(10.0), default.heuristic(Heuristic::Doubling)] {
        let report = report(options);
        assert_eq!((report.text("moves"), report.get("sweep_schedule")), (Some("swaps"), None));
        assert!(attempts(&report) >= 10.0);
    }
}

#[test]
fn random_swaps_keep_their_floor_of_ten_an_edge() {
    let sequence =
        DegreeSequence::new(&repeated(&[(90, 4), (30, 20), (4, 600), (2, 300)])).unwrap();
    let options = SampleOptions::default().method(Method::Switching).connected(false).seed(1);
    let report = Sampler::new(sequence, &options).unwrap().sample(0).unwrap().report;
    let per_edge = report.real("surviving_swaps").unwrap() / report.real("edges").unwrap();
    assert!(report.text("moves") == Some("swaps") && (9.8..10.5).contains(&per_edge), "{report:?}");
}

#[test]
fn steps_follow_the_schedule_of_a_sample() {
    for (kind, n) in [(0, 400), (0, 5000), (1, 400), (2, 8000)] {
        let graph = sparse_member(SPARSE[3], kind, n, 1);
        let rewirer = Rewirer::new(graph.clone(), &chain()).unwrap();
        let stepped = |index| {
            let mut chain = rewirer.chain(index).unwrap();
            (0..25).for_each(|_| chain.advance(0.4, &mut Control::default()).unwrap());
            (chain.graph().unwrap(), chain.report())
        };
        let (of_steps, of_sample) = (stepped(0).1, rewirer.sample(0).unwrap().report);
        assert!(is_swept(&of_steps), "{kind}, {n}");
        assert_eq!(of_steps.get("sweep_schedule"), of_sample.get("sweep_schedule"));
        let [a, b] = [of_steps, of_sample].map(|report| report.count("trials").unwrap() as f64);
        assert!((a / b - 1.0).abs() < 0.02, "{a}, {b}");
        assert!(
            by_symmetry(&graph, &(0..20).map(|index| stepped(index).0).collect::<Vec<_>>()) < ALARM
        );
    }
}
