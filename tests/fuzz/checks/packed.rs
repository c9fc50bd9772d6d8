//! What must hold for any bytes that may be a workbook, an archive or an array.

use std::ops::ControlFlow;

use degseq::io::{ReadOptions, Source};
use degseq::{Control, Error, Graph};

/// Returns whether the file was accepted. `choice` picks the options.
pub fn read(file: &[u8], choice: u8) -> bool {
    let mut options = ReadOptions::default();
    let pick = |bit: u8, value| if choice >> bit & 1 == 1 { value } else { "" };
    options.set("sheet", pick(1, "2")).unwrap();
    options.set("kind", pick(2, "bipartite")).unwrap();
    // A file within the limits can still take a minute, but it must heed a cancellation.
    let mut reports = 0;
    let control = &mut Control::new(|_| {
        reports += 1;
        if reports > 50 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    let outcome = match choice & 1 {
        0 => options.read_graph(Source::bytes(file), control).map(|file| {
            let graph = file.graph;
            Graph::new(graph.kind(), graph.vertex_count(), graph.edges().to_vec()).unwrap();
            file.warnings
        }),
        _ => options.read_degrees(Source::bytes(file), control).map(|file| file.warnings),
    };
    assert!(!matches!(outcome, Err(Error::Internal(_) | Error::Parse { line: 0, .. })));
    let is_accepted = outcome.is_ok();
    for message in outcome.unwrap_or_else(|error| vec![error.message()]) {
        let is_clean = !message.to_string().contains(char::is_control);
        assert!(is_clean && !message.kind().is_empty(), "{message:?}");
    }
    is_accepted
}
