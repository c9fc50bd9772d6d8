//! Metrics against their definitions, the steppable chain against enumeration, and the error rates
//! of the stopping rule and of the p-values.

use std::ops::ControlFlow;

use degseq::{
    AnalysisOptions, Control, DegreeSequence, Edge, Error, Findings, Graph, GraphKind, Keep,
    Report, RewireOptions, Rewirer, SampleOptions, Sampler, Value, connected_graph, converge,
    converge_from, find_k, measure, null_model,
};

use crate::oracle::{FALSE_ALARM, assert_realizes, canonical, graphs_of, repeated, uniformity_p};

fn all() -> AnalysisOptions {
    AnalysisOptions::default().seed(1)
}

fn measured(graph: &Graph, options: &AnalysisOptions) -> Report {
    measure(graph, options, &mut Control::default()).unwrap()
}

fn undirected(n: u32, edges: impl IntoIterator<Item = Edge>) -> Graph {
    Graph::new(GraphKind::Undirected, n as usize, edges.into_iter().collect()).unwrap()
}

fn hubs(scale: usize) -> Vec<u32> {
    repeated(&[(20, scale), (4, 10 * scale), (2, 20 * scale), (1, 20 * scale)])
}

fn sampler(degrees: &[u32], options: SampleOptions) -> Sampler {
    Sampler::new(DegreeSequence::new(degrees).unwrap(), &options).unwrap()
}

fn two_starts(degrees: &[u32], sampling: SampleOptions, options: &AnalysisOptions) -> Findings {
    let degrees = DegreeSequence::new(degrees).unwrap();
    converge(degrees, &sampling, options, &mut Control::default()).unwrap()
}

fn seeded(seed: u64) -> SampleOptions {
    SampleOptions::default().seed(seed)
}

fn converged(findings: &Findings) -> bool {
    findings.report.get("converged") == Some(&Value::Flag(true))
}

fn assert_close(found: Option<f64>, expected: f64, tolerance: f64) {
    assert!(
        (found.unwrap() - expected).abs() <= tolerance * expected.abs(),
        "{found:?}, {expected}"
    );
}

#[test]
fn motifs_match_a_look_at_every_four_vertices() {
    let names = ["star", "path", "paw", "cycle", "diamond", "clique"];
    let shapes = [[1, 1, 1, 3], [1, 1, 2, 2], [1, 2, 2, 3], [2; 4], [2, 2, 3, 3], [3; 4]];
    for seed in 0..20 {
        let graph = connected_graph(&[9, 8, 7, 7, 6, 5, 5, 4, 3, 3, 2, 1], seed).unwrap();
        let mut counts = [0; 6];
        for set in (0u32..1 << 12).filter(|set| set.count_ones() == 4) {
            let mut degrees = [0; 12];
            let inside = graph.edges().iter().filter(|edge| edge.iter().all(|v| set >> v & 1 == 1));
            inside.flatten().for_each(|&end| degrees[end as usize] += 1);
            degrees.sort_unstable();
            shapes
                .iter()
                .zip(&mut counts)
                .for_each(|(s, count)| *count += u64::from(*s == degrees[8..]));
        }
        let report = measured(&graph, &all());
        assert_eq!(names.map(|name| report.count(&format!("motif_{name}")).unwrap()), counts);
    }
}

#[test]
fn paths_count_only_the_pairs_that_are_joined() {
    // A path of three, an edge and an isolated vertex.
    let report = measured(&undirected(6, [[0, 1], [1, 2], [3, 4]]), &all());
    assert_close(report.real("average_path_mean"), (1.5 + 1.0 + 1.5 + 1.0 + 1.0) / 5.0, 1e-12);
    assert_close(report.real("eccentricity_mean"), 7.0 / 5.0, 1e-12);
    assert_close(report.real("link_load_mean"), (4.0 + 4.0 + 2.0) / 36.0 / 3.0, 1e-12);
    assert_eq!(report.count("component_count"), Some(3));
    for n in [0, 1, 5] {
        let report = measured(&undirected(n, []), &all());
        assert!(
            ["average_path_max", "link_load_variance"]
                .iter()
                .all(|m| report.real(m).unwrap().is_nan())
        );
        assert_eq!(report.count("motif_path"), Some(0));
    }
}

#[test]
fn link_load_survives_more_paths_than_floating_point_holds() {
    // A string of 1,100 squares has 2^1100 shortest paths from end to end.
    let square = |v: u32| [[v, v + 1], [v, v + 2], [v + 1, v + 3], [v + 2, v + 3]];
    let (n, m) = (3301.0, 4400.0);
    let graph = undirected(3301, (0..1100).flat_map(|index| square(3 * index)));
    let report = measured(&graph, &all().metrics("paths,load"));
    // Each path loads as many edges as it is long.
    let total_length = report.real("average_path_mean").unwrap() * n * (n - 1.0);
    assert_close(report.real("link_load_mean"), total_length / (n * n) / m, 1e-9);
    assert_close(report.real("link_load_max"), 0.25, 1e-3);
}

#[test]
fn sampled_paths_are_unbiased_and_say_what_they_are() {
    let graph = connected_graph(&hubs(6), 1).unwrap();
    let exact = measured(&graph, &all());
    let sampled: Vec<_> =
        (0..300).map(|seed| measured(&graph, &all().sources(20).seed(seed))).collect();
    let mean = |name| sampled.iter().map(|report| report.real(name).unwrap()).sum::<f64>() / 300.0;
    for name in ["average_path_mean", "eccentricity_mean", "link_load_mean"] {
        assert_close(Some(mean(name)), exact.real(name).unwrap(), 0.01);
    }
    let miss =
        |report: &Report| report.real("average_path_mean").unwrap() - mean("average_path_mean");
    let spread = (sampled.iter().map(|report| miss(report).powi(2)).sum::<f64>() / 300.0).sqrt();
    assert_close(Some(mean("average_path_error")), spread, 0.15);
    assert!(mean("link_load_variance") > exact.real("link_load_variance").unwrap());
    for report in &sampled {
        assert!(report.real("average_path_max") <= exact.real("average_path_max"));
        assert!(report.warning().unwrap().contains("sampled from 20"));
    }
    assert_eq!((exact.warning(), exact.get("paths_exact")), (None, Some(&Value::Flag(true))));
}

#[test]
fn no_result_depends_on_the_threads() {
    let graph = connected_graph(&hubs(6), 1).unwrap();
    let everything = |threads| {
        let (rewiring, control) =
            (RewireOptions::default().seed(2).threads(threads), &mut Control::default());
        let studies = [
            two_starts(&hubs(2), seeded(2).threads(threads), &all().metrics("load")),
            null_model(graph.clone(), &rewiring, 6, &all(), control).unwrap(),
            find_k(graph.clone(), &rewiring, &all(), control).unwrap(),
        ];
        format!("{:?} {studies:?}", measured(&graph, &all().threads(threads)))
    };
    assert_eq!(everything(1), everything(5));
}

#[test]
fn an_observed_chain_is_uniform_and_stopping_at_a_change_is_not() {
    for (degrees, connected) in
        [(&[3, 3, 2, 2, 1, 1][..], true), (&[2, 2, 2, 2, 1, 1], true), (&[4, 3, 3, 2, 2, 2], false)]
    {
        let (space, control) = (graphs_of(degrees, connected), &mut Control::default());
        let mut chain = sampler(degrees, seeded(3).connected(connected)).chain(0, control).unwrap();
        let mut after = |step| {
            chain.advance(step, control).unwrap();
            canonical(chain.graph().unwrap().edges())
        };
        assert!(uniformity_p(&space, (0..4000).map(|_| after(1.0))) > FALSE_ALARM);
        if !connected {
            let at_a_change = |_| {
                let before = after(0.3);
                std::iter::repeat_with(|| after(1e-9)).find(|graph| *graph != before).unwrap()
            };
            assert!(uniformity_p(&space, (0..20_000).map(at_a_change)) < FALSE_ALARM);
        }
    }
}

#[test]
fn a_cancelled_step_leaves_no_trace() {
    let near_tree = repeated(&[(3, 110), (2, 100), (1, 100)]);
    let (sampler, control) = (sampler(&near_tree, seeded(1)), &mut Control::default());
    let [mut chain, mut twin] = [0, 0].map(|index| sampler.chain(index, control).unwrap());
    for step in [0.01, 1.0, 3.0, 0.5] {
        let mut calls = 0;
        let second_call = &mut Control::new(|_| {
            calls += 1;
            if calls < 2 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        assert!(matches!(chain.advance(1e8, second_call), Err(Error::Cancelled)));
        chain.advance(step, control).unwrap();
        twin.advance(step, control).unwrap();
        assert_realizes(&near_tree, chain.graph().unwrap().edges(), true);
        assert_eq!(
            (chain.graph().unwrap(), chain.report()),
            (twin.graph().unwrap(), twin.report())
        );
    }
}

#[test]
fn mixed_runs_converge_and_short_ones_do_not() {
    let degrees = hubs(4);
    let count = |options: AnalysisOptions| {
        (0..100).filter(|&seed| converged(&two_starts(&degrees, seeded(seed), &options))).count()
    };
    assert_eq!(count(all()), 100);
    assert!(count(all().max_swaps_per_edge(32.0)) >= 90);
    for limit in [1e-6, 1.0, 4.0] {
        assert_eq!(count(all().max_swaps_per_edge(limit)), 0, "{limit}");
    }
}

/// The start of Table 3 of Gkantsidis, Mihail and Zegura.
#[test]
fn two_halves_joined_by_one_edge_are_forgotten() {
    let half = connected_graph(&hubs(2), 1).unwrap();
    let n = half.vertex_count() as u32;
    let copies = half.edges().iter().flat_map(|&[u, v]| [[u, v], [u + n, v + n]]);
    let start = undirected(2 * n, copies.chain([[0, n]]));
    let study = |degrees: &[u32], options: &AnalysisOptions| {
        let degrees = DegreeSequence::new(degrees).unwrap();
        converge_from(degrees, &start, &seeded(1), options, &mut Control::default())
    };
    let (degrees, options) = (start.degrees().unwrap(), all().metrics("average_path_mean"));
    let findings = study(&degrees, &options.clone().sources(usize::MAX)).unwrap();
    let paths = findings.series.reals("average_path_mean").unwrap()[0];
    assert_close(measured(&start, &options).real("average_path_mean"), paths, 1e-9);
    assert!(converged(&findings) && paths > findings.summary.reals("given_mean").unwrap()[0]);
    assert!(!converged(&study(&degrees, &options.clone().max_swaps_per_edge(0.5)).unwrap()));
    assert!(matches!(study(&[2; 5], &options), Err(Error::InvalidArgument(_))));
}

#[test]
fn blind_metrics_do_not_hide_a_short_run() {
    let options = all().metrics("assortativity,components");
    let short = two_starts(&[3; 300], seeded(1), &options.clone().max_swaps_per_edge(2.0));
    assert!(!converged(&short) && short.report.warning().unwrap().contains("overlap"));
    assert_eq!(short.report.get("swaps_per_edge"), None);
    let long = two_starts(&[3; 300], seeded(1), &options);
    assert!((1.5..8.0).contains(&long.report.real("swaps_per_edge").unwrap()));
}

/// Directed triangles on the vertices red, green, blue, red, and so on.
fn coloured_triangles(n: u32) -> Graph {
    let arcs = (0..n).map(|v| [v, v - v % 3 + (v + 1) % 3]).collect();
    Graph::new(GraphKind::Directed, n as usize, arcs).unwrap()
}

fn share_of_red_green_blue(graph: &Graph) -> f64 {
    let successors = graph.adjacency().unwrap();
    let next = |v| successors.neighbours(v)[0];
    let reds = (0..graph.vertex_count() as u32).step_by(3);
    let count = reds.filter(|&red| next(red) % 3 == 1 && next(next(red)) % 3 == 2).count();
    3.0 * count as f64 / graph.vertex_count() as f64
}

#[test]
fn the_coloured_triangles_need_k_4() {
    let options = all().metrics("").observable("rgb", share_of_red_green_blue);
    let search = |seed, options: &AnalysisOptions| {
        let rewiring = RewireOptions::default().keep(Keep::Triangles).seed(seed);
        find_k(coloured_triangles(18), &rewiring, options, &mut Control::default()).unwrap()
    };
    for seed in 0..3 {
        let Findings { report, summary, .. } = search(seed, &options);
        assert_eq!((report.count("k"), report.count("largest_k")), (Some(4), Some(6)));
        assert_eq!(summary.texts("status").unwrap()[..3], ["stuck", "agrees", "agrees"]);
        let means = summary.reals("mean").unwrap();
        for (mean, expected) in means.iter().zip([1.0, 0.5, 3.0 * 6.0 * 6.0 / (17.0 * 16.0) / 3.0])
        {
            assert!((mean - expected).abs() < 0.1, "{means:?}");
        }
    }
    // k = 2 never moves, and k = 3 converges, but to the wrong graphs.
    for max_k in [2, 4] {
        let findings = search(0, &options.clone().max_k(max_k));
        assert!(
            !converged(&findings) && findings.report.warning().unwrap().contains("never moved")
        );
    }
}

#[test]
fn p_values_are_uniform_when_the_null_model_is_true() {
    let (degrees, options) = (hubs(1), all().metrics("assortativity,motif_star,component_count"));
    let mut ranks = [0; 10];
    for seed in 0..500 {
        let rewiring = RewireOptions::default().keep(Keep::Connected).seed(seed + 1000);
        let graph = connected_graph(&degrees, seed).unwrap();
        let found = null_model(graph, &rewiring, 9, &options, &mut Control::default()).unwrap();
        let [upper, lower] = ["p_upper", "p_lower"].map(|name| found.summary.reals(name).unwrap());
        ranks[(10.0 * upper[1]).round() as usize - 1] += 1;
        // Every copy ties with the observed graph on the number of components.
        assert_eq!((upper[2], lower[2]), (1.0, 1.0));
    }
    assert!(crate::oracle::chi_square_p(&ranks, &[1.0; 10]) > FALSE_ALARM, "{ranks:?}");
}

#[test]
fn rounding_does_not_make_isomorphic_copies_differ() {
    let ring = undirected(14, (0..14).map(|v| [v, (v + 1) % 14]));
    let rewiring = RewireOptions::default().keep(Keep::Connected).seed(1);
    assert_ne!(Rewirer::new(ring.clone(), &rewiring).unwrap().sample(0).unwrap().graph, ring);
    let found =
        null_model(ring, &rewiring, 40, &all().metrics("paths,load"), &mut Control::default());
    let summary = found.unwrap().summary;
    assert_eq!(summary.reals("p").unwrap(), [1.0; 9]);
    assert_eq!(summary.reals("null_deviation").unwrap(), [0.0; 9]);
}

#[test]
fn bad_options_are_named() {
    let graph = undirected(2, [[0, 1]]);
    for (options, words) in [
        (all().metrics("paths,girth"), "`girth`"),
        (all().metrics(" , "), "empty"),
        (all().observable("twice", |_| 0.0).observable("twice", |_| 1.0), "taken"),
        (all().observable("seed", |_| 0.0), "taken"),
    ] {
        let error = measure(&graph, &options, &mut Control::default()).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn an_observable_displaces_the_metric_of_its_name() {
    let triangle = undirected(3, [[0, 1], [1, 2], [2, 0]]);
    let options = all().try_observable(&String::from("triangles"), |_| Ok(-7.0));
    let rewiring = RewireOptions::default().seed(1);
    let found = null_model(triangle, &rewiring, 1, &options, &mut Control::default()).unwrap();
    let names = found.summary.texts("metric").unwrap();
    assert_eq!(names.iter().filter(|&&name| name == "triangles").count(), 1);
    assert_eq!(found.series.reals("triangles"), Some(&[-7.0][..]));
}

#[test]
fn a_vector_gets_a_row_for_each_value_from_one_call_for_each_graph() {
    const VALUES: usize = 20_000;
    let ring = undirected(8, (0..8).map(|v| [v, (v + 1) % 8]));
    let calls = std::sync::Arc::new(std::sync::atomic::AtomicUsize::new(0));
    let counter = calls.clone();
    let names = (0..VALUES).map(|place| format!("v[{place}]"));
    let options = all().metrics("triangles").observables(names, move |graph, values| {
        counter.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
        let first = f64::from(graph.edges()[0][0] + graph.edges()[0][1]);
        (0..VALUES - 1).for_each(|place| values[place] = first + place as f64);
        Ok(())
    });
    let options = options.observable("last", |_| -1.0);
    let (rewiring, control) = (RewireOptions::default().seed(1), &mut Control::default());
    let Findings { summary, series, .. } =
        null_model(ring.clone(), &rewiring, 5, &options, control).unwrap();
    assert_eq!(calls.load(std::sync::atomic::Ordering::Relaxed), 6);
    let (names, observed) = (summary.texts("metric").unwrap(), summary.reals("observed").unwrap());
    assert_eq!([names[0], names[8], names[VALUES + 1]], ["triangles", "v[7]", "last"]);
    assert_eq!([observed[8], observed[VALUES + 1]], [8.0, -1.0]);
    assert!(observed[VALUES].is_nan(), "a place that was not filled is undefined");
    let mean = series.reals("v[7]").unwrap().iter().sum::<f64>() / 5.0;
    assert_eq!(summary.reals("null_mean").unwrap()[8], mean);
    assert_eq!(measure(&ring, &options, control).unwrap().real("v[19998]"), Some(19_999.0));

    let twice = all().observables(["a", "b", "a"], |_, _| Ok(()));
    assert!(measure(&ring, &twice, control).unwrap_err().to_string().contains("`a` is taken"));
}

#[test]
fn the_error_of_an_observable_ends_the_work() {
    let options = all().try_observable("fails", |_| Err(degseq::Error::Cancelled));
    let result = measure(&undirected(2, [[0, 1]]), &options, &mut Control::default());
    assert!(matches!(result, Err(degseq::Error::Cancelled)));
}

#[test]
fn the_smallest_graphs_of_every_kind_are_measured_and_studied() {
    let (rewiring, control) = (RewireOptions::default().seed(1), &mut Control::default());
    for (n, edges) in [(0, vec![]), (1, vec![]), (3, vec![]), (2, vec![[0, 1]])] {
        let sides = (0..=n).map(|left| GraphKind::Bipartite { left });
        for kind in sides.chain([GraphKind::Undirected, GraphKind::Directed]) {
            let Ok(graph) = Graph::new(kind, n as usize, edges.clone()) else { continue };
            let found = null_model(graph.clone(), &rewiring, 2, &all(), control).unwrap();
            assert_eq!(found.report.count("tests"), Some(0));
            let clubs = degseq::rich_club(graph.clone(), &rewiring, 1, control).unwrap();
            assert_eq!(clubs.summary.row_count(), edges.len());
            let rows = match kind {
                GraphKind::Bipartite { left } => (left * left.saturating_sub(1) / 2) as usize,
                _ => edges.len(),
            };
            let found = degseq::pairs(graph, &rewiring, 1, degseq::Pairs::Auto, control).unwrap();
            assert_eq!(found.summary.row_count(), rows);
        }
    }
}
