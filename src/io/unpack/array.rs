//! NumPy's `.npy` files: a header that is a Python dictionary, and then the cells.

use std::io::Read;

use encoding_rs::Encoding;

use super::limits::{check_bytes, damaged, not_read};
use super::rows::Rows;
use super::watch::{STAGE, load};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::io::text::decode::{Decoded, Packing, encoding_named};
use crate::io::wording::shown;

pub(super) const SIGNATURE: &[u8] = b"\x93NUMPY";
const MAX_HEADER_BYTES: u64 = 1 << 20;

#[derive(Clone, Copy)]
enum Kind {
    Flag,
    Signed,
    Unsigned,
    Real,
    Bytes,
    Unicode,
}

/// A `dtype`.
struct CellType {
    kind: Kind,
    size: usize,
    is_big_endian: bool,
}

struct Header {
    cell: CellType,
    rows: u64,
    columns: u64,
    is_by_columns: bool,
}

fn broken(cause: impl std::fmt::Display) -> Error {
    damaged("NumPy array", cause)
}

/// An array of one dimension is a column. `encoding` is that of strings of bytes.
pub(super) fn read(
    mut stream: impl Read,
    encoding: Option<&str>,
    control: &mut Control,
) -> Result<Decoded<'static>> {
    let encoding = encoding.map_or(Ok(encoding_rs::UTF_8), encoding_named)?;
    let Header { cell, rows, columns, is_by_columns } = Header::read(&mut stream, control)?;
    let count = rows.saturating_mul(columns);
    let size = count.saturating_mul(cell.size as u64);
    check_bytes(size)?;
    let bytes = load(stream, size + 1, control)?;
    if (bytes.len() as u64) < size {
        return Err(broken(format!("its shape needs {size} bytes, and it has {}", bytes.len())));
    }
    if bytes.len() as u64 > size {
        return Err(not_read("a NumPy array with more after it; save one array in a file"));
    }
    let (rows, columns) = if count == 0 { (0, 0) } else { (rows as usize, columns as usize) };
    let mut text = Rows::default();
    for row in 0..rows {
        for column in 0..columns {
            let done = row * columns + column;
            if done & 0xFFFF == 0 {
                control.report(STAGE, done as f64 / count as f64)?;
            }
            let place = if is_by_columns { column * rows + row } else { done };
            text.end_cells(usize::from(column > 0))?;
            cell.spell(&bytes[place * cell.size..][..cell.size], encoding, &mut text)?;
        }
        text.end_row()?;
    }
    Ok(text.into_decoded(Packing { is_array: true, ..Packing::default() }))
}

impl Header {
    fn read(stream: &mut impl Read, control: &mut Control) -> Result<Self> {
        let mut next = |count: u64| match load(&mut *stream, count, control)? {
            bytes if bytes.len() as u64 == count => Ok(bytes),
            _ => Err(broken("it ends within its header")),
        };
        let length = match next(8)?[SIGNATURE.len()] {
            1 => unsigned(&next(2)?, false),
            2 | 3 => unsigned(&next(4)?, false),
            version => return Err(broken(format!("there is no version {version} of the format"))),
        };
        if length > MAX_HEADER_BYTES {
            return Err(broken("its header is longer than 1 MiB"));
        }
        Self::parse(&String::from_utf8_lossy(&next(length)?).replace('"', "'").replace(' ', ""))
    }

    fn parse(text: &str) -> Result<Self> {
        let lacks = |key: &str| broken(format!("its header gives no `{key}`"));
        let after = |key: &str| Some(text.split_once(&format!("'{key}':"))?.1);
        let between = |key: &str, open: char, close: char| {
            let value = after(key).and_then(|rest| rest.strip_prefix(open)?.split_once(close));
            value.map(|(value, _)| value).ok_or_else(|| lacks(key))
        };
        if after("descr").is_some_and(|value| value.starts_with('[')) {
            return Err(not_read("a NumPy array of records; save it as CSV"));
        }
        let cell = CellType::named(between("descr", '\'', '\'')?)?;
        let is_by_columns = match after("fortran_order") {
            Some(value) if value.starts_with("True") => true,
            Some(value) if value.starts_with("False") => false,
            _ => return Err(lacks("fortran_order")),
        };
        // Python 2 wrote `3L`.
        let length = |text: &str| text.trim_end_matches('L').parse().map_err(|_| lacks("shape"));
        let shape = between("shape", '(', ')')?.split_terminator(',').map(length);
        match shape.collect::<Result<Vec<u64>>>()?[..] {
            [rows] => Ok(Self { cell, rows, columns: 1, is_by_columns }),
            [rows, columns] => Ok(Self { cell, rows, columns, is_by_columns }),
            ref other => Err(not_read(format!(
                "a NumPy array of {} dimensions; only those of 1 or 2 are read",
                other.len()
            ))),
        }
    }
}

impl CellType {
    /// From a name such as `<i8`.
    fn named(name: &str) -> Result<Self> {
        let mut code = name.trim_start_matches(['<', '>', '|', '=']).chars();
        let (letter, length) = (code.next(), code.as_str().parse::<usize>().unwrap_or(0));
        let (kind, size) = match (letter, length) {
            (Some('b'), 1) => (Kind::Flag, 1),
            (Some('i'), 1 | 2 | 4 | 8) => (Kind::Signed, length),
            (Some('u'), 1 | 2 | 4 | 8) => (Kind::Unsigned, length),
            (Some('f'), 2 | 4 | 8) => (Kind::Real, length),
            (Some('S'), 1..) => (Kind::Bytes, length),
            (Some('U'), 1..) => (Kind::Unicode, length.saturating_mul(4)),
            (Some('O'), _) => {
                return Err(not_read(
                    "a NumPy array of pickled objects, which could run code; convert it with \
                     `astype(str)` or `astype(float)`, or a sparse matrix with `toarray()`",
                ));
            }
            _ => {
                return Err(not_read(format!(
                    "a NumPy array of the type {}; only bool, integers, floats of up to 64 bits and \
                     strings are read",
                    shown(name)
                )));
            }
        };
        Ok(Self { kind, size, is_big_endian: name.starts_with('>') })
    }

    #[inline]
    fn spell(&self, cell: &[u8], encoding: &'static Encoding, rows: &mut Rows) -> Result<()> {
        let bits = || unsigned(cell, self.is_big_endian);
        match (self.kind, self.size) {
            (Kind::Flag, _) => rows.whole(u8::from(cell[0] != 0)),
            (Kind::Unsigned, _) => rows.whole(bits()),
            (Kind::Signed, size) => {
                rows.whole((bits() << (64 - 8 * size)) as i64 >> (64 - 8 * size))
            }
            (Kind::Real, 2) => rows.real(half(bits() as u16)),
            (Kind::Real, 4) => rows.real(f32::from_bits(bits() as u32)),
            (Kind::Real, _) => rows.real(f64::from_bits(bits())),
            (Kind::Bytes, _) => {
                rows.text(encoding.decode_without_bom_handling(cell).0.trim_end_matches('\0'))
            }
            (Kind::Unicode, _) => {
                let letter = |bytes| char::from_u32(unsigned(bytes, self.is_big_endian) as u32);
                let letters = cell.chunks(4).map(|bytes| letter(bytes).unwrap_or('\u{FFFD}'));
                rows.text(letters.collect::<String>().trim_end_matches('\0'))
            }
        }
    }
}

#[inline]
fn unsigned(bytes: &[u8], is_big_endian: bool) -> u64 {
    let append = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
    if is_big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) }
}

/// A float of 16 bits.
fn half(bits: u16) -> f32 {
    let fraction = f32::from(bits & 0x3FF);
    let size = match i32::from(bits >> 10 & 0x1F) {
        0 => libm::ldexpf(fraction, -24),
        31 if fraction == 0.0 => f32::INFINITY,
        31 => f32::NAN,
        exponent => libm::ldexpf(1024.0 + fraction, exponent - 25),
    };
    if bits >> 15 == 1 { -size } else { size }
}
