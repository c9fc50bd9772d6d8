//! Where input comes from.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::options::ReadOptions;
use super::text::decode::Decoded;
use crate::base::control::Control;
use crate::base::error::Result;

/// A file, bytes in memory or a stream. The ending of its name hints at its format.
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

    /// The text, and the name.
    pub(super) fn open(
        self,
        options: &ReadOptions,
        control: &mut Control,
    ) -> Result<(Decoded<'a>, PathBuf)> {
        control.report("reading", 0.0)?;
        let encoding = options.encoding.as_deref();
        let decoded = match self.stream {
            Some(stream) => Decoded::new(stream, encoding, None)?,
            None => {
                let file = File::open(&self.name)?;
                let size = file.metadata().map(|metadata| metadata.len()).ok();
                Decoded::new(file, encoding, size.filter(|&size| size > 0))?
            }
        };
        Ok((decoded, self.name))
    }
}
