//! The formats that are rows of fields: which of them a table is, and its reader.

use super::choice_of_columns::skip_in_table;
use super::format::InputFormat;
use super::formats::{adjacency, edges, matrix};
use super::judge::Ruling;
use super::listing::Listing;
use super::options::ReadOptions;
use super::text::table::Table;
use super::wording::{refuse, say, with_advice};
use crate::base::control::Control;
use crate::base::error::{Error, Result};

/// `named` is the format that the options give, or else the name of the file.
pub(super) fn read(
    table: &mut Table,
    named: Option<InputFormat>,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<(InputFormat, Listing)> {
    match &options.skip_columns[..] {
        [] if options.ends.is_none()
            && named.is_none_or(|format| format == InputFormat::Matrix) =>
        {
            matrix::settle_two_name_columns(table)?
        }
        wanted => skip_in_table(table, wanted)?,
    }
    let is_open =
        options.format.is_none() && options.ends.is_none() && options.weight_column.is_none();
    let ruling = if is_open { matrix::ruling(table, options) } else { Ruling::Edges };
    let format = match named {
        // `.adj` is also short for an adjacency matrix.
        Some(InputFormat::Adjacency)
            if ruling.is_matrix() && !adjacency::are_lists(&table.head) =>
        {
            InputFormat::Matrix
        }
        Some(format) => format,
        None if ruling.is_matrix() => InputFormat::Matrix,
        None => InputFormat::Edges,
    };
    let (doubt, faint_doubt) = match (ruling, format) {
        (Ruling::Edges, _) | (Ruling::Matrix, InputFormat::Matrix) => (None, None),
        (_, InputFormat::Adjacency) => {
            let sentence = "this is read as adjacency lists, but could be a matrix; say which with {input_format=adjacency} or {input_format=matrix}";
            (None, Some(say("ambiguous_format", sentence)))
        }
        _ if named.is_some() => (None, None),
        (Ruling::Ask(question), _) => return refuse(table.head[0].line, question),
        (Ruling::DoubtfulEdges(doubt) | Ruling::DoubtfulMatrix(doubt), _) => (Some(doubt), None),
        _ => (None, Some(Ruling::edges_or_matrix())),
    };
    let listing = match format {
        InputFormat::Matrix => matrix::read(table, options, control),
        InputFormat::Adjacency => adjacency::read(table, options, control),
        _ => edges::read(table, options, control),
    };
    let (samples, wanted) = (table.lines.samples.count, options.input_sample);
    let mut listing = listing.map_err(|error| match (&error, error.message().kind()) {
        (Error::Parse { line, .. }, _)
            if samples > 1 && wanted.is_none() && format == InputFormat::Matrix =>
        {
            Error::at_line(
                *line,
                say("several_samples", "the file holds several samples; {input_sample=} picks one"),
            )
        }
        (_, "wrong_field_count") if error.message().detail("input_format").is_none() => {
            match (doubt.clone(), &faint_doubt) {
                (Some(doubt), _) => with_advice(error, doubt),
                (_, Some(_)) => {
                    with_advice(error, say("", "if this is a matrix, say {input_format=matrix}"))
                }
                _ => error,
            }
        }
        _ => error,
    })?;
    (listing.doubt, listing.faint_doubt) = (doubt.or(listing.doubt), faint_doubt);
    if samples > 1 && wanted.is_none() {
        let sentence = "the file holds several samples, which are read as one graph; {input_sample=} picks one";
        listing.doubt = Some(say("several_samples", sentence));
    }
    listing.notes.extend(table.counts().note());
    Ok((format, listing))
}
