//! What a reader leaves out of a file, and how it says so.

use crate::io::listing::Listing;
use crate::io::wording::{excerpt, on_line, say};

/// One warning for each kind of thing that could be data, with its first line and its count.
#[derive(Default)]
pub(super) struct PassedOver {
    kinds: Vec<Kind>,
    first_drawing: Option<u64>,
}

struct Kind {
    sentence: &'static str,
    text: String,
    line: u64,
    count: u64,
}

impl PassedOver {
    /// `sentence` says what is left out, with a place for the `{text}` of the first such thing.
    pub(super) fn add(&mut self, sentence: &'static str, text: &str, line: u64) {
        match self.kinds.iter_mut().find(|kind| kind.sentence == sentence) {
            Some(kind) => kind.count += 1,
            None => self.kinds.push(Kind { sentence, text: excerpt(text), line, count: 1 }),
        }
    }

    pub(super) fn add_element(&mut self, name: &str, line: u64) {
        self.add("the element `{text}` is not read here", name, line);
    }

    /// Graphics are no data, and get a note.
    pub(super) fn add_drawing(&mut self, line: u64) {
        self.first_drawing.get_or_insert(line);
    }

    pub(super) fn tell(self, listing: &mut Listing) {
        for Kind { sentence, text, line, count } in self.kinds {
            let mut message = say("passed_over", sentence).text("text", text);
            if count > 1 {
                message = message.before(say("", " ({count} such in all)").count("count", count));
            }
            listing.warnings.push(on_line(line, message));
        }
        let note = |line| on_line(line, say("passed_over", "the graphics are not kept"));
        listing.notes.extend(self.first_drawing.map(note));
    }
}
