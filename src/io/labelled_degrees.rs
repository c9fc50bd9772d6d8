//! Writes degrees beside the labels of their vertices.

use std::io::{BufWriter, Write};

use super::csv_field;
use super::labels::Labels;
use crate::base::error::Result;
use crate::degrees::DegreeSequence;

/// Writes a table of `name,degree`, which the readers take back. There is a label for each vertex.
pub(crate) fn write_labelled_degrees(
    sequence: &DegreeSequence,
    labels: &Labels,
    sink: &mut dyn Write,
) -> Result<()> {
    let mut sink = BufWriter::new(sink);
    writeln!(sink, "name,degree")?;
    for (label, degree) in labels.iter().zip(sequence.degrees()) {
        writeln!(sink, "{},{degree}", csv_field(label))?;
    }
    Ok(sink.flush()?)
}
