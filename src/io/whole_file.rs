//! Files that appear whole or not at all: they are written beside their place, and renamed.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::write::GzEncoder;

/// A file that takes its name only once it is [finished](Self::finish). Dropped before that, it
/// leaves nothing behind, and an older file of that name as it was. It does no buffering, but a
/// name that ends in `.gz` gets gzip.
#[derive(Debug)]
pub struct WholeFile {
    file: File,
    gzip: Option<Box<GzEncoder<Vec<u8>>>>,
    /// The temporary file, and the place it is to take.
    pending: Option<[PathBuf; 2]>,
}

impl WholeFile {
    /// Starts the file. Devices and pipes, which cannot be replaced, are written directly.
    ///
    /// # Errors
    /// If the file or its directory cannot be written.
    pub fn create(path: &Path) -> io::Result<Self> {
        let is_gzip = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("gz"));
        let gzip = is_gzip.then(|| Box::new(GzEncoder::new(Vec::new(), Compression::default())));
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file())
            || path.starts_with("/dev/fd")
            || path == Path::new("/dev/stdout")
        {
            let file = File::options().append(true).open(path)?;
            return Ok(Self { file, gzip, pending: None });
        }
        // Opening an old file checks that it may be replaced.
        let place = match existing {
            Some(_) => {
                File::options().write(true).open(path).and_then(|_| fs::canonicalize(path))?
            }
            None => std::path::absolute(path)?,
        };
        let mut attempt = 0u64;
        let (file, temporary) = loop {
            let name = place.with_file_name(format!(".degseq-{}-{attempt}", std::process::id()));
            match File::create_new(&name) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
                created => break (created?, name),
            }
        };
        let whole = Self { file, gzip, pending: Some([temporary, place]) };
        if let Some(metadata) = existing {
            whole.file.set_permissions(metadata.permissions())?;
        }
        Ok(whole)
    }

    /// The temporary file, for a handler of signals to remove.
    pub fn temporary_path(&self) -> Option<&Path> {
        self.pending.as_ref().map(|[temporary, _]| temporary.as_path())
    }

    /// Puts the file in place.
    ///
    /// # Errors
    /// If it cannot be completed or renamed.
    pub fn finish(mut self) -> io::Result<()> {
        if let Some(gzip) = self.gzip.take() {
            self.file.write_all(&gzip.finish()?)?;
        }
        if let Some([temporary, place]) = &self.pending {
            fs::rename(temporary, place)?;
        }
        self.pending = None;
        Ok(())
    }
}

impl Write for WholeFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Some(gzip) = &mut self.gzip else { return self.file.write(bytes) };
        let taken = gzip.write(bytes)?;
        self.file.write_all(gzip.get_ref())?;
        gzip.get_mut().clear();
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Drop for WholeFile {
    fn drop(&mut self) {
        if let Some(temporary) = self.temporary_path() {
            let _ = fs::remove_file(temporary);
        }
    }
}
