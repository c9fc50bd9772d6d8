//! The habits that the two gengraph programs share.

use std::io::{ErrorKind, Write};
use std::process::ExitCode;
use std::time::Instant;

use degseq::Error;

/// The exit code for bad usage, and for trouble that has no code of its own.
pub const GENERAL: u8 = 255;

/// An exit code and its message.
pub struct Exit(pub u8, pub String);

impl From<Error> for Exit {
    fn from(error: Error) -> Self {
        match error {
            Error::Io(cause) if cause.kind() == ErrorKind::BrokenPipe => Self(0, String::new()),
            _ => Self(GENERAL, error.to_string()),
        }
    }
}

pub fn say(message: &str) {
    // A closed standard error is no reason to fail.
    let _ = writeln!(std::io::stderr(), "{message}");
}

/// The command line. Options may stand anywhere; a negative number is not one.
pub struct Arguments {
    pub options: Vec<String>,
    pub operands: Vec<std::ffi::OsString>,
}

impl Arguments {
    pub fn has(&self, option: &str) -> bool {
        self.options.iter().any(|given| given == option)
    }

    /// Of options that exclude each other, the last one given wins.
    pub fn last_of<T: Copy>(&self, choices: &[(&str, T)]) -> Option<T> {
        self.options
            .iter()
            .rev()
            .find_map(|given| choices.iter().find(|(name, _)| name == given))
            .map(|choice| choice.1)
    }

    pub fn seed(&self) -> Result<u64, Exit> {
        Ok(if self.has("-s") { 0 } else { degseq::random_seed()? })
    }
}

pub struct Program {
    pub name: &'static str,
    pub usage: &'static str,
    /// Beyond `-s`, `-v` and `-t`.
    pub options: &'static [&'static str],
    /// What `-t` prints before the seconds; scripts read it, and the two programs differ.
    pub time_label: &'static str,
}

impl Program {
    pub fn misuse(&self, problem: &str) -> Exit {
        Exit(GENERAL, format!("{problem}\n\n{}", self.usage))
    }

    pub fn main(&self, run: impl FnOnce(&Arguments) -> Result<(), Exit>) -> ExitCode {
        let started = Instant::now();
        let mut arguments = Arguments { options: Vec::new(), operands: Vec::new() };
        for argument in std::env::args_os().skip(1) {
            match argument.to_str() {
                Some("-?" | "--help" | "/?") => {
                    say(self.usage);
                    return ExitCode::from(GENERAL);
                }
                Some(text)
                    if text.len() > 1 && text.starts_with('-') && text.parse::<f64>().is_err() =>
                {
                    arguments.options.push(text.to_owned())
                }
                _ => arguments.operands.push(argument),
            }
        }
        let is_known = |option: &&String| {
            ["-s", "-v", "-t"].iter().chain(self.options).any(|known| known == option)
        };
        let outcome = match arguments.options.iter().find(|option| !is_known(option)) {
            Some(unknown) => Err(self.misuse(&format!("there is no option {unknown}"))),
            None => run(&arguments),
        };
        match outcome {
            Ok(()) if arguments.has("-t") => {
                say(&format!("{}{:.3}", self.time_label, started.elapsed().as_secs_f64()))
            }
            Ok(()) | Err(Exit(0, _)) => {}
            Err(Exit(code, message)) => {
                say(&format!("{}: {message}", self.name));
                return ExitCode::from(code);
            }
        }
        ExitCode::SUCCESS
    }
}
