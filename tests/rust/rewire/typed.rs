//! Reciprocity, types of edges and shuffled weights, against enumeration and by symmetry.

use std::collections::{BTreeMap, BTreeSet};

use degseq::{Control, Edge, Graph, GraphKind, Keep, RewireOptions, Rewirer, Value};

use super::brute::{Space, clustered, kinds, options, property};
use crate::oracle::{FALSE_ALARM, assert_uniform, chi_square_p, uniformity_p};

/// Sorted edges, each with its type.
type Typed = Vec<(Edge, u32)>;

fn typed(kind: GraphKind, edges: &[Edge], types: &[u32]) -> Typed {
    let normal =
        |&[u, v]: &Edge| if kind == GraphKind::Directed { [u, v] } else { [u.min(v), u.max(v)] };
    let mut typed: Typed = edges.iter().map(normal).zip(types.iter().copied()).collect();
    typed.sort_unstable();
    typed
}

/// For each vertex, its ends: which end, of which type, and the type of the reverse arc if it counts.
fn ends(
    kind: GraphKind,
    n: usize,
    graph: &Typed,
    keeps: &[Keep],
) -> Vec<Vec<(bool, u32, Option<u32>)>> {
    let mut ends = vec![Vec::new(); n];
    for &([u, v], own) in graph {
        let reverse = graph.binary_search_by_key(&[v, u], |edge| edge.0).ok();
        let reverse = reverse.filter(|_| keeps.contains(&Keep::Reciprocity)).map(|at| graph[at].1);
        ends[u as usize].push((kind == GraphKind::Directed, own, reverse));
        ends[v as usize].push((false, own, reverse));
    }
    ends.iter_mut().for_each(|list| list.sort_unstable());
    ends
}

/// The graphs of a space with their edges typed in every way, grouped by all that is to be kept.
fn classes(space: &Space, type_count: u32, keeps: &[Keep]) -> Vec<Vec<Typed>> {
    let mut classes = BTreeMap::<_, Vec<_>>::new();
    for edges in &space.graphs {
        let others = keeps.iter().filter(|&&keep| keep != Keep::Reciprocity);
        let kept: Vec<_> = others.map(|&keep| property(space.kind, space.n, edges, keep)).collect();
        for code in 0..type_count.pow(edges.len() as u32) {
            let types: Vec<_> =
                (0..edges.len() as u32).map(|at| code / type_count.pow(at) % type_count).collect();
            let graph = typed(space.kind, edges, &types);
            classes
                .entry((ends(space.kind, space.n, &graph, keeps), kept.clone()))
                .or_default()
                .push(graph);
        }
    }
    classes.into_values().collect()
}

fn rewirer_of(space: &Space, start: &Typed, options: RewireOptions) -> (Rewirer, Vec<u32>) {
    let (edges, types): (Vec<_>, Vec<_>) = start.iter().copied().unzip();
    (Rewirer::new(space.graph(&edges), &options.edge_types(types.clone())).unwrap(), types)
}

/// The largest class in which edges differ in type, or in being mutual.
fn largest_mixed(space: &Space, type_count: u32, keeps: &[Keep]) -> Vec<Typed> {
    let is_mixed = |class: &Vec<Typed>| {
        let ends = ends(space.kind, space.n, &class[0], keeps).concat();
        ends.iter().map(|end| end.1).collect::<BTreeSet<_>>().len() == type_count as usize
            && (type_count > 1 || ends.iter().any(|end| end.2 != ends[0].2))
            && (!keeps.contains(&Keep::Reciprocity) || ends.iter().any(|end| end.2.is_some()))
    };
    classes(space, type_count, keeps).into_iter().filter(is_mixed).max_by_key(Vec::len).unwrap()
}

#[test]
fn every_kind_of_class_is_uniform() {
    use Keep::{ComponentSizes, Reciprocity, Triangles};
    let directed = || Space::directed(&[2, 2, 1, 1, 1], &[2, 1, 2, 1, 1]);
    let cases: [(_, _, &[Keep], _); 10] = [
        (Space::directed(&[2, 2, 2, 1, 1, 1], &[2, 2, 1, 2, 1, 1]), 1, &[Reciprocity], None),
        (Space::directed(&[3, 2, 2, 2, 2], &[3, 2, 2, 2, 2]), 1, &[Reciprocity], Some(4)),
        (
            Space::directed(&[2, 1, 1, 1, 1, 1], &[1, 2, 1, 1, 1, 1]),
            1,
            &[Reciprocity, ComponentSizes],
            None,
        ),
        (directed(), 2, &[], None),
        (directed(), 2, &[Reciprocity], Some(3)),
        (Space::undirected(&[4; 5]), 2, &[], None),
        (Space::undirected(&[3, 3, 2, 2, 2, 2]), 2, &[], None),
        (Space::undirected(&[3, 3, 2, 2, 2, 2]), 2, &[Triangles], Some(4)),
        (Space::undirected(&[2; 6]), 3, &[], Some(4)),
        (Space::bipartite(&[3, 2, 2], &[2, 2, 2, 1]), 2, &[], None),
    ];
    for (case, (space, type_count, keeps, k)) in cases.into_iter().enumerate() {
        let class = largest_mixed(&space, type_count, keeps);
        // The second case is dense, and only a rare move of four links crosses it.
        let length = if case == 1 { 40.0 } else { 6.0 };
        let (rewirer, types) =
            rewirer_of(&space, &class[0], options(keeps, k).swaps_per_edge(length));
        let draw = |index| typed(space.kind, rewirer.sample(index).unwrap().graph.edges(), &types);
        assert_uniform(
            &format!("case {case}"),
            &class,
            (0..(12 * class.len() as u64).max(600)).map(draw),
        );
    }
}

#[test]
fn counting_successes_instead_of_trials_would_be_seen() {
    let space = Space::undirected(&[3, 3, 2, 2, 2, 2]);
    let class = largest_mixed(&space, 2, &[]);
    let (rewirer, types) = rewirer_of(&space, &class[0], options(&[], None));
    let p_of = |counted: &str, every: u64, step: f64| {
        let mut chain = rewirer.chain(0).unwrap();
        let draw = |index| {
            while chain.report().count(counted).unwrap() < every * index {
                chain.advance(step, &mut Control::default()).unwrap();
            }
            typed(space.kind, chain.graph().unwrap().edges(), &types)
        };
        uniformity_p(&class, (1..1500).map(draw))
    };
    assert!(p_of("trials", 100, 15.0) > FALSE_ALARM);
    assert!(p_of("accepted", 7, 0.01) < FALSE_ALARM);
}

/// Every graph on `n` vertices with so many types, in classes; of those alike but for their
/// numbering, one. Gives how many have several graphs, and how many of them the chain cannot cross.
fn split_classes(
    kind: GraphKind,
    n: u32,
    type_count: u32,
    keeps: &[Keep],
    k: Option<usize>,
) -> [usize; 2] {
    let cells = (0..n).flat_map(|u| (0..n).map(move |v| [u, v]));
    let cells: Vec<_> =
        cells.filter(|[u, v]| u < v || (u > v && kind == GraphKind::Directed)).collect();
    let subset = |mask: u32| {
        cells.iter().zip(0..).filter(|(_, at)| mask >> at & 1 == 1).map(|cell| *cell.0).collect()
    };
    let space = Space { kind, n: n as usize, graphs: (0..1 << cells.len()).map(subset).collect() };
    let mut counts = [0; 2];
    for class in classes(&space, type_count, keeps) {
        if class.len() == 1 || !ends(kind, space.n, &class[0], keeps).is_sorted() {
            continue;
        }
        let (rewirer, types) = rewirer_of(&space, &class[0], options(keeps, k));
        let (mut chain, mut unseen) = (rewirer.chain(0).unwrap(), BTreeSet::from_iter(&class));
        for _ in 0..300 * class.len() {
            chain.advance(3.0, &mut Control::default()).unwrap();
            unseen.remove(&typed(kind, chain.graph().unwrap().edges(), &types));
            if unseen.is_empty() {
                break;
            }
        }
        let claimed = chain.report().get("reaches_all") == Some(&Value::Flag(true));
        assert!(unseen.is_empty() || !claimed, "{:?}", class[0]);
        counts = [counts[0] + 1, counts[1] + usize::from(!unseen.is_empty())];
    }
    counts
}

/// `docs/edge-types.md` quotes these counts.
#[test]
fn the_report_never_claims_graphs_that_are_not_reached() {
    let mutual = |n, k| split_classes(GraphKind::Directed, n, 1, &[Keep::Reciprocity], k);
    let signed = |k| split_classes(GraphKind::Undirected, 5, 2, &[], k);
    assert_eq!(
        [mutual(4, None), mutual(4, Some(2)), signed(None), signed(Some(4)), signed(Some(10))],
        [[48, 0], [48, 25], [333, 24], [333, 0], [333, 0]]
    );
}

/// Every vertex of a ring lattice has the same degrees, so an edge of any class is equally likely
/// to span each distance around the ring.
#[test]
fn a_default_run_forgets_a_ring_of_301_vertices() {
    const N: u32 = 301;
    let ring = |steps: &[u32]| -> Vec<Edge> {
        steps.iter().flat_map(|step| (0..N).map(move |v| [v, (v + step) % N])).collect()
    };
    let signs = |count: usize| (0..count as u32).map(|row| u32::from(row >= N)).collect::<Vec<_>>();
    let dense: Vec<_> = (1..=60).collect();
    for (kind, steps, options) in [
        (GraphKind::Directed, &[1, N - 1, 2, 3][..], options(&[Keep::Reciprocity], None)),
        (GraphKind::Undirected, &[1, 2, 3], options(&[], None).edge_types(signs(3 * N as usize))),
        (GraphKind::Undirected, &dense, options(&[], None).edge_types(signs(60 * N as usize))),
    ] {
        let graph = Graph::new(kind, N as usize, ring(steps)).unwrap();
        let p_values = |options: &RewireOptions| {
            let rewirer = Rewirer::new(graph.clone(), options).unwrap();
            let mut spans = [[0; N as usize / 2]; 2];
            for index in 0..4 {
                let edges = rewirer.sample(index).unwrap().graph.into_edges();
                let arcs = BTreeSet::from_iter(&edges);
                for (row, &[u, v]) in edges.iter().enumerate() {
                    let mutual = arcs.contains(&[v, u]);
                    let special =
                        if kind == GraphKind::Directed { mutual } else { row < N as usize };
                    let span = u.abs_diff(v).min(N - u.abs_diff(v));
                    spans[usize::from(special)][span as usize - 1] += u64::from(!mutual || u < v);
                }
            }
            spans.map(|counts| chi_square_p(&counts, &[1.0; N as usize / 2]))
        };
        assert!(p_values(&options).iter().all(|&p| p > FALSE_ALARM));
        assert!(p_values(&options.swaps_per_edge(0.5)).iter().all(|&p| p < FALSE_ALARM));
    }
}

#[test]
fn larger_graphs_keep_their_degrees_in_each_class_and_their_rows() {
    for kind in kinds(400) {
        let graph = clustered(kind, 400, 900, 4, 1);
        let types: Vec<_> = (0..graph.edge_count() as u32).map(|row| row % 3 * 1000).collect();
        let mut keeps = vec![Keep::ComponentSizes];
        keeps.extend((kind == GraphKind::Directed).then_some(Keep::Reciprocity));
        for (keeps, k) in
            [(&keeps[..], None), (&keeps[..], Some(5)), (&keeps[1..], None), (&[], None)]
        {
            let options = options(keeps, k).edge_types(types.clone()).swaps_per_edge(2.0);
            let sample = Rewirer::new(graph.clone(), &options).unwrap().sample(0).unwrap();
            let (old, new) = (graph.edges(), sample.graph.edges());
            Graph::new(kind, 400, new.to_vec()).unwrap();
            let [before, after] = [old, new].map(|edges| typed(kind, edges, &types));
            assert_eq!(ends(kind, 400, &before, keeps), ends(kind, 400, &after, keeps));
            if keeps.contains(&Keep::ComponentSizes) {
                assert_eq!(property(kind, 400, old, keeps[0]), property(kind, 400, new, keeps[0]));
            }
            let gone = before.iter().filter(|edge| after.binary_search(edge).is_err()).count();
            assert_eq!(old.iter().zip(new).filter(|(old, new)| old != new).count(), gone);
            assert_eq!(sample.report.count("changed_edges"), Some(gone as u64));
            assert!(gone > 100);
            assert!(
                kind == GraphKind::Undirected || old.iter().zip(new).all(|(a, b)| a[0] == b[0])
            );
        }
    }
}

#[test]
fn shuffled_weights_go_to_every_edge_of_their_type_alike() {
    let edges = vec![[0, 1], [0, 2], [0, 3], [0, 4]];
    let star = Graph::new(GraphKind::Undirected, 5, edges.clone()).unwrap();
    let orders =
        (0..256).map(|code| (0..4).map(|at| edges[code >> (2 * at) & 3]).collect::<Vec<_>>());
    let orders: Vec<_> = orders.filter(|order| BTreeSet::from_iter(order).len() == 4).collect();
    let p_of = |orders: &[Vec<Edge>], options: RewireOptions| {
        let rewirer = Rewirer::new(star.clone(), &options).unwrap();
        uniformity_p(
            orders,
            (0..2000).map(|index| rewirer.sample(index).unwrap().graph.into_edges()),
        )
    };
    let shuffled = options(&[], None).shuffle_weights(true);
    assert!(p_of(&orders, shuffled.clone()) > FALSE_ALARM);
    assert!(p_of(&orders, options(&[], None)) < FALSE_ALARM);
    let within: Vec<_> = orders.into_iter().filter(|order| order[1] == edges[1]).collect();
    assert!(p_of(&within, shuffled.clone().edge_types(vec![7, 2, 7, 7])) > FALSE_ALARM);
    assert_eq!(Rewirer::new(star, &shuffled).unwrap().sample(0).unwrap().report.warning(), None);
}

#[test]
fn options_that_do_not_fit_are_named() {
    let graph = Graph::new(GraphKind::Undirected, 4, vec![[0, 1], [2, 3]]).unwrap();
    for (options, kind) in [
        (options(&[Keep::Reciprocity], None), "needs_directed"),
        (options(&[], None).edge_types(vec![1]), "wrong_type_count"),
    ] {
        assert_eq!(Rewirer::new(graph.clone(), &options).err().unwrap().message().kind(), kind);
    }
}
