//! Bytes to UTF-8: compression and encoding are settled here and nowhere else.

use std::cell::Cell;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::rc::Rc;

use encoding_rs::Encoding;

use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::io::wording::{at_line, excerpt, refuse, say};

/// A format is told by this much of the start of a file.
const HEAD_BYTES: u64 = 1 << 16;

/// Files that are no text, by their first bytes.
const SIGNATURES: [(&[u8], &str); 15] = [
    (b"\xFF\xFE\0\0", "UTF-32; save it as UTF-8"),
    (b"\0\0\xFE\xFF", "UTF-32; save it as UTF-8"),
    (b"PK\x03\x04", "a workbook or a zip archive, and only text is read here"),
    (b"\xD0\xCF\x11\xE0", "an Excel workbook (.xls), and only text is read here"),
    (b"BZh91AY", "compressed with bzip2; unpack it"),
    (b"\xFD7zXZ", "compressed with xz; unpack it"),
    (b"\x28\xB5\x2F\xFD", "compressed with zstd; unpack it"),
    (b"7z\xBC\xAF", "a 7-Zip archive; unpack it"),
    (b"MATLAB 5.0 MAT", "a MATLAB file; save the matrix as CSV"),
    (b"\x89HDF", "an HDF5 file; save the data as CSV"),
    (b"\x93NUMPY", "a NumPy array, and only text is read here"),
    (b"PAR1\x15", "a Parquet file; save the table as CSV"),
    (b"RDX3\n", "an R workspace; save the data with `write.csv`"),
    (b"RDX2\n", "an R workspace; save the data with `write.csv`"),
    (b"X\n\0\0\0", "a saved R object; save the data with `write.csv`"),
];

/// Tells a [`Control`] how much of a file has been read.
#[derive(Clone, Default)]
pub(in crate::io) struct ReadProgress {
    read: Rc<Cell<u64>>,
    told: u64,
    size: Option<u64>,
    steps: usize,
}

impl ReadProgress {
    #[inline]
    pub(in crate::io) fn tick(&mut self, control: &mut Control) -> Result<()> {
        self.steps += 1;
        if self.told == self.read.get() {
            return control.tick(self.steps);
        }
        self.told = self.read.get();
        control.report("reading", self.size.map_or(0.0, |size| self.told as f64 / size as f64))
    }
}

struct Counted<R>(R, Rc<Cell<u64>>);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&count| self.1.set(self.1.get() + count as u64))
    }
}

/// What is known of a text that was taken out of a workbook, an archive or an array.
#[derive(Clone, Default)]
pub(in crate::io) struct Packing {
    /// Where it was found, to follow the word "in": "the sheet `Plots`". Empty for a plain file.
    pub(in crate::io) place: String,
    /// The separator of a text that was made from cells, a row on each line.
    pub(in crate::io) separator: Option<char>,
    /// Whether the cells are those of an array, which has no header.
    pub(in crate::io) is_array: bool,
    pub(in crate::io) is_workbook: bool,
    pub(in crate::io) warnings: Vec<Message>,
}

impl Packing {
    /// Such as " in the sheet `Plots`", or nothing for a plain file.
    pub(in crate::io) fn whereabouts(&self) -> String {
        if self.place.is_empty() { String::new() } else { format!(" in {}", self.place) }
    }
}

/// A text, whose bytes should be UTF-8 but are not yet checked.
pub(in crate::io) struct Decoded<'a> {
    /// Its start, which `stream` still holds.
    pub(in crate::io) head: String,
    pub(in crate::io) packing: Packing,
    pub(super) stream: Box<dyn BufRead + 'a>,
    pub(super) progress: ReadProgress,
}

/// The first bytes of a stream, and the stream as it was.
fn peek<'a>(
    mut source: Box<dyn Read + 'a>,
    count: u64,
) -> io::Result<(Vec<u8>, Box<dyn Read + 'a>)> {
    let mut head = Vec::new();
    source.by_ref().take(count).read_to_end(&mut head)?;
    // A terminal would wait for a second end of input.
    let rest = if (head.len() as u64) < count { Box::new(io::empty()) } else { source };
    Ok((head.clone(), Box::new(Cursor::new(head).chain(rest))))
}

pub(in crate::io) fn encoding_named(name: &str) -> Result<&'static Encoding> {
    let spellings = [name.to_owned(), name.replace('-', ""), name.replace("macroman", "mac")];
    let known = |name: &String| Encoding::for_label_no_replacement(name.as_bytes());
    spellings.iter().find_map(known).ok_or_else(|| {
        let sentence = "{encoding=} takes a name such as windows-1252 or shift_jis, not `{name}`";
        Error::invalid(say("unknown_name", sentence).text("name", excerpt(name)))
    })
}

/// The encoding that the first bytes show, or that an XML declaration names.
fn evident_encoding(head: &[u8]) -> Option<&'static Encoding> {
    match head {
        [1..=255, 0, 1..=255, 0, ..] => Some(encoding_rs::UTF_16LE),
        [0, 1..=255, 0, 1..=255, ..] => Some(encoding_rs::UTF_16BE),
        _ => {
            let text = String::from_utf8_lossy(head.strip_prefix(b"<?xml")?);
            let value = text.split_once("?>")?.0.split_once("encoding")?.1;
            let name = value.split(['"', '\'']).nth(1)?;
            encoding_named(name).ok().filter(|encoding| encoding.is_ascii_compatible())
        }
    }
}

fn unreadable<T>(error: io::Error) -> Result<T> {
    at_line(1, format!("cannot be read: {error}"))
}

/// The bytes of a file of any kind, with gzip undone.
pub(in crate::io) struct Encoded<'a> {
    /// Its start, which `stream` still holds.
    pub(in crate::io) head: Vec<u8>,
    pub(in crate::io) stream: Box<dyn Read + 'a>,
    pub(in crate::io) was_gzipped: bool,
    progress: ReadProgress,
}

impl<'a> Encoded<'a> {
    /// `size` is that of the source, if it is known.
    pub(in crate::io) fn new(source: impl Read + 'a, size: Option<u64>) -> Result<Self> {
        let progress = ReadProgress { size, ..ReadProgress::default() };
        let (mut head, mut stream) = peek(Box::new(Counted(source, progress.read.clone())), 200)?;
        let was_gzipped = head.starts_with(&[0x1F, 0x8B]);
        if was_gzipped {
            let unpacked = Box::new(flate2::read::MultiGzDecoder::new(stream));
            (head, stream) = peek(unpacked, 200).or_else(unreadable)?;
        }
        Ok(Self { head, stream, was_gzipped, progress })
    }

    pub(in crate::io) fn size(&self) -> Option<u64> {
        self.progress.size
    }

    /// As text. A byte-order mark overrules `encoding`.
    pub(in crate::io) fn decode(self, encoding: Option<&str>) -> Result<Decoded<'a>> {
        let Self { head, stream: source, progress, .. } = self;
        // Some signatures are plain letters, with which a label may start too.
        let is_text = head.iter().all(|byte| *byte >= b' ' || byte.is_ascii_whitespace());
        let is_it = |start: &[u8]| head.starts_with(start) && !(is_text && start.is_ascii());
        if let Some((_, what)) = SIGNATURES.iter().find(|(start, _)| is_it(start)) {
            return refuse(1, say("unsupported_format", "this is {what}").text("what", what));
        }
        let encoding =
            encoding.map(encoding_named).transpose()?.or_else(|| evident_encoding(&head));
        let decoded = encoding_rs_io::DecodeReaderBytesBuilder::new()
            .encoding(encoding.filter(|_| Encoding::for_bom(&head).is_none()))
            .utf8_passthru(true)
            .strip_bom(true)
            .build(source);
        let (head, stream) = peek(Box::new(decoded), HEAD_BYTES).or_else(unreadable)?;
        Ok(Decoded::starting(&head, stream, progress, Packing::default()))
    }
}

impl<'a> Decoded<'a> {
    fn starting(
        head: &[u8],
        stream: impl Read + 'a,
        progress: ReadProgress,
        packing: Packing,
    ) -> Self {
        let stream = Box::new(BufReader::with_capacity(1 << 16, stream));
        Self { head: String::from_utf8_lossy(head).into_owned(), packing, stream, progress }
    }

    pub(in crate::io) fn of(source: impl Read + 'a) -> Result<Self> {
        Encoded::new(source, None)?.decode(None)
    }

    /// A text that was made from cells.
    pub(in crate::io) fn of_utf8(text: Vec<u8>, packing: Packing) -> Self {
        let progress = ReadProgress { size: Some(text.len() as u64), ..ReadProgress::default() };
        let head = text[..text.len().min(HEAD_BYTES as usize)].to_vec();
        Self::starting(&head, Counted(Cursor::new(text), progress.read.clone()), progress, packing)
    }
}
