//! Metrics that the user supplies.

use std::collections::BTreeSet;
use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use crate::base::error::Result;
use crate::graph::Graph;

type Function = dyn Fn(&Graph, &mut [f64]) -> Result<()> + Send + Sync;

/// A function that gives a value for each of its names.
#[derive(Clone)]
pub(crate) struct Observable {
    pub(super) names: Arc<[&'static str]>,
    pub(super) function: Arc<Function>,
}

impl fmt::Debug for Observable {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.names.fmt(formatter)
    }
}

pub(super) fn names_of(observables: &[Observable]) -> impl Iterator<Item = &'static str> {
    observables.iter().flat_map(|own| own.names.iter().copied())
}

/// Reports and tables lend their names out for ever, so each distinct name is stored once, for good.
pub(super) fn lasting(name: &str) -> &'static str {
    static NAMES: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    names.get(name).copied().unwrap_or_else(|| {
        let kept: &str = name.to_owned().leak();
        names.insert(kept);
        kept
    })
}
