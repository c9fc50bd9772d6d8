//! A first look at the parts of a workbook, to count what calamine would make of them.

use std::fmt::Display;
use std::io::{BufReader, Read};

use quick_xml::events::Event;

use crate::base::error::{Error, Result};
use crate::io::unpack::limits::damaged;

pub(super) const WHAT: &str = "workbook";

pub(super) fn broken(cause: impl Display) -> Error {
    damaged(WHAT, cause)
}

/// Hands over each piece of an XML part. An empty element is a start and an end.
pub(super) fn events(part: impl Read, mut take: impl FnMut(Event) -> Result<()>) -> Result<()> {
    let (mut reader, mut buffer) =
        (quick_xml::Reader::from_reader(BufReader::new(part)), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    let mut depth = 0_u32;
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(broken)?;
        match event {
            Event::Eof => return Ok(()),
            // The reader remembers every element that is open.
            Event::Start(_) if depth == 256 => return Err(broken("its elements nest too deeply")),
            Event::Start(_) => depth += 1,
            Event::End(_) => depth = depth.saturating_sub(1),
            _ => {}
        }
        take(event)?;
    }
}
