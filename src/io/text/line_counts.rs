//! What became of each line of a table.

use crate::base::message::Message;
use crate::io::wording::say;

#[derive(Clone, Copy, Default)]
pub(in crate::io) struct LineCounts {
    pub(in crate::io) data: u64,
    pub(in crate::io) header: u64,
    pub(in crate::io) titles: u64,
    pub(in crate::io) comments: u64,
    pub(in crate::io) blank: u64,
    pub(in crate::io) of_other_samples: u64,
}

impl LineCounts {
    pub(super) fn total(&self) -> u64 {
        self.data + self.header + self.titles + self.comments + self.blank + self.of_other_samples
    }

    /// A note, unless the file has only its header and data.
    pub(in crate::io) fn note(&self) -> Option<Message> {
        let parts = [
            ("header", ", {header} of header", self.header),
            ("titles", ", {titles} of titles", self.titles),
            ("comments", ", {comments} of comments", self.comments),
            ("blank", ", {blank} blank", self.blank),
            ("dropped", ", {dropped} that {input_sample=} leaves out", self.of_other_samples),
        ];
        let opening = say("lines", "{lines} lines: {data} of data").count("lines", self.total());
        let parts = parts
            .into_iter()
            .filter(|part| part.2 > 0)
            .map(|(name, part, count)| say("", part).count(name, count));
        (self.titles + self.comments + self.of_other_samples > 0)
            .then(|| parts.fold(opening.count("data", self.data), Message::before))
    }
}
