//! Chi-square tests against enumeration, and biased variants that they must catch.

use std::sync::Arc;

use degseq::Keep::{ComponentSizes, Connected, JointDegrees, ProjectionDegrees, Triangles};
use degseq::{Control, Edge, GraphKind, Keep, Rewirer, Switch, Value};

use super::brute::{Space, draws, options, pieces, sorted};
use crate::oracle::{Edges, FALSE_ALARM, assert_uniform, uniformity_p};

/// Tests the largest piece that the properties and moves leave, for each k.
fn check(space: &Space, keeps: &[Keep]) {
    let classes = space.classes(keeps);
    let size: usize = classes.iter().map(Vec::len).max().unwrap();
    assert!(keeps.is_empty() || size < space.graphs.len(), "{keeps:?} rules nothing out");
    for k in [None, Some(3), Some(4)] {
        let reversals = k.is_none() && space.kind == GraphKind::Directed;
        let all_pieces = classes.iter().flat_map(|class| {
            let cut = pieces(class, k.unwrap_or(2), reversals);
            cut.into_iter().map(|piece| (piece, class.len()))
        });
        let (piece, class_size) = all_pieces.max_by_key(|(piece, _)| piece.len()).unwrap();
        let options = options(keeps, k).swaps_per_edge(if keeps.is_empty() { 4.0 } else { 8.0 });
        let rewirer = Rewirer::new(space.graph(&piece[0]), &options).unwrap();
        let what = format!("{:?}, {keeps:?}, k = {k:?}", space.kind);
        assert_uniform(&what, &piece, draws(&rewirer, (15 * piece.len()).max(1200)));
        let report = rewirer.sample(0).unwrap().report;
        let claims_all = report.get("reaches_all") == Some(&Value::Flag(true));
        assert!(!claims_all || piece.len() == class_size, "{what}");
        assert!(claims_all || !keeps.is_empty(), "{what}");
    }
}

#[test]
fn undirected_graphs() {
    check(&Space::undirected(&[3, 2, 2, 2, 1]), &[]);
    check(&Space::undirected(&[1, 2, 0, 3, 2, 1, 1]), &[]);
    let space = Space::undirected(&[3, 2, 2, 2, 1, 1, 1]);
    for keep in [Connected, Triangles, JointDegrees, ComponentSizes] {
        check(&space, &[keep]);
    }
    check(&Space::undirected(&[3, 3, 2, 2, 2, 1, 1]), &[Connected, Triangles, JointDegrees]);
    check(&Space::undirected(&[2, 2, 2, 1, 1, 1, 1]), &[ComponentSizes]);
}

#[test]
fn directed_graphs() {
    let space = Space::directed(&[2, 2, 0, 1, 1], &[1, 1, 2, 1, 1]);
    for keeps in [&[][..], &[Connected], &[Triangles], &[JointDegrees], &[ComponentSizes]] {
        check(&space, keeps);
    }
    check(&space, &[Triangles, JointDegrees, Connected]);
    // Dense enough to be rewired as its complement.
    check(&Space::directed(&[2, 2, 2, 1], &[2, 1, 2, 2]), &[]);
}

#[test]
fn bipartite_graphs() {
    let space = Space::bipartite(&[2, 2, 2, 1], &[3, 2, 1, 1]);
    for keeps in [&[][..], &[Connected], &[JointDegrees], &[ComponentSizes], &[ProjectionDegrees]] {
        check(&space, keeps);
    }
    check(&Space::bipartite(&[3, 2, 2], &[2, 2, 2, 1]), &[]);
}

#[test]
fn the_default_length_gives_known_counts_equally_often() {
    let cases = [
        (Space::undirected(&[1, 2, 2, 1]), 2),
        (Space::undirected(&[3, 2, 2, 2, 3]), 7),
        (Space::directed(&[1, 1, 1], &[1, 1, 1]), 2),
        (Space::directed(&[1, 0, 1, 0], &[0, 1, 0, 1]), 2),
        (Space::bipartite(&[1, 2, 1], &[1, 2, 1]), 5),
    ];
    for (space, count) in cases {
        assert_eq!(space.graphs.len(), count);
        let rewirer = Rewirer::new(space.graph(&space.graphs[0]), &options(&[], None)).unwrap();
        assert_uniform("default length", &space.graphs, draws(&rewirer, 400));
    }
}

#[test]
fn a_triangle_that_only_reversal_turns_is_turned_among_many_arcs() {
    let mut edges = vec![[0, 1], [1, 2], [2, 0]];
    edges.extend((3..303).flat_map(|sink| [[0, sink], [1, sink], [2, sink]]));
    // Sinks that nothing is forced about, which keep the share of accepted trials up.
    edges.extend((3..303).map(|sink| [sink + 300, sink]));
    let graph = degseq::Graph::new(GraphKind::Directed, 603, edges).unwrap();
    let rewirer = Rewirer::new(graph, &options(&[], None).swaps_per_edge(10.0)).unwrap();
    let turned = draws(&rewirer, 300).map(|edges| edges.contains(&[1, 0]));
    assert_uniform("direction", &[false, true], turned);
}

fn mixed(edges: &[Edge]) -> usize {
    edges.iter().filter(|[u, v]| (u + v) % 2 == 1).count()
}

#[test]
fn a_constraint_of_ones_own_must_be_symmetric() {
    let space = Space::undirected(&[3, 2, 2, 2, 2, 1]);
    let class: Vec<Edges> = space.graphs.iter().filter(|g| mixed(g) == 3).cloned().collect();
    let p = |outcomes: &[Edges], rule: fn(&Switch) -> bool| {
        let rule = Arc::new(move |switch: &Switch| Ok(rule(switch)));
        let options = options(&[], Some(3)).swaps_per_edge(5.0).constraint(rule);
        uniformity_p(
            outcomes,
            draws(&Rewirer::new(space.graph(&class[0]), &options).unwrap(), 1500),
        )
    };
    assert!(p(&class, |switch| mixed(switch.added()) == mixed(switch.removed())) > FALSE_ALARM);
    let one_sided = |switch: &Switch| switch.added()[0] != [0, 1] || switch.added().len() == 3;
    assert!(p(&space.graphs, one_sided) < FALSE_ALARM);
}

#[test]
fn steps_are_uniform_if_they_count_trials_and_biased_if_they_count_successes() {
    let control = &mut Control::default();
    for (space, keeps) in [
        (Space::bipartite(&[1, 2, 1], &[1, 2, 1]), &[][..]),
        (Space::undirected(&[3, 2, 2, 2, 3]), &[]),
        (Space::undirected(&[3, 2, 2, 1, 1, 1]), &[Connected]),
    ] {
        let class = space.classes(keeps).remove(0);
        let rewirer = Rewirer::new(space.graph(&class[0]), &options(keeps, None)).unwrap();
        let mut chain = rewirer.chain(0).unwrap();
        let by_trials = (0..4000).map(|_| {
            chain.advance(30.0, control).unwrap();
            sorted(&chain.graph().unwrap())
        });
        assert_uniform("steps", &class, by_trials);
        let by_successes = (0..4000).map(|_| {
            let goal = chain.report().count("accepted").unwrap() + 5;
            while chain.report().count("accepted").unwrap() < goal {
                chain.advance(0.01, control).unwrap();
            }
            sorted(&chain.graph().unwrap())
        });
        assert!(!keeps.is_empty() || uniformity_p(&class, by_successes) < FALSE_ALARM);
    }
}

#[test]
fn plain_pair_switches_never_turn_a_triangle_and_say_so() {
    let space = Space::directed(&[1, 1, 1], &[1, 1, 1]);
    let rewirer = Rewirer::new(space.graph(&space.graphs[0]), &options(&[], Some(2))).unwrap();
    assert!(uniformity_p(&space.graphs, draws(&rewirer, 40)) < FALSE_ALARM);
    let report = rewirer.sample(0).unwrap().report;
    assert_eq!(report.get("reaches_all"), Some(&Value::Flag(false)));
    assert!(report.text("uniform_on").unwrap().ends_with("with k = 2"));
    assert!(report.warning().unwrap().contains("larger k (`k = 3`)"));
}
