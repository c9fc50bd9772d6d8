//! Short ways to say what comes of reading some bytes.

use degseq::io::Source;
use degseq::{Control, Result};

use super::super::support::{described, options, read};

pub fn graph(bytes: &[u8], settings: &str) -> String {
    read(bytes, settings).map_or_else(|error| error.to_string(), |file| described(&file))
}

pub fn degrees(bytes: &[u8]) -> Result<Vec<u32>> {
    let file = options("").read_degrees(Source::bytes(bytes), &mut Control::default())?;
    Ok(file.sequence.degrees().to_vec())
}

#[track_caller]
pub fn assert_fails(bytes: &[u8], settings: &str, kind: &str, words: &str) {
    let error = read(bytes, settings).map(|file| described(&file)).unwrap_err();
    assert_eq!(error.message().kind(), kind, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

/// The sentence of the warning of this kind.
pub fn warning(bytes: &[u8], settings: &str, kind: &str) -> Option<String> {
    let warnings = read(bytes, settings).unwrap().warnings;
    warnings.iter().find(|warning| warning.kind() == kind).map(ToString::to_string)
}
