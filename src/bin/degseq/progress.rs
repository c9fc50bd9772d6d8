//! Everything that goes to standard error: the progress bar, notes and warnings.

use std::io::{IsTerminal, Write};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use degseq::Control;
use indicatif::{ProgressBar, ProgressStyle};

/// Work shorter than this shows no bar.
const DELAY: Duration = Duration::from_millis(300);
const STEPS: u64 = 1000;

static QUIET: AtomicBool = AtomicBool::new(false);
static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);

pub fn set_quiet(quiet: bool) {
    QUIET.store(quiet, Relaxed);
}

/// Takes the bar off the screen; the next report puts it back.
pub fn clear() {
    if let Some(bar) = BAR.lock().unwrap_or_else(PoisonError::into_inner).take() {
        bar.finish_and_clear();
    }
}

pub fn say(message: &str) {
    clear();
    // A closed standard error is no reason to fail.
    let _ = writeln!(std::io::stderr(), "degseq: {message}");
}

pub fn note(message: &str) {
    if !QUIET.load(Relaxed) {
        say(message);
    }
}

pub fn warn(message: &str) {
    say(&format!("warning: {message}"));
}

/// The seed given, or one from the system, which is announced so that the run can be repeated.
pub fn seed_or_announce(seed: Option<u64>) -> degseq::Result<u64> {
    seed.map_or_else(|| degseq::random_seed().inspect(|seed| note(&format!("seed {seed}"))), Ok)
}

/// Shows a bar if standard error is a terminal.
pub fn control() -> Control<'static> {
    if QUIET.load(Relaxed) || !std::io::stderr().is_terminal() {
        return Control::default();
    }
    let started = Instant::now();
    Control::new(move |progress| {
        if started.elapsed() >= DELAY {
            let mut slot = BAR.lock().unwrap_or_else(PoisonError::into_inner);
            let bar = slot.get_or_insert_with(|| {
                let style =
                    ProgressStyle::with_template("{msg:>12} [{bar:40}] {percent:>3}% {elapsed}");
                let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
                ProgressBar::new(STEPS)
                    .with_style(style.progress_chars("=> "))
                    .with_elapsed(started.elapsed())
            });
            bar.set_position((progress.fraction * STEPS as f64) as u64);
            bar.set_message(progress.stage);
        }
        ControlFlow::Continue(())
    })
}
