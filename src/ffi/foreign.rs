//! A caller's callback inside options that threads could share.

use std::ffi::c_void;

use super::boundary::is_calling_thread;
use crate::base::error::{Error, Result};

/// A callback with its user data. Whoever builds one vouches that it may be called as documented.
#[derive(Clone, Copy)]
pub(super) struct Foreign<Callback> {
    callback: Callback,
    user_data: *mut c_void,
}

// SAFETY: only `on_calling_thread` gives the pointer out, and never on one of the library's threads.
unsafe impl<Callback: Send> Send for Foreign<Callback> {}
// SAFETY: as above.
unsafe impl<Callback: Sync> Sync for Foreign<Callback> {}

impl<Callback: Copy> Foreign<Callback> {
    pub(super) fn new(callback: Callback, user_data: *mut c_void) -> Self {
        Self { callback, user_data }
    }

    /// The header promises callbacks the thread that called the library.
    pub(super) fn on_calling_thread(&self) -> Result<(Callback, *mut c_void)> {
        if !is_calling_thread() {
            return Err(Error::Internal("a callback reached a worker thread".into()));
        }
        Ok((self.callback, self.user_data))
    }
}

#[cfg(test)]
mod tests {
    use super::super::boundary::guard;
    use super::super::status::DEGSEQ_OK;
    use super::*;

    #[test]
    fn a_worker_thread_is_refused_the_callback() {
        let foreign = Foreign::new((), std::ptr::null_mut());
        let status = guard(|| {
            let on_worker = || foreign.on_calling_thread().is_ok();
            assert!(!std::thread::scope(|scope| scope.spawn(on_worker).join().unwrap()));
            Ok(foreign.on_calling_thread().map(drop)?)
        });
        assert_eq!(status, DEGSEQ_OK);
    }
}
