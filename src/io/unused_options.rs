//! Options that have no effect on the input that they were given for.

use super::format::InputFormat;
use super::options::ReadOptions;
use super::text::decode::Packing;
use super::wording::say;
use crate::base::message::Message;

pub(super) fn unused(name: &'static str, reason: &str) -> Message {
    let message = Message::new("unused_option", format!("{{{name}}} has no effect: {{reason}}"));
    message.option(name).text("reason", reason)
}

/// Those that depend on how any input is packed.
pub(super) fn for_packing(options: &ReadOptions, packing: &Packing) -> Vec<Message> {
    let has_cells = packing.is_workbook || packing.is_array;
    let cases = [
        ("sheet", options.sheet.is_some() && !packing.is_workbook, "the file is no workbook"),
        (
            "separator",
            options.separator.is_some() && has_cells,
            "the file has cells, and no text to split",
        ),
        (
            "encoding",
            options.encoding.is_some() && has_cells,
            "the file says how its text is encoded",
        ),
    ];
    cases.into_iter().filter(|case| case.1).map(|(name, _, reason)| unused(name, reason)).collect()
}

/// Those that depend on the format of a graph.
pub(super) fn for_format(options: &ReadOptions, format: InputFormat) -> Vec<Message> {
    let is_table =
        matches!(format, InputFormat::Edges | InputFormat::Adjacency | InputFormat::Matrix);
    let cases = [
        ("header", options.header.is_some() && !is_table),
        ("separator", options.separator.is_some() && !is_table),
        ("row_names", options.row_names.is_some() && format != InputFormat::Matrix),
        ("relation", options.relation.is_some() && format != InputFormat::Pajek),
    ];
    let reason = say("", "the file is read as {format}").text("format", format.name()).to_string();
    cases.into_iter().filter(|case| case.1).map(|(name, _)| unused(name, &reason)).collect()
}

/// Those of a graph, where another option says that the file holds degrees.
pub(super) fn for_degrees(options: &ReadOptions) -> Vec<Message> {
    let cases = [
        ("input_format", options.format.is_some()),
        ("simplify", options.simplify),
        ("header", options.header.is_some()),
        ("ends", options.ends.is_some()),
        ("row_names", options.row_names.is_some()),
        ("skip_columns", !options.skip_columns.is_empty()),
        ("weight_column", options.weight_column.is_some()),
        ("drop_zeros", options.drop_zeros),
        ("input_sample", options.input_sample.is_some()),
        ("vertices", options.vertices.is_some()),
        ("vertex_sheet", options.vertex_sheet.is_some()),
        ("relation", options.relation.is_some()),
    ];
    let reason = "it is for graphs, and the file is read as degrees";
    cases.into_iter().filter(|case| case.1).map(|(name, _)| unused(name, reason)).collect()
}
