//! A default run has mixed, or says that it has not: at hundreds of vertices, by symmetry and by
//! closed forms.

use degseq::*;

use super::brute::{Space, clustered, draws, options};
use crate::oracle::{FALSE_ALARM, assert_uniform, chi_square_p, repeated};
use crate::tests::families::{FAMILIES, Family, largest_component, member};
use crate::tests::memory::{ALARM, by_symmetry};

fn ensemble(start: &Graph, options: &RewireOptions, count: u64) -> (Vec<Graph>, Report) {
    let rewirer = Rewirer::new(start.clone(), options).unwrap();
    let graphs = (0..count).map(|index| rewirer.sample(index).unwrap().graph).collect();
    (graphs, rewirer.sample(0).unwrap().report)
}

fn kinds_of_warning(report: &Report) -> Vec<&str> {
    report.warnings().iter().map(Message::kind).collect()
}

#[test]
fn every_family_mixes_by_default_and_without_a_warning() {
    for (seed, (family, kind)) in
        (0..).zip(FAMILIES.into_iter().flat_map(|f| (0..4).map(move |kind| (f, kind))))
    {
        let is_sparse = matches!(family, Family::Hubs | Family::HeavyTail);
        let n =
            if is_sparse { [2000, 700, 1200, 1500] } else { [100, 150, 400, 250] }[kind as usize];
        let (mut graph, mut options) = (member(family, kind % 3, n, seed), options(&[], None));
        if kind == 3 {
            (graph, options) = (largest_component(&graph), options.keep(Keep::Connected));
        }
        let (samples, report) = ensemble(&graph, &options, 20);
        let z = by_symmetry(&graph, &samples);
        assert!(z < ALARM, "{family:?}, kind {kind}: z = {z}, {report:?}");
        assert!(
            report.warning().is_none() || report.method() == "unique",
            "{family:?}, {kind}: {report:?}"
        );
        assert!(kind != 3 || samples.iter().all(|sample| sample.is_connected().unwrap()));
    }
}

/// Ten plain swaps an edge, whatever the degrees.
#[test]
fn the_oracle_catches_a_fixed_length_and_the_forecast_warns_of_it() {
    for (family, kind, n, seed) in [
        (Family::Hubs, 0, 600, 0),
        (Family::Nested, 2, 300, 1),
        (Family::CorePeriphery, 0, 600, 2),
        (Family::NearThreshold, 0, 200, 3),
    ] {
        let caught = (0..6).map(|more| member(family, kind, n, seed + 8 * more)).any(|graph| {
            let (samples, report) = ensemble(&graph, &options(&[], None).swaps_per_edge(10.0), 30);
            let is_caught = by_symmetry(&graph, &samples) > ALARM;
            assert!(
                !is_caught || kinds_of_warning(&report) == ["may_not_have_mixed"],
                "{report:?}"
            );
            is_caught
        });
        assert!(caught, "{family:?}");
    }
}

#[test]
fn the_length_that_a_warning_gives_is_enough() {
    let sequence = DegreeSequence::new(&repeated(&[(102, 2), (20, 100), (1, 4)])).unwrap();
    let sampler = |length| {
        Sampler::new(sequence.clone(), &SampleOptions::default().seed(1).swaps_per_edge(length))
            .unwrap()
    };
    assert_eq!(sampler(0.0).sample(0).unwrap().report.warning(), None);
    let report = sampler(10.0).sample(0).unwrap().report;
    let Some(Detail::Option { value: Some(length), .. }) =
        report.warnings()[0].detail("swaps_per_edge")
    else {
        panic!("{report:?}");
    };
    let enough = sampler(length.parse().unwrap());
    assert_eq!(enough.sample(0).unwrap().report.warning(), None);
    let samples: Vec<_> = (0..60).map(|index| enough.sample(index).unwrap().graph).collect();
    assert!(by_symmetry(&sampler(0.0).sample(0).unwrap().graph, &samples) < ALARM);
}

/// Symmetry is blind to this count. A hub row among rows of degree 1 meets j of the thin columns with
/// weight C(thin, j) C(wide, j) / k^j.
#[test]
fn a_hub_meets_as_many_thin_columns_as_it_should() {
    let (wide, k, thin) = (100, 20, 8);
    let rows = repeated(&[(wide as u32, 1), (1, wide * k + thin - wide)]);
    let columns = repeated(&[(k as u32, wide), (1, thin)]);
    let mut weights = vec![1.0];
    for j in 0..thin {
        weights
            .push(weights[j] * ((thin - j) * (wide - j)) as f64 / ((j + 1) * (j + 1) * k) as f64);
    }
    let p = |options: RewireOptions| {
        let degrees = TwoSidedDegrees::bipartite(&rows, &columns).unwrap();
        let mut counts = vec![0; thin + 1];
        for edges in draws(&Rewirer::from_degrees(&degrees, &options).unwrap(), 300) {
            counts[edges
                .iter()
                .filter(|&&[u, v]| u == 0 && v as usize >= rows.len() + wide)
                .count()] += 1;
        }
        chi_square_p(&counts, &weights)
    };
    for method in [Method::Auto, Method::Switching, Method::Trades] {
        assert!(p(options(&[], None).method(method)) > FALSE_ALARM, "{method:?}");
    }
    assert!(p(options(&[], None).swaps_per_edge(10.0)) < FALSE_ALARM);
}

#[test]
fn trades_are_uniform_for_every_kind_of_graph_connected_or_not() {
    for space in [
        Space::undirected(&[3, 2, 2, 2, 1, 1, 1]),
        Space::directed(&[2, 2, 0, 1, 1], &[1, 1, 2, 1, 1]),
        Space::bipartite(&[2, 2, 2, 1], &[3, 2, 1, 1]),
    ] {
        for keeps in [&[][..], &[Keep::Connected]] {
            let class = space.classes(keeps).remove(0);
            let rewirer =
                Rewirer::new(space.graph(&class[0]), &options(keeps, None).method(Method::Trades))
                    .unwrap();
            assert_eq!(rewirer.sample(0).unwrap().report.method(), "trades");
            assert_uniform("trades", &class, draws(&rewirer, 3000));
        }
    }
}

#[test]
fn trades_on_tall_wide_dense_and_partly_forced_matrices_keep_degrees_and_rows() {
    for seed in 0..120 {
        let (family, kind) =
            ([Family::Dense, Family::Nested, Family::Tiers][seed as usize % 3], seed / 3 % 3);
        let input = member(family, kind, 100, seed);
        let sample = ensemble(&input, &options(&[], None).method(Method::Trades), 1).0.remove(0);
        let output = Graph::new(input.kind(), 100, sample.into_edges()).unwrap();
        assert_eq!(output.degrees().unwrap(), input.degrees().unwrap());
        let present: std::collections::HashSet<_> = output.edges().iter().collect();
        for (old, new) in input.edges().iter().zip(output.edges()) {
            assert!(
                present.contains(old) == (old == new) && (kind == 0 || old[0] == new[0]),
                "{seed}"
            );
        }
    }
}

#[test]
fn graphs_too_large_for_bit_rows_mix_by_trades_too() {
    for (kind, keeps) in super::brute::kinds(7000)
        .map(|kind| (kind, &[][..]))
        .into_iter()
        .chain([(GraphKind::Undirected, &[Keep::Connected][..])])
    {
        let graph = largest_component(&clustered(kind, 7000, 14_000, 40, 1));
        let (samples, report) = ensemble(&graph, &options(keeps, None).method(Method::Trades), 4);
        assert_eq!((report.method(), report.warning()), ("trades", None));
        assert!(report.count("changed_edges").unwrap() as usize > graph.edge_count() - 40);
        for sample in samples {
            assert!(keeps.is_empty() || sample.is_connected().unwrap());
            let checked =
                Graph::new(graph.kind(), graph.vertex_count(), sample.into_edges()).unwrap();
            assert_eq!(checked.degrees().unwrap(), graph.degrees().unwrap());
        }
    }
}

#[test]
fn a_tree_is_redrawn_exactly_and_a_single_graph_is_said_to_be_one() {
    let tree =
        Graph::new(GraphKind::Undirected, 5000, (1..5000).map(|v| [(v - 1) / 3, v]).collect())
            .unwrap();
    let (samples, report) = ensemble(&tree, &options(&[Keep::Connected], None), 1);
    assert_eq!((report.method(), report.guarantee()), ("prufer", Guarantee::Exact));
    assert_eq!(samples[0].degrees().unwrap(), tree.degrees().unwrap());
    let star = Graph::new(GraphKind::Directed, 5, (1..5).map(|v| [0, v]).collect()).unwrap();
    assert_eq!(kinds_of_warning(&ensemble(&star, &options(&[], None), 0).1), ["single_graph"]);
}

#[test]
fn the_pilot_warns_of_edges_that_a_constraint_holds_and_of_no_others() {
    let ring = (0..600).flat_map(|v| [[v, (v + 1) % 600], [v, (v + 7) % 600]]);
    let free = Graph::new(GraphKind::Undirected, 600, ring.clone().collect()).unwrap();
    let (samples, report) = ensemble(&free, &options(&[Keep::Triangles], None), 20);
    assert_eq!((report.warning(), report.count("unmoved_edges")), (None, Some(0)));
    assert!(by_symmetry(&free, &samples) < ALARM);

    let clique = (600..606).flat_map(|u| (600..u).map(move |v| [v, u]));
    let held = Graph::new(GraphKind::Undirected, 606, ring.chain(clique).collect()).unwrap();
    let report = ensemble(&held, &options(&[Keep::Triangles], None), 0).1;
    assert_eq!(
        (kinds_of_warning(&report), report.count("unmoved_edges")),
        (vec!["may_not_have_mixed"], Some(15))
    );
    // The joint degrees are known to force that clique.
    assert_eq!(ensemble(&held, &options(&[Keep::JointDegrees], None), 0).1.warning(), None);
}

#[test]
fn converge_follows_the_moves_of_the_default() {
    let graph = member(Family::NearThreshold, 0, 100, 3);
    let (sequence, control) =
        (DegreeSequence::from_vec(graph.degrees().unwrap()).unwrap(), &mut Control::default());
    let sampling = SampleOptions::default().connected(false).method(Method::Chain).seed(1);
    let analysis = AnalysisOptions::default().metrics("assortativity");
    let findings = converge(sequence, &sampling, &analysis, control).unwrap();
    assert!(findings.report.text("moves").unwrap().contains("trades"));
    assert!(findings.report.real("swaps_per_edge").unwrap() < 10.0, "{:?}", findings.report);
    let rewiring = options(&[], None).method(Method::Chain);
    let findings = find_k(graph, &rewiring, &analysis, control).unwrap();
    assert!(findings.report.real("swaps_per_edge").unwrap() < 10.0, "{:?}", findings.report);
}
