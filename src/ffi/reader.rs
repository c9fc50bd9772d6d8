//! Reading graphs and degrees.

use std::ffi::{c_char, c_void};
use std::path::PathBuf;

use super::boundary::{Failure, Out, Outcome, file_path, free, guard, required, slice, text};
use super::file::degseq_file;
use super::progress::{Watcher, degseq_progress_fn};
use super::status::degseq_status;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::io::{ReadOptions, Reading, Source, TwoSidedFile};

/// What to read, and how. docs/files.md lists the forms that are understood. Whatever is left
/// unset, the input must make plain: one that could mean two things is DEGSEQ_INVALID_ARGUMENT, with
/// the "line" and the options that settle it among the details of the message.
#[derive(Default)]
pub struct degseq_reader {
    options: ReadOptions,
    inputs: Vec<Input>,
}

struct Input {
    name: Option<PathBuf>,
    bytes: Option<Vec<u8>>,
}

impl Input {
    /// Puts the input's name before any error.
    fn read<T>(&self, read: impl FnOnce(Source) -> Result<T>) -> Outcome<T> {
        let name = self.name.clone().unwrap_or_default();
        let source = match &self.bytes {
            Some(bytes) => Source::bytes(bytes).named(name),
            None => Source::path(name),
        };
        read(source).map_err(|error| Failure::from(error).in_file(self.name.as_deref()))
    }
}

impl degseq_reader {
    fn only_input(&self) -> Result<&Input> {
        let [input] = &self.inputs[..] else {
            let count = self.inputs.len();
            return Err(Error::InvalidArgument(format!(
                "one input is needed, or two for directed or bipartite degrees; there are {count}"
            )));
        };
        Ok(input)
    }

    fn degrees(&self, control: &mut Control) -> Outcome<degseq_file> {
        let options = &self.options;
        let Some(kind @ (Reading::Directed | Reading::Bipartite)) = options.kind else {
            let file = self.only_input()?.read(|source| options.read_degrees(source, control))?;
            return Ok(degseq_file::of_degrees(file)?);
        };
        let file = if let [first, second] = &self.inputs[..] {
            let mut side = |input: &Input| input.read(|source| options.read_side(source, control));
            TwoSidedFile::of_two_files([side(first)?, side(second)?], kind == Reading::Directed)?
        } else {
            self.only_input()?.read(|source| options.read_two_sided(source, None, control))?
        };
        Ok(degseq_file::of_two_sides(file)?)
    }
}

/// Makes a reader with no input and no option set. Free it with degseq_reader_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_reader_new(reader: *mut *mut degseq_reader) -> degseq_status {
    // SAFETY: the contract of the header.
    guard(|| unsafe { Out::new(reader, "reader") }?.give(degseq_reader::default()))
}

/// Sets an option by name, from its value as text; "" restores its default. The names are those of
/// degseq_names("read_options"), and each is the command's flag of that name: "kind" (undirected,
/// directed or bipartite), "input_format" (or "format"), "simplify", "header", "column" and so on. A
/// flag is "true" or "false", and two columns have a comma between them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_reader_set(
    reader: Option<&mut degseq_reader>,
    name: *const c_char,
    value: *const c_char,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (name, value) = unsafe { (text(name, "name")?, text(value, "value")?) };
        Ok(required(reader, "reader")?.options.set(name, value)?)
    })
}

/// Adds a file as an input. It is opened when it is read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_reader_add_path(
    reader: Option<&mut degseq_reader>,
    path: *const c_char,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let name = Some(required(unsafe { file_path(path) }, "path")?);
        Ok(memory::push(&mut required(reader, "reader")?.inputs, Input { name, bytes: None })?)
    })
}

/// Adds the contents of a file as an input. `name` may be NULL; its ending hints at the format.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_reader_add_bytes(
    reader: Option<&mut degseq_reader>,
    bytes: *const u8,
    length: usize,
    name: *const c_char,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (bytes, name) = unsafe { (slice(bytes, length, "bytes")?, file_path(name)) };
        let input = Input { name, bytes: Some(memory::copied(bytes)?) };
        Ok(memory::push(&mut required(reader, "reader")?.inputs, input)?)
    })
}

/// Reads a simple graph from the one input. Free the result with degseq_file_free. A file that
/// cannot be opened is DEGSEQ_SYSTEM_ERROR.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_reader_read_graph(
    reader: Option<&degseq_reader>,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
    file: *mut *mut degseq_file,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, reader) = (unsafe { Out::new(file, "file") }?, required(reader, "reader")?);
        let control = &mut Watcher(progress, user_data).control();
        let file =
            reader.only_input()?.read(|source| reader.options.read_graph(source, control))?;
        out.give(degseq_file::of_graph(file)?)
    })
}

/// Reads degrees, or takes those of a graph, without asking whether any graph has them. Directed or
/// bipartite ones, as "kind" says, come from two columns of one input, from a graph, or from two
/// inputs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_reader_read_degrees(
    reader: Option<&degseq_reader>,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
    file: *mut *mut degseq_file,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, reader) = (unsafe { Out::new(file, "file") }?, required(reader, "reader")?);
        out.give(reader.degrees(&mut Watcher(progress, user_data).control())?)
    })
}

/// Frees a reader. What it read lives on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_reader_free(reader: *mut degseq_reader) {
    // SAFETY: the contract of the header.
    unsafe { free(reader) }
}
