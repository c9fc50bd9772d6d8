//! Reports, by field name or by position.

use std::ffi::{CStr, CString, c_char};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::boundary::{Failure, Out, Outcome, c_string, free, guard, required};
use super::message::degseq_message;
use super::status::{DEGSEQ_INVALID_ARGUMENT, DEGSEQ_NO_SUCH_FIELD, degseq_status};
use crate::base::report::{Report, Value};

/// Named fields that describe a result. Every report has "method", "guarantee" ("exact",
/// "asymptotic", "weighted" or "approximate") and "seed", and has "warning" if something deserves
/// attention. A run of the chain adds "attempts", "surviving_swaps", "connectivity_tests",
/// "isolation_width" (K) and "window" (T); a weighted sample adds "log_weight". docs/reports.md
/// lists the rest.
pub struct degseq_report {
    fields: Vec<Field>,
    warnings: Vec<degseq_message>,
    report: Report,
    /// Made on first use.
    json: OnceLock<CString>,
    /// Where the last search by name ended. Fields are mostly asked for in order, and may be many.
    latest: AtomicUsize,
}

struct Field {
    name: CString,
    value: Value,
    text: Option<CString>,
}

/// A field that does not exist.
pub const DEGSEQ_FIELD_NONE: i32 = 0;
/// A whole number: use degseq_report_get_count.
pub const DEGSEQ_FIELD_COUNT: i32 = 1;
/// A real number: use degseq_report_get_real.
pub const DEGSEQ_FIELD_REAL: i32 = 2;
/// Yes or no: use degseq_report_get_count, which gives 1 or 0.
pub const DEGSEQ_FIELD_FLAG: i32 = 3;
/// Text: use degseq_report_get_text.
pub const DEGSEQ_FIELD_TEXT: i32 = 4;

impl degseq_report {
    pub(super) fn new(report: &Report) -> Self {
        let field = |(name, value): &(&str, Value)| Field {
            name: c_string(name),
            value: value.clone(),
            text: if let Value::Text(text) = value { Some(c_string(text)) } else { None },
        };
        Self {
            fields: report.fields().iter().map(field).collect(),
            warnings: report.warnings().iter().map(degseq_message::new).collect(),
            report: report.clone(),
            json: OnceLock::new(),
            latest: AtomicUsize::new(0),
        }
    }

    fn field(&self, name: &CStr) -> Option<&Field> {
        let start = self.latest.load(Relaxed);
        let place = (start..self.fields.len())
            .chain(0..start)
            .find(|&at| *self.fields[at].name == *name)?;
        self.latest.store(place, Relaxed);
        Some(&self.fields[place])
    }
}

/// Writes the field called `name` to `value`, if `convert` takes it.
///
/// # Safety
/// `name` must be NULL or a C string, and `value` NULL or valid for a write.
unsafe fn get<T>(
    report: Option<&degseq_report>,
    name: *const c_char,
    value: *mut T,
    convert: impl FnOnce(&Field) -> Option<T>,
) -> Outcome {
    // SAFETY: the caller's promise.
    let (name, value) = unsafe {
        (CStr::from_ptr(required(name.as_ref().map(|_| name), "name")?), Out::new(value, "value")?)
    };
    let found = required(report, "report")?.field(name);
    let field = found.ok_or_else(|| {
        Failure::new(DEGSEQ_NO_SUCH_FIELD, format!("the report has no field {name:?}"))
    })?;
    value.set(convert(field).ok_or_else(|| {
        Failure::new(DEGSEQ_INVALID_ARGUMENT, format!("the field {name:?} has another type"))
    })?)
}

/// The number of fields.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_report_field_count(report: Option<&degseq_report>) -> usize {
    report.map_or(0, |report| report.fields.len())
}

/// The name of the field at `index`, borrowed; NULL if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_report_field_name(
    report: Option<&degseq_report>,
    index: usize,
) -> *const c_char {
    report
        .and_then(|report| report.fields.get(index))
        .map_or(std::ptr::null(), |field| field.name.as_ptr())
}

/// The type of the field at `index`: one of the DEGSEQ_FIELD_ constants.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_report_field_type(report: Option<&degseq_report>, index: usize) -> i32 {
    match report.and_then(|report| report.fields.get(index)).map(|field| &field.value) {
        None => DEGSEQ_FIELD_NONE,
        Some(Value::Count(_)) => DEGSEQ_FIELD_COUNT,
        Some(Value::Real(_)) => DEGSEQ_FIELD_REAL,
        Some(Value::Flag(_)) => DEGSEQ_FIELD_FLAG,
        Some(Value::Text(_)) => DEGSEQ_FIELD_TEXT,
    }
}

/// Reads a whole number or a flag. Fails with DEGSEQ_NO_SUCH_FIELD, or with
/// DEGSEQ_INVALID_ARGUMENT if the field has another type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_report_get_count(
    report: Option<&degseq_report>,
    name: *const c_char,
    value: *mut u64,
) -> degseq_status {
    let convert = |field: &Field| match field.value {
        Value::Count(count) => Some(count),
        Value::Flag(flag) => Some(flag.into()),
        _ => None,
    };
    // SAFETY: the contract of the header.
    guard(|| unsafe { get(report, name, value, convert) })
}

/// Reads a real or a whole number. Fails as degseq_report_get_count does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_report_get_real(
    report: Option<&degseq_report>,
    name: *const c_char,
    value: *mut f64,
) -> degseq_status {
    let convert = |field: &Field| match field.value {
        Value::Real(real) => Some(real),
        Value::Count(count) => Some(count as f64),
        _ => None,
    };
    // SAFETY: the contract of the header.
    guard(|| unsafe { get(report, name, value, convert) })
}

/// Reads text, in UTF-8 and borrowed from the report. Fails as degseq_report_get_count does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_report_get_text(
    report: Option<&degseq_report>,
    name: *const c_char,
    value: *mut *const c_char,
) -> degseq_status {
    // SAFETY: the contract of the header.
    guard(|| unsafe {
        get(report, name, value, |field| field.text.as_ref().map(|text| text.as_ptr()))
    })
}

/// The number of warnings. The field "warning" is their sentences, with "; " between them.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_report_warning_count(report: Option<&degseq_report>) -> usize {
    report.map_or(0, |report| report.warnings.len())
}

/// The warning at `index`, borrowed; NULL if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_report_warning(
    report: Option<&degseq_report>,
    index: usize,
) -> *const degseq_message {
    report.and_then(|report| report.warnings.get(index)).map_or(std::ptr::null(), |found| found)
}

/// The fields as a JSON object on one line, borrowed. A number that is not finite is null.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_report_json(report: Option<&degseq_report>) -> *const c_char {
    report.map_or(std::ptr::null(), |handle| {
        handle.json.get_or_init(|| c_string(&handle.report.to_json())).as_ptr()
    })
}

/// Frees a report that a call gave through a `degseq_report **`. Borrowed reports are const, and
/// are not to be freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_report_free(report: *mut degseq_report) {
    // SAFETY: the contract of the header.
    unsafe { free(report) }
}
