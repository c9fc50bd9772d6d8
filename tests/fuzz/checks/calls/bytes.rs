//! The fuzzer's bytes, as arguments.

use std::ffi::CStr;
use std::ptr::{null, null_mut};

use super::abi::*;
use super::results::ok;

#[rustfmt::skip]
const WORDS: [&CStr; 20] = [
    c"", c"a", c"b", c"c", c"from", c"to", c"weight", c"type", c"0", c"1", c"2", c"0.5", c"NA", c"a b",
    c"\"", c"#", c"a\nb", c"{x}", c"seed", c"\xFF",
];

#[rustfmt::skip]
const VALUES: [&CStr; 28] = [
    c"", c"true", c"true", c"false", c"0", c"1", c"2", c"3", c"0.5", c"-1", c"nan", c"1e300", c"all", c"1,2",
    c"a,b", c"weight", c"directed", c"bipartite", c"undirected", c"edges", c"matrix", c"exact", c"connected",
    c"triangles", c"joint-degrees", c";", c"latin1", c"\xFF",
];

pub struct Bytes<'a>(std::slice::Iter<'a, u8>);

impl<'a> Bytes<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self(data.iter())
    }

    pub fn is_empty(&self) -> bool {
        self.0.len() == 0
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0.next().map_or(0, |&byte| usize::from(byte) % bound.max(1))
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn whole(&mut self) -> u64 {
        self.pick(&[0, 1, 1, 2, 2, 3, 4, 5, 9, 40, u32::MAX.into(), u64::MAX])
    }

    #[rustfmt::skip]
    pub fn real(&mut self) -> f64 {
        self.pick(&[
            0.0, 1e-300, 0.1, 0.3, 0.5, 1.0, 1.0, 1.01, 2.0, 2.5, 3.0, 30.0, 1e9, -1.0, f64::NAN, f64::INFINITY,
        ])
    }

    /// Mostly the right length, and else any.
    pub fn about(&mut self, right: usize) -> usize {
        if self.below(8) < 7 { right } else { self.below(9) }
    }

    pub fn list(&mut self, len: usize, bound: usize) -> Vec<u32> {
        (0..len).map(|_| self.below(bound) as u32).collect()
    }

    /// Either small whole numbers, or any.
    pub fn reals(&mut self, len: usize) -> Vec<f64> {
        match self.pick(&[0, 2, 9]) {
            0 => (0..len).map(|_| self.real()).collect(),
            bound => self.list(len, bound).into_iter().map(f64::from).collect(),
        }
    }

    pub fn word(&mut self) -> Text {
        self.pick(&WORDS).as_ptr()
    }

    pub fn words(&mut self, len: usize) -> Vec<Text> {
        (0..len).map(|_| self.word()).collect()
    }

    pub fn metrics(&mut self) -> Text {
        self.pick(&[
            null(),
            c"triangles".as_ptr(),
            c"assortativity,core_size".as_ptr(),
            c",x".as_ptr(),
        ])
    }

    /// Hands `take` one of the library's own names, so that new ones are tried too.
    pub fn name_in(&mut self, topic: &CStr, take: impl FnOnce(&mut Self, &CStr)) {
        let mut table = null_mut();
        // SAFETY: the name is borrowed from a table that lives until the end.
        unsafe {
            assert!(ok(degseq_names(topic.as_ptr(), &mut table)));
            let name = degseq_table_text(table, 0, self.below(degseq_table_row_count(table)));
            take(self, CStr::from_ptr(name));
            degseq_table_free(table);
        }
    }

    /// Sets an option of a topic to any value, unless that would name a file.
    ///
    /// # Safety
    /// `handle` must be NULL, or live and of the type that `set` takes.
    pub unsafe fn set_option(
        &mut self,
        topic: &CStr,
        set: unsafe extern "C" fn(Handle, Text, Text) -> i32,
        handle: Handle,
    ) {
        self.name_in(topic, |bytes, name| {
            let value = if name == c"vertices" { c"" } else { bytes.pick(&VALUES) };
            // SAFETY: the caller's promise.
            ok(unsafe { set(handle, name.as_ptr(), value.as_ptr()) });
        });
    }
}
