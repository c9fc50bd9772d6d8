//! The committed C header is the one that the source generates.

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/degseq.h"));
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/include/degseq.h");
    if std::env::var_os("DEGSEQ_UPDATE_HEADER").is_some() {
        std::fs::write(path, generated).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == generated, "run scripts/update-header");
}
