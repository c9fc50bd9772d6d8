//! Rust written against a release still compiles, and still matches the same failures.

#[path = "released/0.2.0/rust/library.rs"]
mod library_0_2;
#[allow(dead_code)]
#[path = "released/0.1.0/rust/viger_latapy.rs"]
mod viger_latapy_0_1;
#[allow(dead_code)]
#[path = "released/0.2.0/rust/viger_latapy.rs"]
mod viger_latapy_0_2;
#[allow(dead_code)]
#[path = "released/0.1.0/rust/weighted_triangles.rs"]
mod weighted_triangles;

use degseq::io::{GraphReadOptions, read_graph};
use degseq::{
    Control, DegreeSequence, Error, Graph, GraphKind, Infeasible, Method, SampleOptions, Sampler,
    TwoSidedDegrees, connected_graph,
};

#[test]
fn a_program_of_0_2_runs() {
    library_0_2::main().unwrap();
}

#[test]
fn each_failure_has_its_released_variant_and_begins_with_its_sentence() {
    let with_loop = Graph::new(GraphKind::Undirected, 3, vec![[0, 1], [2, 2]]);
    assert!(
        matches!(with_loop, Err(Error::InvalidArgument(why)) if why.starts_with("edge 1 (2, 2) is a loop"))
    );
    assert!(matches!(
        connected_graph(&[1, 1, 0], 1),
        Err(Error::Infeasible(Infeasible::IsolatedVertex { vertex: 2 }))
    ));
    assert!(matches!(
        TwoSidedDegrees::directed(&[1], &[1]),
        Err(Error::Infeasible(Infeasible::TwoSided { reason })) if reason.starts_with("vertex 0 has")
    ));
    let dense = DegreeSequence::new(&[30; 200]).unwrap();
    let exact = Sampler::new(dense, &SampleOptions::default().method(Method::Exact));
    assert!(matches!(exact, Err(Error::OutOfReach(why)) if why.starts_with("exact sampling")));
    let repeated = "a b\nb c\na b\n".as_bytes();
    assert!(matches!(
        read_graph(repeated, &GraphReadOptions::default(), &mut Control::default()),
        Err(Error::Parse { line: 3, message }) if message.contains("line 1")
    ));
    assert!(matches!(DegreeSequence::new(&[u32::MAX; 2]), Err(Error::TooLarge(_))));
}
