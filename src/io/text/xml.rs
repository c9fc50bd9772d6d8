//! A stream of XML elements, within limits. No entity is ever fetched or expanded but XML's own five.

use std::io::{self, BufRead, Read};

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};

use super::decode::{Decoded, ReadProgress};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::graph::Labels;
use crate::io::wording::{at_line, past_limit, say, shortened, shown};

const MAX_DEPTH: usize = 64;
const MAX_ATTRIBUTES: usize = 256;
/// For one tag, comment or text.
const MAX_PIECE_BYTES: usize = 16 << 20;

/// Counts lines, and stops a piece that never ends.
struct Watched<'a> {
    stream: Box<dyn BufRead + 'a>,
    line: u64,
    after_return: bool,
    piece_bytes: usize,
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?.read(buffer).inspect(|&count| self.consume(count))
    }
}

impl BufRead for Watched<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.piece_bytes > MAX_PIECE_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.stream.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        if count == 0 {
            return;
        }
        for &byte in self.stream.fill_buf().unwrap_or_default().iter().take(count) {
            self.line += u64::from(byte == b'\r' || (byte == b'\n' && !self.after_return));
            self.after_return = byte == b'\r';
        }
        self.piece_bytes += count;
        self.stream.consume(count);
    }
}

/// The start of an element. Names have no prefix.
#[derive(Default)]
pub(in crate::io) struct Tag {
    pub(in crate::io) name: String,
    pub(in crate::io) line: u64,
    /// Names and values in turn.
    attributes: Labels,
}

impl Tag {
    pub(in crate::io) fn get(&self, name: &str) -> Option<&str> {
        let at = self.attributes.iter().step_by(2).position(|known| known == name)?;
        Some(self.attributes.get(2 * at + 1))
    }

    pub(in crate::io) fn names(&self) -> impl Iterator<Item = &str> {
        self.attributes.iter().step_by(2)
    }

    pub(in crate::io) fn required(&self, name: &str) -> Result<&str> {
        let missing = || at_line(self.line, format!("this {} has no `{name}`", shown(&self.name)));
        self.get(name).map_or_else(missing, Ok)
    }

    fn load(&mut self, start: &BytesStart, line: u64) -> Result<()> {
        self.line = line;
        start.local_name().into_inner().clone_into(&mut self.name);
        self.attributes.clear();
        for (count, attribute) in start.attributes().with_checks(false).enumerate() {
            if count == MAX_ATTRIBUTES {
                return Err(past_limit(line, "a tag has more than the limit of 256 attributes"));
            }
            let attribute = attribute.map_err(|cause| malformed(line, &cause.into()))?;
            let value = attribute.normalized_value(XmlVersion::Explicit1_0);
            self.attributes.push(attribute.key.into_inner())?;
            self.attributes.push(&value.map_err(|cause| malformed(line, &cause))?)?;
        }
        Ok(())
    }
}

fn malformed(line: u64, cause: &quick_xml::Error) -> Error {
    let message = match cause {
        quick_xml::Error::Io(cause) if cause.kind() == io::ErrorKind::FileTooLarge => {
            return past_limit(line, "a tag or a text is longer than the limit of 16 MiB");
        }
        quick_xml::Error::Io(_) => say("bad_line", "cannot be read: {cause}"),
        quick_xml::Error::Encoding(_) => {
            let sentence =
                "this is not valid UTF-8; save the file as UTF-8, or give its {encoding=}";
            return Error::at_line(line, say("bad_encoding", sentence));
        }
        _ => say("bad_line", "this is not well-formed XML: {cause}"),
    };
    Error::at_line(line, message.text("cause", shortened(&cause.to_string(), 200)))
}

pub(in crate::io) struct Xml<'a> {
    reader: quick_xml::Reader<Watched<'a>>,
    progress: ReadProgress,
    buffer: Vec<u8>,
    depth: usize,
    /// The element last entered.
    pub(in crate::io) tag: Tag,
    /// The text passed by the last call of [`enter`](Self::enter).
    pub(in crate::io) text: String,
}

impl<'a> Xml<'a> {
    /// Enters the root, which must have this name.
    pub(in crate::io) fn open(
        decoded: Decoded<'a>,
        root: &str,
        control: &mut Control,
    ) -> Result<Self> {
        let Decoded { stream, progress, .. } = decoded;
        let watched = Watched { stream, line: 1, after_return: false, piece_bytes: 0 };
        let mut reader = quick_xml::Reader::from_reader(watched);
        reader.config_mut().expand_empty_elements = true;
        let (buffer, tag, text) = Default::default();
        let mut xml = Self { reader, progress, buffer, depth: 0, tag, text };
        if !xml.enter(control)? || xml.tag.name != root {
            return at_line(xml.tag.line.max(1), format!("expected an XML element `{root}`"));
        }
        Ok(xml)
    }

    /// Enters the next child of the current element or, if there is none, leaves it and returns false.
    pub(in crate::io) fn enter(&mut self, control: &mut Control) -> Result<bool> {
        self.text.clear();
        loop {
            self.progress.tick(control)?;
            self.buffer.clear();
            self.reader.get_mut().piece_bytes = self.text.len();
            let line = self.reader.get_ref().line;
            let event = self.reader.read_event_into(&mut self.buffer);
            match event.map_err(|cause| malformed(line, &cause))? {
                Event::Start(_) if self.depth == MAX_DEPTH => {
                    return Err(past_limit(
                        line,
                        "elements are nested deeper than the limit of 64",
                    ));
                }
                Event::Start(start) => {
                    self.depth += 1;
                    return self.tag.load(&start, line).map(|()| true);
                }
                Event::End(_) => {
                    self.depth = self.depth.saturating_sub(1);
                    return Ok(false);
                }
                Event::Text(text) => self.text.push_str(&text.xml10_content()),
                Event::CData(text) => self.text.push_str(&text.xml10_content()),
                Event::GeneralRef(name) => {
                    let own = quick_xml::escape::resolve_xml_entity(&name);
                    let number =
                        name.resolve_char_ref().map_err(|cause| malformed(line, &cause))?;
                    match number.or_else(|| own?.chars().next()) {
                        Some(character) => self.text.push(character),
                        None => {
                            return at_line(
                                line,
                                format!("the entity {} is unknown", shown(&name)),
                            );
                        }
                    }
                }
                Event::DocType(text) if text.contains("<!ENTITY") => {
                    return at_line(
                        line,
                        "the file declares entities of its own, which are not read",
                    );
                }
                Event::Eof if self.depth > 0 => {
                    return at_line(
                        line,
                        "an element is never closed; the file may have been cut short",
                    );
                }
                Event::Eof => return Ok(false),
                _ => {}
            }
        }
    }

    /// Leaves the current element, and passes over whatever it holds.
    pub(in crate::io) fn leave(&mut self, control: &mut Control) -> Result<()> {
        let depth = self.depth;
        while self.depth >= depth.max(1) {
            self.enter(control)?;
        }
        Ok(())
    }

    /// Leaves the current element. Returns whether it held nothing but text, which is then `text`.
    pub(in crate::io) fn read_text(&mut self, control: &mut Control) -> Result<bool> {
        if !self.enter(control)? {
            return Ok(true);
        }
        self.leave(control)?;
        self.leave(control).map(|()| false)
    }

    /// Checks that nothing follows the root, once that is left.
    pub(in crate::io) fn finish(mut self, control: &mut Control) -> Result<()> {
        if self.enter(control)? {
            return at_line(self.tag.line, "a second document follows the first");
        }
        Ok(())
    }
}
