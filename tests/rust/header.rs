//! The committed C header is the one that the source generates.

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/degseq.h"));
    assert!(include_str!("../../include/degseq.h") == generated, "run scripts/update-header");
}
