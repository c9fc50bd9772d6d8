//! The library's messages, with the command's flags and the user's labels.

use degseq::io::Labels;
use degseq::{Detail, Message, Report};

fn flag(name: &str, value: Option<&str>) -> String {
    let long = name.replace('_', "-");
    match (name, value) {
        ("connected", Some("false") | None) => "--allow-disconnected".into(),
        ("connected", Some(_)) => "no --allow-disconnected".into(),
        ("output_format", _) => flag("format", value),
        ("k", None) => "-k".into(),
        ("k", Some(k)) => format!("-k {k}"),
        (_, None | Some("true")) => format!("--{long}"),
        (_, Some("false")) => format!("--no-{long}"),
        (_, Some(value)) => format!("--{long} {value}"),
    }
}

pub fn sentence(message: &Message, labels: Option<&Labels>) -> String {
    message.worded(|detail| match *detail {
        Detail::Option { ref name, ref value } => Some(flag(name, value.as_deref())),
        Detail::Vertex(vertex) => labels
            .filter(|labels| vertex < labels.len() as u64)
            .map(|labels| format!("`{}`", labels.get(vertex as usize))),
        _ => None,
    })
}

/// All the warnings of a report, if it has any.
pub fn warning(report: &Report) -> Option<String> {
    let sentences: Vec<_> = report.warnings().iter().map(|each| sentence(each, None)).collect();
    (!sentences.is_empty()).then(|| sentences.join("; "))
}
