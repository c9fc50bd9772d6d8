//! The library's messages, with the command's flags and the user's labels.

use degseq::io::Labels;
use degseq::{Detail, Message, Report};

use crate::flags::flag;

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
