//! Where input comes from.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::options::ReadOptions;
use super::text::decode::{Decoded, Encoded};
use super::unpack;
use crate::base::control::Control;
use crate::base::error::Result;

/// A file, bytes in memory or a stream. The ending of its name hints at its format. It may be
/// text, a workbook or a NumPy array, and either plain, gzipped or alone in a zip archive.
pub struct Source<'a> {
    name: PathBuf,
    stream: Option<Box<dyn Read + 'a>>,
}

impl<'a> Source<'a> {
    /// A file, which is opened when it is read.
    pub fn path(path: impl AsRef<Path>) -> Self {
        Self { name: path.as_ref().to_owned(), stream: None }
    }

    /// The contents of a file.
    pub fn bytes(bytes: &'a [u8]) -> Self {
        Self::stream(bytes)
    }

    /// Anything that can be read once, such as standard input.
    pub fn stream(stream: impl Read + 'a) -> Self {
        Self { name: PathBuf::new(), stream: Some(Box::new(stream)) }
    }

    /// Gives bytes or a stream the name of a file. A path keeps its own.
    pub fn named(mut self, name: impl AsRef<Path>) -> Self {
        if self.stream.is_some() {
            name.as_ref().clone_into(&mut self.name);
        }
        self
    }

    /// The text, and the name: for an archive, that of the file in it.
    pub(super) fn open(
        self,
        options: &ReadOptions,
        control: &mut Control,
    ) -> Result<(Decoded<'a>, PathBuf)> {
        control.report("reading", 0.0)?;
        let Self { mut name, stream } = self;
        let input = match stream {
            Some(stream) => Encoded::new(stream, None)?,
            None => {
                let file = File::open(&name)?;
                let size = file.metadata().map(|metadata| metadata.len()).ok();
                Encoded::new(file, size.filter(|&size| size > 0))?
            }
        };
        Ok((unpack::open(input, &mut name, options, control)?, name))
    }
}
