//! From the first bytes of a file to what unpacks it.

use std::path::PathBuf;

use super::archive::{self, Contents, Member};
use super::array;
use super::limits::{check_bytes, not_read};
use super::watch::{Watch, load};
use super::workbook::{self, Kind};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::io::options::ReadOptions;
use crate::io::text::decode::{Decoded, Encoded};
use crate::io::wording::shown;

/// The text of any input. `name` becomes that of the file within an archive.
pub(in crate::io) fn open<'a>(
    input: Encoded<'a>,
    name: &mut PathBuf,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Decoded<'a>> {
    let (member, archive) = match unpack(input, options, control)? {
        Unpacked::Text(decoded) => return Ok(decoded),
        Unpacked::Member(member, archive) => (member, archive),
    };
    let inner = Encoded::new(member.stream(archive), Some(member.size))?;
    // Only the first layer has been measured.
    if inner.was_gzipped {
        return Err(nested(&member));
    }
    let Unpacked::Text(mut decoded) = unpack(inner, options, control)? else {
        return Err(nested(&member));
    };
    decoded.packing.place = match decoded.packing.place.as_str() {
        "" => format!("the file {}", shown(&member.name)),
        sheet => format!("{sheet} of {}", shown(&member.name)),
    };
    *name = member.name.into();
    Ok(decoded)
}

enum Unpacked<'a> {
    Text(Decoded<'a>),
    /// The one file of an archive, and the bytes of that.
    Member(Member, Vec<u8>),
}

fn nested(member: &Member) -> Error {
    not_read(format!("an archive within an archive; unpack {}", shown(&member.name)))
}

fn unpack<'a>(
    input: Encoded<'a>,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Unpacked<'a>> {
    let encoding = options.encoding.as_deref();
    let is_zip = match input.head[..] {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => true,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => false,
        _ if input.head.starts_with(array::SIGNATURE) => {
            return array::read(input.stream, encoding, control).map(Unpacked::Text);
        }
        _ => return input.decode(encoding).map(Unpacked::Text),
    };
    check_bytes(input.size().unwrap_or(0))?;
    let bytes = load(input.stream, u64::MAX, control)?;
    let survey = |watch: &Watch| archive::survey(&bytes, watch);
    let kind = match is_zip
        .then(|| Watch::over(archive::WHAT, bytes.len(), control, survey))
        .transpose()?
    {
        Some(Contents::One(member)) => return Ok(Unpacked::Member(member, bytes)),
        Some(Contents::Xlsx) => Kind::Xlsx,
        Some(Contents::Ods) => Kind::Ods,
        None => Kind::Xls,
    };
    workbook::read(bytes, kind, options.sheet.as_deref(), control).map(Unpacked::Text)
}
