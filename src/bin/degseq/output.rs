//! Output that appears whole or not at all: files are written beside their place and renamed.

use std::fs;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use degseq::io::{WholeFile, ending_warning};

use crate::failure::{Failure, Outcome, naming};
use crate::{progress, wording};

static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ends the process at once on Ctrl-C or a request to terminate, whatever it is doing.
pub fn clean_up_on_interrupt() {
    // A signal that we were told to ignore, as under `nohup`, stays ignored.
    #[cfg(unix)]
    // SAFETY: this only sets dispositions, before any thread or handler of ours exists.
    let ignored = [libc::SIGINT, libc::SIGHUP]
        .map(|signal| (signal, unsafe { libc::signal(signal, libc::SIG_DFL) } == libc::SIG_IGN));
    // Without the handler a signal still ends the process; it only leaves a temporary file.
    let _ = ctrlc::set_handler(|| {
        let paths = unfinished();
        paths.iter().for_each(|path| _ = fs::remove_file(path));
        progress::say("interrupted");
        std::process::exit(130);
    });
    // A file past its size limit then gives an error, like a full disk.
    #[cfg(unix)]
    for (signal, _) in
        ignored.into_iter().chain([(libc::SIGXFSZ, true)]).filter(|(_, ignore)| *ignore)
    {
        // SAFETY: ignoring a signal runs no code.
        unsafe { libc::signal(signal, libc::SIG_IGN) };
    }
}

enum Target {
    Standard(io::StdoutLock<'static>),
    File(WholeFile),
}

impl Write for Target {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Standard(stream) => stream.write(bytes),
            Self::File(file) => file.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Standard(stream) => stream.flush(),
            Self::File(file) => file.flush(),
        }
    }
}

pub struct Output {
    name: String,
    sink: BufWriter<Target>,
    shares_terminal: bool,
}

impl Output {
    /// No path, or `-`, is standard output.
    pub fn create(path: Option<&Path>) -> Outcome<Self> {
        let Some(path) = path.filter(|path| *path != Path::new("-")) else {
            return Ok(Self {
                name: "standard output".into(),
                sink: BufWriter::new(Target::Standard(io::stdout().lock())),
                shares_terminal: io::stdout().is_terminal(),
            });
        };
        let name = path.display().to_string();
        // Opening a pipe waits for its reader, and Ctrl-C must not wait with it.
        let is_special = fs::metadata(path).is_ok_and(|found| !found.is_file());
        let paths = (!is_special).then(unfinished);
        let file = WholeFile::create(path).map_err(naming(&name))?;
        if let Some(mut paths) = paths {
            paths.extend(file.temporary_path().map(Path::to_owned));
        }
        Ok(Self { name, sink: BufWriter::new(Target::File(file)), shares_terminal: false })
    }

    /// Lets `write` add to the output, and names the file if that fails.
    pub fn add<Cause: Into<degseq::Error>>(
        &mut self,
        write: impl FnOnce(&mut dyn Write) -> Result<(), Cause>,
    ) -> Outcome {
        if self.shares_terminal {
            progress::clear();
        }
        write(&mut self.sink).map_err(naming(&self.name))?;
        if self.shares_terminal { self.flush() } else { Ok(()) }
    }

    pub fn flush(&mut self) -> Outcome {
        self.sink.flush().map_err(naming(&self.name))
    }

    /// Puts the file in place. Without this, it is removed.
    pub fn finish(mut self) -> Outcome {
        self.flush()?;
        let (Target::File(file), _) = self.sink.into_parts() else { return Ok(()) };
        let mut paths = unfinished();
        paths.retain(|path| Some(path.as_path()) != file.temporary_path());
        file.finish().map_err(naming(&self.name))
    }
}

/// Warns if the name of a file promises a format that is not written, such as `.xlsx`.
pub fn check_ending(path: Option<&Path>, written: &str) {
    if let Some(warning) = path.and_then(|path| ending_warning(path, written)) {
        progress::warn(&wording::sentence(&warning, None));
    }
}

pub fn write_whole(path: Option<&Path>, bytes: &[u8]) -> Outcome {
    let mut output = Output::create(path)?;
    output.add(|sink| sink.write_all(bytes))?;
    output.finish()
}

/// Refuses to let one of the `outputs` replace another, or one of the `inputs`.
pub fn check_distinct(inputs: &[&Path], outputs: &[Option<&Path>]) -> Outcome {
    let is_file = |path: &&Path| {
        *path != Path::new("-") && fs::metadata(path).map_or(true, |found| found.is_file())
    };
    let resolve = |path: &Path| {
        fs::canonicalize(path).or_else(|_| std::path::absolute(path)).unwrap_or(path.to_owned())
    };
    let mut files: Vec<_> = inputs.iter().copied().filter(is_file).map(resolve).collect();
    let first = files.len();
    files.extend(outputs.iter().flatten().copied().filter(is_file).map(resolve));
    match files.iter().enumerate().skip(first).find(|(at, file)| files[..*at].contains(file)) {
        Some((_, file)) => Err(Failure::Usage(format!(
            "{} is named twice, and would be overwritten",
            file.display()
        ))),
        None => Ok(()),
    }
}
