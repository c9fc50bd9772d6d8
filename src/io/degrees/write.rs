//! Writes a degree sequence.

use std::io::Write;

use crate::base::error::{Error, Result};
use crate::degrees::DegreeSequence;
use crate::graph::Labels;
use crate::io::text::sink::{Separator, Sink};

/// Writes one degree a line or, if `histogram`, `degree count` rows by rising degree.
///
/// # Errors
/// If `sink` fails.
pub fn write_degrees(
    sequence: &DegreeSequence,
    histogram: bool,
    sink: &mut dyn Write,
) -> Result<()> {
    let mut out = Sink::new(sink);
    if histogram {
        for class in sequence.classes().iter().rev() {
            out.number(class.degree).put(" ").number(class.count).end_line()?;
        }
    } else {
        sequence.degrees().iter().try_for_each(|&degree| out.number(degree).end_line())?;
    }
    out.drain()
}

/// Writes a CSV table with the columns `name` and `degree`.
///
/// # Errors
/// If there is not one label for each degree, or `sink` fails.
pub fn write_labelled_degrees(
    sequence: &DegreeSequence,
    labels: &Labels,
    sink: &mut dyn Write,
) -> Result<()> {
    if labels.len() != sequence.vertex_count() {
        return Err(Error::InvalidArgument("there must be one label for each degree".into()));
    }
    let mut out = Sink::new(sink);
    out.put("name,degree").end_line()?;
    for (label, &degree) in labels.iter().zip(sequence.degrees()) {
        out.put(&Separator::Comma.field(label)).put(",").number(degree).end_line()?;
    }
    out.drain()
}
